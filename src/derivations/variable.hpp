// The ring with x * c = theta(c) * x + beta * (theta(c) - c) is F[z; theta] for z = x + beta. Its
// elements are kept as polynomials in z, and read in the powers of x only as words and as text.
#pragma once

#include "field/matrix.hpp"
#include "ring/polynomial.hpp"

namespace skewcodes {

// The sum of word[i] * x^i, as a polynomial in z.
Polynomial fromPowersOfX(const Ring& ring, const Vector& word, const Element& beta);

// The inverse: as many coefficients on 1, x, x^2, ... as f has on the powers of z.
Vector onPowersOfX(const Polynomial& f, const Element& beta);

// The words of g, x * g, x^2 * g, ... as long as the degree stays below n. g is not zero.
Matrix wordsOfMultiples(const Polynomial& g, const Element& beta, Index n);

}  // namespace skewcodes
