// The primary parts of R/Rf. The lattice of right divisors of f is the product of their lattices.
#pragma once

#include "ring/polynomial.hpp"

namespace skewcodes {

// The part of one irreducible factor P of the reduced norm. Unless P = y, its lattice is that of
// a module over the chain ring K[y]/(P^e).
struct PrimaryPart {
  Polynomial prime;  // P, a polynomial in y.
  // The conjugate partition of the module's type: entry i counts the summands longer than i.
  std::vector<Index> layers;

  [[nodiscard]] bool isPowerOfX() const { return prime[0].isZero(); }
  // The degree of each irreducible factor.
  [[nodiscard]] Index factorDegree() const { return prime.degree(); }
  [[nodiscard]] Index rank() const { return layers[0]; }
  [[nodiscard]] Index exponent() const { return std::ssize(layers); }
  // The number of irreducible factors.
  [[nodiscard]] Index length() const;
  // The length of summand j; the longest comes first.
  [[nodiscard]] Index summandLength(Index j) const;
  // Q, the size of K[y]/(P).
  [[nodiscard]] Integer residueSize(const Ring& ring) const {
    return power(ring.fixedField().size(), prime.degree());
  }

  friend bool operator==(const PrimaryPart& a, const PrimaryPart& b) = default;
};

// In the order of their primes, so that the power of x comes first. Zero is a UserError.
std::vector<PrimaryPart> primaryParts(const Polynomial& f);

// The two-sided polynomial that generates the maximal ideal of the part: P(x^m), or x.
Polynomial radical(const Ring& ring, const PrimaryPart& part);

// The monic right divisor of f that holds this part and nothing else.
Polynomial primaryDivisor(const Polynomial& f, const PrimaryPart& part);

// The least monic central multiple of f.
Polynomial bound(const Polynomial& f);

}  // namespace skewcodes
