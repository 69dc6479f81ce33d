// Finds the shift symmetry of codes that are given by their rows.
#pragma once

#include "field/matrix.hpp"

namespace skewcodes {

// Cut the columns into consecutive blocks of length m. A shift applies a field automorphism to a
// word, rotates each block by one place, and multiplies the entry that wraps around by a nonzero
// constant of that block.
//
// Returns the first of `periods` that is the m of a shift which preserves all the codes, or 1. The
// automorphism has one of the Frobenius exponents given. Each code is a list of rows of length n,
// and each period divides n. A period that is returned has been checked on a basis of each code.
Index commonPeriod(const Field& field, std::vector<Matrix> codes, Index n,
                   std::span<const Index> periods, std::span<const Index> exponents);

}  // namespace skewcodes
