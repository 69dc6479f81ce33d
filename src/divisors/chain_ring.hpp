// The chain ring K[y]/(P^e), and the passage between rows over it and Hermite forms.
#pragma once

#include "divisors/primary.hpp"
#include "divisors/submodules.hpp"

namespace skewcodes {

// Entry j is the coefficient of summand j, modulo P to the length of that summand.
using Coordinates = std::vector<Polynomial>;

class ChainRing {
 public:
  ChainRing(const Ring& ring, PrimaryPart part);

  [[nodiscard]] const PrimaryPart& part() const { return part_; }
  [[nodiscard]] const Polynomial& prime() const { return part_.prime; }

  // The residues modulo P, as polynomials of lower degree, and their numbers below Q.
  [[nodiscard]] Polynomial residue(Integer number) const;
  [[nodiscard]] Integer number(const Polynomial& residue) const;

  [[nodiscard]] std::vector<Coordinates> rowsOf(const HermiteForm& form) const;
  // The form of the submodule that the rows generate.
  [[nodiscard]] HermiteForm formOf(std::vector<Coordinates> rows) const;

 private:
  // The least i with P^i * entry = 0 in summand j.
  [[nodiscard]] Index order(Polynomial entry, Index j) const;
  [[nodiscard]] HermiteRow digitsOf(Coordinates row, Index pivot, Index rowOrder) const;

  PrimaryPart part_;
  const Subfield* fixedField_;
};

}  // namespace skewcodes
