// Division with remainder. A zero divisor is a UserError.
#pragma once

#include "ring/polynomial.hpp"

namespace skewcodes {

struct Division {
  Polynomial quotient;
  Polynomial remainder;
};

// f = quotient * g + remainder.
Division divideRight(Polynomial f, const Polynomial& g);
// f = g * quotient + remainder.
Division divideLeft(const Polynomial& f, const Polynomial& g);

Polynomial rightRemainder(Polynomial f, const Polynomial& g);

// The h with f = h * g, where it is known to exist.
Polynomial exactRightQuotient(Polynomial f, const Polynomial& g);

// The right remainder of f^exponent, for any modulus.
Polynomial powerModulo(const Polynomial& f, const Integer& exponent, const Polynomial& modulus);

}  // namespace skewcodes
