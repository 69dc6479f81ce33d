// Products in GF(2^k), k <= 64, by carry-less multiplication and Barrett reduction.
#pragma once

#include "field/field.hpp"

namespace skewcodes {

// The modulus P is scaled by t^(64-k), so that every field reduces at the word boundary.
struct CarrylessModulus {
  explicit CarrylessModulus(const FieldSpec& spec);

  int shift;            // 64 - k
  Word tail = 0;        // P * t^shift without its leading term
  Word reciprocal = 0;  // t^128 div (P * t^shift) without its leading term
};

// values[i] *= c.
void scaleCarryless(const CarrylessModulus& modulus, Word* values, Index count, Word c);

}  // namespace skewcodes
