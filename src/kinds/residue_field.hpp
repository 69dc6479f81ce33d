// The field L = K[y]/(P) of a part that is its own partner, with the involution of the form.
#pragma once

#include <functional>

#include "divisors/chain_ring.hpp"

namespace skewcodes {

// The involution that inverts y and conjugates K, modulo a power of P.
class Involution {
 public:
  Involution(Polynomial modulus, int conjugation);

  [[nodiscard]] const Polynomial& modulus() const { return modulus_; }
  Polynomial operator()(const Polynomial& a) const;

 private:
  Polynomial modulus_;
  int conjugation_;
  Polynomial inversePowerOfY_;  // y^(1 - deg modulus)
};

// Elements are polynomials of degree below that of P.
class ResidueField {
 public:
  ResidueField(const Ring& ring, const ChainRing& chainRing, int conjugation);

  [[nodiscard]] const Integer& size() const { return size_; }
  [[nodiscard]] const Integer& characteristic() const { return prime().field().characteristic(); }
  [[nodiscard]] Polynomial zero() const { return Polynomial(prime().ring()); }
  [[nodiscard]] Polynomial one() const { return Polynomial::one(prime().ring()); }
  [[nodiscard]] Polynomial at(const Integer& number) const { return chainRing_->residue(number); }

  [[nodiscard]] Polynomial reduce(Polynomial a) const;
  [[nodiscard]] Polynomial times(const Polynomial& a, const Polynomial& b) const {
    return reduce(a * b);
  }
  [[nodiscard]] Polynomial over(const Polynomial& a, const Polynomial& b) const;
  [[nodiscard]] std::optional<Polynomial> squareRoot(const Polynomial& a) const;
  [[nodiscard]] Polynomial conjugate(const Polynomial& a) const { return involution_(a); }
  [[nodiscard]] bool hasTrivialInvolution() const;

  // A basis over the prime field, and the coordinates on it, as elements of F.
  [[nodiscard]] const std::vector<Polynomial>& primeBasis() const { return primeBasis_; }
  [[nodiscard]] Vector primeCoordinates(const std::vector<Polynomial>& elements) const;

  // row += c * other.
  void addMultiple(Coordinates& row, const Polynomial& c, const Coordinates& other) const;

 private:
  [[nodiscard]] const Polynomial& prime() const { return chainRing_->prime(); }

  const ChainRing* chainRing_;
  const Subfield* fixedField_;
  Integer size_;
  Involution involution_;
  std::vector<Polynomial> primeBasis_;
};

// Equations over L that are linear over the prime field only, such as c + conjugate(c) = b.
class PrimeLinearSystem {
 public:
  // The left sides when one unknown has the given value and the others are zero.
  using Sides = std::function<std::vector<Polynomial>(Index unknown, const Polynomial& value)>;

  PrimeLinearSystem(const ResidueField& field, Index unknowns, Index equations, const Sides& sides);

  // For any right side that has a solution.
  [[nodiscard]] const Integer& solutionCount() const { return solutionCount_; }
  [[nodiscard]] std::optional<std::vector<Polynomial>> solution(
      const std::vector<Polynomial>& rightSides, Integer index) const;

 private:
  const ResidueField* field_;
  RowSolver solver_;
  Matrix kernel_;
  Integer solutionCount_;
};

}  // namespace skewcodes
