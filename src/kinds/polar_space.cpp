#include "kinds/polar_space.hpp"

#include "support/workers.hpp"

namespace skewcodes {

std::optional<Coordinates> takePartner(const PartForm& form, const Coordinates& v, Basis& basis,
                                       Index begin, Index end) {
  const auto found =
      std::find_if(basis.begin() + begin, basis.begin() + end,
                   [&](const Coordinates& u) { return !form.residue(u, v).isZero(); });
  if (found == basis.begin() + end) {
    return std::nullopt;
  }
  Coordinates partner = std::move(*found);
  basis.erase(found);
  const ResidueField& field = form.residues();
  for (Index i = begin; i < end - 1; ++i) {
    field.addMultiple(basis[i], -field.over(form.residue(basis[i], v), form.residue(partner, v)),
                      partner);
  }
  return partner;
}

PolarSpace::PolarSpace(const PartForm& form)
    : form_(&form),
      field_(&form.residues()),
      isWild_(field_->characteristic() == 2 && field_->hasTrivialInvolution()) {
  const Index rank = form.type().rank();
  Basis basis(rank, Coordinates(rank, field_->zero()));
  for (Index i = 0; i < rank; ++i) {
    basis[i][i] = field_->one();
  }
  if (isWild_) {
    keepIsotropicHyperplane(basis);
  }
  for (Random source(9); moveIsotropicLast(basis, source);) {
    splitOffStep(basis);
  }
  anisotropic_ = std::move(basis);

  counts_.assign(steps_.size() + 1, {Integer(1)});
  for (std::size_t i = steps_.size(); i-- > 0;) {
    for (Index s = 1; s <= std::ssize(counts_[i + 1]); ++s) {
      counts_[i].push_back(count(i + 1, s) * power(field_->size(), s) +
                           count(i + 1, s - 1) * (1 + waysAcross(steps_[i], s)));
    }
  }
}

// Here <v, v> is the square of a linear form.
void PolarSpace::keepIsotropicHyperplane(Basis& basis) {
  const auto found = std::find_if(basis.begin(), basis.end(), [&](const Coordinates& v) {
    return !form_->residue(v, v).isZero();
  });
  if (found == basis.end()) {
    return;
  }
  const Coordinates& w = offHyperplane_.emplace_back(*found);
  basis.erase(found);
  for (Coordinates& v : basis) {
    const Polynomial ratio = field_->over(form_->residue(v, v), form_->residue(w, w));
    field_->addMultiple(v, field_->squareRoot(ratio).value(), w);
  }
}

// Makes the last vector u isotropic by adding a multiple of a random v that is orthogonal to it.
bool PolarSpace::moveIsotropicLast(Basis& basis, Random& source) const {
  const auto isIsotropic = [&](const Coordinates& v) { return form_->residue(v, v).isZero(); };
  while (!basis.empty() && !isIsotropic(basis.back())) {
    pollInterrupt();
    const Index others = std::ssize(basis) - 1;
    if (others == 0) {
      return false;
    }
    Coordinates& u = basis.back();
    const Polynomial square = form_->residue(u, u);
    Coordinates& v = basis[0];
    const Polynomial scale = field_->at(1 + source.below(Integer(field_->size() - 1)));
    for (Polynomial& entry : v) {
      entry = field_->times(scale, entry);
    }
    for (Index i = 1; i < others; ++i) {
      field_->addMultiple(v, field_->at(source.below(field_->size())), basis[i]);
    }
    field_->addMultiple(v, -field_->over(form_->residue(v, u), square), u);
    if (isIsotropic(v)) {
      std::swap(u, v);
      return true;
    }
    const auto root = field_->squareRoot(-field_->over(square, form_->residue(v, v)));
    if (!root && others == 1 && field_->hasTrivialInvolution()) {
      return false;
    }
    if (root && field_->conjugate(*root) == *root) {
      field_->addMultiple(u, *root, v);
    }
  }
  return !basis.empty();
}

void PolarSpace::splitOffStep(Basis& basis) {
  Step& step = steps_.emplace_back(Step{basis.back(), std::nullopt, 0, std::nullopt});
  basis.pop_back();
  step.f = takePartner(*form_, step.e, basis, 0, std::ssize(basis));
  step.dimensionAfter = std::ssize(basis);
  if (!step.f) {
    return;
  }
  const Polynomial forth = form_->residue(step.e, *step.f);
  const Polynomial back = form_->residue(*step.f, step.e);
  for (Coordinates& v : basis) {
    field_->addMultiple(v, -field_->over(form_->residue(v, *step.f), forth), step.e);
  }
  step.corrections.emplace(*field_, 1, 1, [&](Index /*unknown*/, const Polynomial& c) {
    return std::vector{field_->reduce(c * forth + field_->conjugate(c) * back)};
  });
}

const Integer& PolarSpace::count(std::size_t step, Index dimension) const {
  return dimension < 0 || dimension >= std::ssize(counts_[step]) ? zero_ : counts_[step][dimension];
}

// The subspaces that are not orthogonal to e, over each subspace of one dimension less.
Integer PolarSpace::waysAcross(const Step& step, Index dimension) const {
  if (!step.f || dimension > step.dimensionAfter + 1) {
    return 0;
  }
  return power(field_->size(), step.dimensionAfter - dimension + 1) *
         step.corrections->solutionCount();
}

// A subspace is orthogonal to e without containing it, or contains e, or holds one f + v + c e.
PolarSpace::Subspace PolarSpace::at(std::size_t first, Index dimension, Integer index) const {
  if (first == steps_.size()) {
    return {{}, anisotropic_};
  }
  const Step& step = steps_[first];
  const auto nextScalar = [&] { return field_->at(takeDigit(index, field_->size())); };
  const Integer beside = count(first + 1, dimension) * power(field_->size(), dimension);
  const bool isBeside = index < beside;
  index -= isBeside ? 0 : beside;
  const Index rest = isBeside ? dimension : dimension - 1;
  Subspace space = at(first + 1, rest, takeDigit(index, count(first + 1, rest)));
  if (isBeside) {
    for (Coordinates& u : space.inside) {
      field_->addMultiple(u, nextScalar(), step.e);
    }
    space.outside.push_back(step.e);
  } else if (index == 0) {
    space.inside.push_back(step.e);
  } else {
    --index;
    Coordinates across = step.f.value();
    for (const Coordinates& v : space.outside) {
      field_->addMultiple(across, nextScalar(), v);
    }
    const auto correction = step.corrections->solution({-form_->residue(across, across)}, index);
    field_->addMultiple(across, correction.value()[0], step.e);
    for (Coordinates& u : space.inside) {
      field_->addMultiple(
          u, -field_->over(form_->residue(u, across), form_->residue(step.e, across)), step.e);
    }
    space.inside.push_back(std::move(across));
    space.outside.push_back(step.e);
    return space;
  }
  if (step.f) {
    space.outside.push_back(*step.f);
  }
  return space;
}

Basis PolarSpace::at(Index dimension, Integer index) const {
  Subspace space = at(0, dimension, std::move(index));
  space.inside.insert(space.inside.end(), space.outside.begin(), space.outside.end());
  space.inside.insert(space.inside.end(), offHyperplane_.begin(), offHyperplane_.end());
  return std::move(space.inside);
}

}  // namespace skewcodes
