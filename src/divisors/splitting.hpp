// Elements of rank one in R/(P^e), which is a full matrix ring. The random choices are seeded.
#pragma once

#include "ring/polynomial.hpp"

namespace skewcodes {

// An element of rank one modulo P(x^m)^exponent that is nonzero modulo P(x^m). Multiplying a
// module by it gives a module over K[y] with the same lattice. P is not y, and m >= 2.
Polynomial rankOneElement(const Ring& ring, const Polynomial& prime, Index exponent);

// A monic irreducible right divisor of P(x^m), under the same conditions.
Polynomial irreducibleDivisorOfPrime(const Ring& ring, const Polynomial& prime);

}  // namespace skewcodes
