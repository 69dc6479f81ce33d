// Euclid's algorithm on the right. Results are monic or zero.
#pragma once

#include "ring/division.hpp"

namespace skewcodes {

Polynomial gcrd(Polynomial f, Polynomial g);
Polynomial lclm(const Polynomial& f, const Polynomial& g);
Polynomial gcld(const Polynomial& f, const Polynomial& g);

// Two successive remainders of Euclid's algorithm on f and g. Each is its cofactor times f, plus
// a left multiple of g.
struct EuclidRows {
  Polynomial previous;
  Polynomial previousCofactor;
  Polynomial current;
  Polynomial currentCofactor;
};

// Stops at the first remainder after f whose degree is below `degree`; 0 runs to the end.
EuclidRows runEuclid(Polynomial f, Polynomial g, Index degree = 0);

// gcd = coeff1 * f + coeff2 * g and 0 = coeff3 * f + coeff4 * g.
struct Bezout {
  Polynomial gcd;
  Polynomial coeff1;
  Polynomial coeff2;
  Polynomial coeff3;
  Polynomial coeff4;
};

Bezout rightBezout(const Polynomial& f, const Polynomial& g);

// The u of least degree with u * f = 1 modulo left multiples of the modulus.
std::optional<Polynomial> inverseModulo(const Polynomial& f, const Polynomial& modulus);

}  // namespace skewcodes
