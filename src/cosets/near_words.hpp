// The codewords around a given word.
#pragma once

#include "field/matrix.hpp"

namespace skewcodes {

// The words of the row space that differ from `centre` in `least` to `most` positions.
Matrix wordsAround(Matrix rows, const Vector& centre, Index least, Index most);

}  // namespace skewcodes
