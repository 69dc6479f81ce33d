// Whole sets of divisors.
#pragma once

#include <functional>

#include "divisors/lattice.hpp"

namespace skewcodes {

using CoefficientSink = std::function<void(const Byte* coefficients, Index length)>;

// Gives the coefficients of each divisor to `sink` in rising order. With `mirrored` they are
// those of its opposite, which makes left divisors out of the lattice of opposite(f).
void listDivisors(const DivisorLattice& lattice, Grade degree, bool mirrored,
                  const CoefficientSink& sink);

struct HasseDiagram {
  std::vector<Polynomial> divisors;  // Rising.
  // Rising pairs (i, j) for which divisor i is a maximal proper divisor of divisor j.
  std::vector<std::pair<Index, Index>> covers;
};

HasseDiagram hasseDiagram(const DivisorLattice& lattice, bool mirrored);

}  // namespace skewcodes
