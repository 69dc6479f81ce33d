#include "kinds/isotropic.hpp"

#include "ring/division.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

constexpr Index maxListedChoices = 4'000'000;

}  // namespace

// The equations for the digits of the generators over one flag.
class IsotropicSubmodules::Lift {
 public:
  Lift(const IsotropicSubmodules& owner, Basis flag)
      : form_(*owner.form_), field_(form_.residues()), flag_(std::move(flag)) {
    const Polynomial& prime = form_.type().prime;
    const Index generators = std::ssize(owner.orders_);
    if (generators == 0 || owner.orders_[0] == 1) {
      return;
    }
    for (const Coordinates& u : flag_) {
      Coordinates& row = gram_.emplace_back();
      for (const Coordinates& v : flag_) {
        row.push_back(form_.residue(u, v));
      }
    }
    const Polynomial twist = field_.reduce(exactRightQuotient(form_.conjugate(prime), prime));
    Polynomial twistPower = field_.one();
    for (Index depth = 1; depth < owner.orders_[0]; ++depth) {
      pollInterrupt();
      twistPower = field_.times(twistPower, twist);
      addDepth(owner, depth, twistPower);
    }
  }

  [[nodiscard]] Basis start(Index generators) const {
    return {flag_.begin(), flag_.begin() + generators};
  }
  [[nodiscard]] Index depthLimit() const { return std::ssize(depths_) + 1; }
  [[nodiscard]] const Integer& choices(Index depth) const {
    return depths_[depth - 1].system.solutionCount();
  }

  // Adds the digits of one depth, if the earlier ones allow it.
  bool extend(Basis& units, Index depth, const Integer& choice) const {
    const Depth& step = depths_[depth - 1];
    std::vector<Polynomial> errors;
    for (const auto& [a, b] : step.equations) {
      errors.push_back(-field_.reduce(exactRightQuotient(form_(units[a], units[b]), step.scale)));
    }
    const auto digits = step.system.solution(errors, choice);
    for (std::size_t i = 0; digits && i < digits->size(); ++i) {
      const auto [a, column] = step.unknowns[i];
      const Polynomial factor = (*digits)[i] * step.scale;
      for (std::size_t j = 0; j < flag_.size(); ++j) {
        units[a][j].addProduct(flag_[column][j], factor);
      }
    }
    return digits.has_value();
  }

 private:
  using Pairs = std::vector<std::pair<Index, Index>>;
  struct Depth {
    Polynomial scale;  // P^depth
    Pairs unknowns;    // A generator and a vector of the flag.
    Pairs equations;   // Two generators.
    PrimeLinearSystem system;
  };

  // `twist` is the unit conjugate(P^depth) / P^depth.
  void addDepth(const IsotropicSubmodules& owner, Index depth, const Polynomial& twist) {
    const std::vector<Index>& orders = owner.orders_;
    Pairs unknowns;
    Pairs equations;
    for (Index a = 0; a < std::ssize(orders) && orders[a] > depth; ++a) {
      for (Index column = owner.type_[orders[a] - 1 - depth]; column < std::ssize(flag_);
           ++column) {
        unknowns.emplace_back(a, column);
      }
      for (Index b = 0; b <= a && orders[a] + orders[b] - std::ssize(owner.type_) > depth; ++b) {
        equations.emplace_back(a, b);
      }
    }
    const auto sides = [&](Index unknown, const Polynomial& digit) {
      const auto [generator, column] = unknowns[unknown];
      std::vector<Polynomial> values;
      for (const auto& [a, b] : equations) {
        Polynomial value = a == generator ? digit * gram_[column][b] : field_.zero();
        if (b == generator) {
          value.addProduct(twist * field_.conjugate(digit), gram_[a][column]);
        }
        values.push_back(field_.reduce(std::move(value)));
      }
      return values;
    };
    PrimeLinearSystem system(field_, std::ssize(unknowns), std::ssize(equations), sides);
    depths_.push_back({power(form_.type().prime, depth), std::move(unknowns), std::move(equations),
                       std::move(system)});
  }

  const PartForm& form_;
  const ResidueField& field_;
  Basis flag_;
  std::vector<Coordinates> gram_;
  std::vector<Depth> depths_;
};

