// Operations on rows that the constructions of codes share.
#pragma once

#include "field/matrix.hpp"

namespace skewcodes {

// Clears from each row the leading positions of the rows before it, and scales it to start with 1.
// So the first j rows keep their span for every j, and a row that depends on them becomes zero.
void reduceInOrder(Matrix& rows);

// The blocks factors[0] * word, factors[1] * word, ..., one after the other.
Vector kroneckerProduct(const Vector& factors, const Vector& word);

}  // namespace skewcodes
