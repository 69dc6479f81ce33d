// The Euclidean or Hermitian form on R/R(x^n - a), for a constant with a * conj(a) = 1.
#pragma once

#include "divisors/lattice.hpp"

namespace skewcodes {

enum class Form { euclidean, hermitian };

// The Frobenius exponent of the form's conjugation. A Hermitian form needs a square field size.
int conjugationOf(const Field& field, Form form);

// Whether duals keep the constant. If not, every code meets its dual in zero alone.
bool isSelfPaired(const Element& a, Form form);

class Duality {
 public:
  Duality(const Polynomial& binomial, Form form)
      : binomial_(binomial), conjugation_(conjugationOf(binomial.field(), form)) {}

  [[nodiscard]] const Polynomial& binomial() const { return binomial_; }
  [[nodiscard]] int conjugation() const { return conjugation_; }

  // The generator of the dual code.
  [[nodiscard]] Polynomial dual(const Polynomial& g) const;
  // The one prime whose part is not orthogonal to the part of this prime.
  [[nodiscard]] Polynomial partner(const Polynomial& prime) const;

 private:
  Polynomial binomial_;
  int conjugation_;
};

// One primary part of x^n - a, placed in the whole module. Codes are given by their generators.
class EmbeddedPart {
 public:
  EmbeddedPart(const DivisorLattice& whole, const PartLattice& part)
      : whole_(&whole), part_(&part) {}

  [[nodiscard]] const PartLattice& lattice() const { return *part_; }
  [[nodiscard]] const PrimaryPart& type() const { return part_->part(); }

  [[nodiscard]] Polynomial embed(const Polynomial& element) const;
  [[nodiscard]] Polynomial codeOf(const Polynomial& element) const;
  [[nodiscard]] Polynomial codeOf(const std::vector<Coordinates>& rows) const;
  [[nodiscard]] const Polynomial& wholeCode() const;

 private:
  const DivisorLattice* whole_;
  const PartLattice* part_;
  Lazy<Polynomial> killerOfOthers_;
  Lazy<Polynomial> wholeCode_;
};

}  // namespace skewcodes
