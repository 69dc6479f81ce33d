// The form on a part that is its own partner, as a Gram matrix over K[y]/(P^e).
#pragma once

#include "kinds/duality.hpp"
#include "kinds/residue_field.hpp"

namespace skewcodes {

// Two submodules are orthogonal codes exactly when this form vanishes on their coordinates.
// It is linear in the first argument, and Hermitian up to a unit.
class PartForm {
 public:
  PartForm(const EmbeddedPart& part, const Duality& duality);

  [[nodiscard]] const PrimaryPart& type() const { return *type_; }
  [[nodiscard]] const ResidueField& residues() const { return residues_; }
  [[nodiscard]] Polynomial conjugate(const Polynomial& a) const { return involution_(a); }

  Polynomial operator()(const Coordinates& u, const Coordinates& v) const;
  // The form modulo P.
  [[nodiscard]] Polynomial residue(const Coordinates& u, const Coordinates& v) const {
    return residues_.reduce((*this)(u, v));
  }

 private:
  const PrimaryPart* type_;
  Involution involution_;
  ResidueField residues_;
  std::vector<Coordinates> gram_;
};

}  // namespace skewcodes
