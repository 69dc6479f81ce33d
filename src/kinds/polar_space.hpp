// The totally isotropic subspaces of a part's form modulo P, counted and numbered.
#pragma once

#include "kinds/part_form.hpp"

namespace skewcodes {

using Basis = std::vector<Coordinates>;

class PolarSpace {
 public:
  explicit PolarSpace(const PartForm& form);

  [[nodiscard]] const Integer& count(Index dimension) const { return count(0, dimension); }
  // A basis of the whole space whose first vectors span the subspace.
  [[nodiscard]] Basis at(Index dimension, Integer index) const;

  // In characteristic 2 with a trivial involution, c + conjugate(c) is always zero.
  [[nodiscard]] bool isWild() const { return isWild_; }

 private:
  // The space is the orthogonal sum of these steps and a rest without isotropic vectors.
  struct Step {
    Coordinates e;                 // Isotropic.
    std::optional<Coordinates> f;  // Pairs with e, unless e lies in the radical.
    Index dimensionAfter;
    // The multiples of e that correct a vector f + v to an isotropic one.
    std::optional<PrimeLinearSystem> corrections;
  };
  struct Subspace {
    Basis inside;
    Basis outside;
  };

  void keepIsotropicHyperplane(Basis& basis);
  [[nodiscard]] bool moveIsotropicLast(Basis& basis, Random& source) const;
  void splitOffStep(Basis& basis);
  [[nodiscard]] const Integer& count(std::size_t step, Index dimension) const;
  [[nodiscard]] Integer waysAcross(const Step& step, Index dimension) const;
  [[nodiscard]] Subspace at(std::size_t first, Index dimension, Integer index) const;

  const PartForm* form_;
  const ResidueField* field_;
  bool isWild_;
  Basis offHyperplane_;
  std::vector<Step> steps_;
  Basis anisotropic_;
  std::vector<std::vector<Integer>> counts_;
  Integer zero_;
};

// Removes a vector that pairs with `v` from basis[begin, end), and makes the others orthogonal
// to `v`.
std::optional<Coordinates> takePartner(const PartForm& form, const Coordinates& v, Basis& basis,
                                       Index begin, Index end);

}  // namespace skewcodes
