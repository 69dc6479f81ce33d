// Divisors of all weights, from the self-orthogonality of a code: see "Divisible weights" in the
// manual's chapter "Why the results are exact".
#pragma once

#include "codes/systematic.hpp"

namespace skewcodes {

// 2 or 4 over GF(2), 3 over GF(3), 2 over GF(4), or else 1.
Index weightDivisor(const SystematicForm& form);

// The largest weight below that one which a word can have.
constexpr Index heaviestBelow(Index weight, Index divisor) {
  return (weight - 1) / divisor * divisor;
}

}  // namespace skewcodes
