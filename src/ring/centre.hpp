// The centre K[y] of R, where y = x^m. Polynomials in y live in ring.commutative().
#pragma once

#include "ring/polynomial.hpp"

namespace skewcodes {

// P(x^m).
Polynomial fromCentre(const Ring& ring, const Polynomial& inY);

bool isCentral(const Polynomial& f);
bool isTwoSided(const Polynomial& f);

// The characteristic polynomial of y on R/Rf, times the norm of the leading coefficient.
Polynomial reducedNorm(const Polynomial& f);

}  // namespace skewcodes
