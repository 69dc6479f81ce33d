#include "equivalence/canonical.hpp"

#include <map>

#include "equivalence/summand.hpp"
#include "support/errors.hpp"
#include "support/progress.hpp"

namespace skewcodes {
namespace {

struct PlacedSummand {
  std::vector<Index> positions;
  Matrix basis;
  Summand summand;
};

std::vector<PlacedSummand> summandsOf(const LinearCode& code, bool scales, int threads) {
  const SystematicForm& form = code.form;
  std::vector<Index> rowAt(form.length(), -1);
  for (Index i = 0; i < form.dimension(); ++i) {
    rowAt[form.information[i]] = i;
  }
  std::vector<PlacedSummand> summands;
  for (std::vector<Index>& positions : summandPositions(form)) {
    const Index length = std::ssize(positions);
    Matrix basis;
    for (const Index position : positions) {
      pollInterrupt();
      if (rowAt[position] >= 0) {
        const Vector word = form.basisWord(rowAt[position]);
        Vector& row = basis.emplace_back(*form.field, length);
        for (Index i = 0; i < length; ++i) {
          row.set(i, word[positions[i]]);
        }
      }
    }
    Summand summand(length == form.length() ? code : linearCode(*form.field, basis, length, 1),
                    scales, threads);
    summands.push_back({std::move(positions), std::move(basis), std::move(summand)});
  }
  return summands;
}

// The canonical code is the direct sum of the canonical summands in their order. Its group is the
// product of one wreath product for each class of summands. The generators are those of the
// conjugate code, but `toCanonical` starts from the code itself.
Labelling labelConjugate(const SystematicForm& form, const std::vector<PlacedSummand>& summands,
                         int frobenius) {
  struct Copy {
    const std::vector<Index>* positions;
    Labelling labelling;
  };
  std::map<std::pair<Index, Matrix>, std::vector<Copy>> classes;
  for (const PlacedSummand& placed : summands) {
    Labelling labelling = placed.summand.label(frobenius);
    CodeMap toCanonical = labelling.toCanonical;
    toCanonical.frobenius = frobenius;
    classes[{toCanonical.length(), toCanonical.image(placed.basis)}].push_back(
        {&placed.positions, std::move(labelling)});
  }

  Labelling whole{{*form.field, form.length()}, {}, 1};
  Index start = 0;
  for (const auto& [key, copies] : classes) {
    for (const auto& [positions, labelling] : copies) {
      const CodeMap& map = labelling.toCanonical;
      for (Index i = 0; i < map.length(); ++i) {
        whole.toCanonical.send((*positions)[i], start + map.targets[i], map.scalars[i]);
      }
      start += map.length();
      whole.groupOrder *= labelling.groupOrder;
    }
  }
  start = 0;
  for (const auto& [key, copies] : classes) {
    const std::vector<Index>& positions = *copies[0].positions;
    for (const CodeMap& map : copies[0].labelling.generators) {
      CodeMap& generator = whole.generators.emplace_back(*form.field, form.length());
      for (Index i = 0; i < map.length(); ++i) {
        generator.send(positions[i], positions[map.targets[i]], map.scalars[i]);
      }
    }
    addBlockPermutations(whole, start, key.first, std::ssize(copies));
    start += key.first * std::ssize(copies);
  }
  whole.toCanonical.frobenius = frobenius;
  return whole;
}

// Checks the maps on the side of the lesser dimension.
void ensureOnto(const SystematicForm& source, const SystematicForm& target,
                const std::vector<CodeMap>& maps) {
  const bool onDuals = 2 * source.dimension() > source.length();
  const Matrix basis = onDuals ? source.dual().basis() : source.basis();
  const SystematicForm goal = onDuals ? target.dual() : target;
  for (const CodeMap& given : maps) {
    std::vector<bool> isHit(given.length());
    for (const Index position : given.targets) {
      isHit[position] = true;
    }
    ensure(std::count(isHit.begin(), isHit.end(), true) == given.length() &&
               given.scalars.weight() == given.length(),
           "a map of codes is invertible");
    const CodeMap map = onDuals ? given.onDuals() : given;
    for (const Vector& row : basis) {
      pollInterrupt();
      ensure(goal.contains(map.apply(row)), "a map sends the one code onto the other");
    }
  }
}

}  // namespace

// For semilinear maps, the least monomial form of a conjugate is the canonical one. These forms
// repeat with a period that divides the degree, and the first repetition gives one more generator.
CanonicalForm canonicalForm(const LinearCode& code, Equivalence kind, int threads) {
  const SystematicForm& form = code.form;
  const std::vector<PlacedSummand> summands =
      summandsOf(code, kind != Equivalence::permutation, threads);
  const Matrix basis = form.basis();
  Labelling labelling = labelConjugate(form, summands, 0);
  const CodeMap fromMonomialForm = labelling.toCanonical.inverse();
  const Matrix monomialForm = labelling.toCanonical.image(basis);
  Matrix least = monomialForm;
  const int degree = kind == Equivalence::semilinear ? form.field->degree() : 1;
  ProgressLine progress;
  for (int frobenius = 1; frobenius < degree; ++frobenius) {
    progress.update([&] { return text("equivalence: conjugate ", frobenius + 1, " of ", degree); });
    const CodeMap map = labelConjugate(form, summands, frobenius).toCanonical;
    Matrix image = map.image(basis);
    if (image == monomialForm) {
      labelling.generators.push_back(map.then(fromMonomialForm));
      labelling.groupOrder *= degree / frobenius;
      break;
    }
    if (image < least) {
      least = std::move(image);
      labelling.toCanonical = map;
    }
  }
  ensureOnto(form, form, labelling.generators);
  ensure(std::ssize(least) == form.dimension(), "the canonical code has the same dimension");
  return {std::move(labelling), std::move(least)};
}

std::optional<CodeMap> equivalenceBetween(const LinearCode& source, const LinearCode& target,
                                          Equivalence kind, int threads) {
  const CanonicalForm from = canonicalForm(source, kind, threads);
  const CanonicalForm to = canonicalForm(target, kind, threads);
  if (from.basis != to.basis) {
    return std::nullopt;
  }
  CodeMap map = from.labelling.toCanonical.then(to.labelling.toCanonical.inverse());
  ensureOnto(source.form, target.form, {map});
  return map;
}

}  // namespace skewcodes
