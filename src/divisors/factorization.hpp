// Factorisation into irreducibles.
#pragma once

#include "ring/polynomial.hpp"

namespace skewcodes {

// Monic irreducibles, from left to right, whose product is f.monic(). The same on every run.
std::vector<Polynomial> factorize(const Polynomial& f);

// The number of such lists.
Integer countFactorizations(const Polynomial& f);

}  // namespace skewcodes