// The top digits of the generators of order above i span a space of dimension type[i]. It is
// isotropic for i >= e/2, and otherwise orthogonal to the space of e - 1 - i.
IsotropicSubmodules::IsotropicSubmodules(const PartForm& form, const PolarSpace& polar,
                                         const Subspaces& subspaces, Layers type)
    : form_(&form),
      polar_(&polar),
      subspaces_(&subspaces),
      type_(std::move(type)),
      isotropicDimension_(type_[type_.size() / 2]),
      flagCount_(polar.count(isotropicDimension_)) {
  const Index e = std::ssize(type_);
  for (Index i = e / 2 + 1; i < e; ++i) {
    inside_.push_back({0, type_[i - 1], type_[i]});
    flagCount_ *= subspaces.count(type_[i - 1], type_[i]);
  }
  for (Index i = e / 2 - 1; i >= 0; --i) {
    outside_.push_back(
        {type_[i + 1], form.type().rank() - type_[e - 1 - i], type_[i] - type_[i + 1]});
    flagCount_ *= subspaces.count(outside_.back().end - type_[i + 1], outside_.back().chosen);
  }
  for (Index a = 0; a < type_[0]; ++a) {
    orders_.push_back(
        std::count_if(type_.begin(), type_.end(), [&](Index size) { return size > a; }));
  }
  constrainedDepth_ = std::max<Index>(1, orders_.empty() ? 0 : 2 * orders_[0] - e);
  if (flagCount_ == 0) {
    return;
  }

  const Lift sample(*this, flagAt(0));
  constrainedChoices_ = flagCount_;
  Integer freeChoices = 1;
  for (Index depth = 1; depth < sample.depthLimit(); ++depth) {
    (depth < constrainedDepth_ ? constrainedChoices_ : freeChoices) *= sample.choices(depth);
  }
  if (!polar.isWild() || constrainedDepth_ == 1) {
    count_ = constrainedChoices_ * freeChoices;
    return;
  }
  solvable_.emplace();
  Index budget = flagCount_ < maxListedChoices / 16 ? maxListedChoices : 0;
  for (Integer flag = 0; flag < flagCount_; ++flag) {
    const Lift lift(*this, flagAt(flag));
    listSolvable(lift, lift.start(type_[0]), 1, flag, flagCount_, budget);
  }
  count_ = freeChoices * solvable_->size();
}

void IsotropicSubmodules::listSolvable(const Lift& lift, const Basis& units, Index depth,
                                       const Integer& index, const Integer& weight, Index& budget) {
  if (--budget < 0) {
    throw UserError("in characteristic 2 the self-orthogonal codes in the part of y + 1 are ",
                    "listed, and this length has more than the limit of ", maxListedChoices);
  }
  if (depth == constrainedDepth_) {
    solvable_->push_back(index);
    return;
  }
  for (Integer choice = 0; choice < lift.choices(depth); ++choice) {
    pollInterrupt();
    Basis longer = units;
    if (!lift.extend(longer, depth, choice)) {
      return;
    }
    listSolvable(lift, longer, depth + 1, index + weight * choice, weight * lift.choices(depth),
                 budget);
  }
}

void IsotropicSubmodules::narrow(Basis& basis, const Narrowing& step, Integer& index) const {
  const Index width = step.end - step.begin;
  const EchelonForm echelon =
      subspaces_->at(freeColumns(width, {}), width, step.chosen,
                     takeDigit(index, subspaces_->count(width, step.chosen)));
  const Basis old(basis.begin() + step.begin, basis.begin() + step.end);
  const std::vector<Index> others = freeColumns(width, echelon.pivots);
  const ResidueField& field = form_->residues();
  for (Index i = 0; i < width; ++i) {
    Coordinates& v = basis[step.begin + i];
    v = old[i < step.chosen ? echelon.pivots[i] : others[i - step.chosen]];
    for (std::size_t j = 0; i < step.chosen && j < others.size(); ++j) {
      field.addMultiple(v, field.at(echelon.rows[i][others[j]]), old[others[j]]);
    }
  }
}

// A basis in which the first type[i] vectors span space i of the flag.
Basis IsotropicSubmodules::flagAt(Integer index) const {
  Basis basis =
      polar_->at(isotropicDimension_, takeDigit(index, polar_->count(isotropicDimension_)));
  for (const Narrowing& step : inside_) {
    narrow(basis, step, index);
  }
  // Afterwards all but the last j vectors are orthogonal to the first j.
  const Index rank = std::ssize(basis);
  for (Index a = 0; a < isotropicDimension_ && !outside_.empty(); ++a) {
    Coordinates partner =
        takePartner(*form_, Coordinates(basis[a]), basis, isotropicDimension_, rank - a).value();
    basis.insert(basis.begin() + rank - a - 1, std::move(partner));
  }
  for (const Narrowing& step : outside_) {
    narrow(basis, step, index);
  }
  return basis;
}

std::vector<Coordinates> IsotropicSubmodules::at(Integer index) const {
  if (solvable_) {
    const Index listed = takeDigit(index, solvable_->size()).get_si();
    index = index * constrainedChoices_ + (*solvable_)[listed];
  }
  const Lift lift(*this, flagAt(takeDigit(index, flagCount_)));
  Basis units = lift.start(type_[0]);
  for (Index depth = 1; depth < lift.depthLimit(); ++depth) {
    ensure(lift.extend(units, depth, takeDigit(index, lift.choices(depth))),
           "a self-orthogonal submodule lifts");
  }
  ensure(index == 0, "all flags have equally many lifts");
  for (std::size_t a = 0; a < units.size(); ++a) {
    const Polynomial scale = power(form_->type().prime, std::ssize(type_) - orders_[a]);
    for (Polynomial& entry : units[a]) {
      entry = scale * entry;
    }
  }
  return units;
}

}  // namespace skewcodes
