// Circulants, and the codes that polynomials generate.
#pragma once

#include <functional>

#include "codes/systematic.hpp"
#include "ring/polynomial.hpp"

namespace skewcodes {

// Gives the first `count` rows of M_a^theta(f), Definition 3.1, to `sink`.
void forEachCirculantRow(const Polynomial& f, Index n, const Element& a, Index count,
                         const std::function<void(const Byte*)>& sink);

// The left multiples of g that have degree below n. No matrix is reduced.
SystematicForm multiplesOf(const Polynomial& g, Index n);

// The code of a right divisor g of some x^n - a, with its shift symmetry.
inline LinearCode constacyclicCode(const Polynomial& g, Index n) { return {multiplesOf(g, n), n}; }

// The monic generator of the dual code, delta_a(g) of Theorem 6.3, where x^n - a = h * g.
Polynomial dualGenerator(const Polynomial& g, const Polynomial& binomial);

}  // namespace skewcodes
