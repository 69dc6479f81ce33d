// The self-orthogonal submodules of one type in a part that is its own partner.
#pragma once

#include "kinds/polar_space.hpp"

namespace skewcodes {

// The part is free over K[y]/(P^e). Write the generators as P^(e - b) * u, where b is their order
// and u is nonzero modulo P. Two are orthogonal when <u, u'> = 0 modulo P^(b + b' - e). Modulo P
// that asks for a flag in the polar space. Each further digit of the u solves linear equations.
// Unless the space is wild, they always have a solution, so the submodules are a product set.
// In a wild space the choices that can be completed are listed.
class IsotropicSubmodules {
 public:
  // The type has e layers, the last of which may be zero, with type[i] + type[e-1-i] <= rank.
  IsotropicSubmodules(const PartForm& form, const PolarSpace& polar, const Subspaces& subspaces,
                      Layers type);

  [[nodiscard]] const Integer& count() const { return count_; }
  [[nodiscard]] std::vector<Coordinates> at(Integer index) const;

 private:
  class Lift;

  // A choice of `chosen` dimensions within the basis vectors [begin, end).
  struct Narrowing {
    Index begin;
    Index end;
    Index chosen;
  };

  [[nodiscard]] Basis flagAt(Integer index) const;
  void narrow(Basis& basis, const Narrowing& step, Integer& index) const;
  void listSolvable(const Lift& lift, const Basis& units, Index depth, const Integer& index,
                    const Integer& weight, Index& budget);

  const PartForm* form_;
  const PolarSpace* polar_;
  const Subspaces* subspaces_;
  Layers type_;
  Index isotropicDimension_;
  std::vector<Narrowing> inside_;
  std::vector<Narrowing> outside_;
  std::vector<Index> orders_;
  Index constrainedDepth_;  // Digits from this depth on are free.
  Integer flagCount_;
  Integer constrainedChoices_;
  std::optional<std::vector<Integer>> solvable_;
  Integer count_;
};

}  // namespace skewcodes
