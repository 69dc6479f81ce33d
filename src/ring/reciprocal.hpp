// The anti-isomorphisms of R.
#pragma once

#include "ring/polynomial.hpp"

namespace skewcodes {

// The sum of x^i * f_i in F[x; theta^-1], as opposite(f * g) = opposite(g) * opposite(f).
// Every left-hand algorithm is its right-hand twin between two of these.
Polynomial opposite(const Polynomial& f);

// rho_l and rho_r, equation (4.5) of the paper.
Polynomial leftReciprocal(const Polynomial& f);
Polynomial rightReciprocal(const Polynomial& f);

}  // namespace skewcodes
