// Labels a code through a graph that has the same automorphisms.
#pragma once

#include "equivalence/code_map.hpp"

namespace skewcodes {

// The code is the span of the classes of words, each of which has one weight. The maps keep each
// class and the colours of the positions, and their scalars are the roots of unity whose order
// divides `scalarCount`. So 1 asks for permutations, and q - 1 for all monomial maps. In the
// canonical code the colours rise.
Labelling labelByWords(const std::vector<Matrix>& classes, const std::vector<Index>& colours,
                       Index scalarCount);

// For all monomial maps, with a graph that does not grow with the field. The code is
// indecomposable, and the colours are positive.
Labelling labelByRatios(const std::vector<Matrix>& classes, const std::vector<Index>& colours);

struct ElementOrder {
  bool operator()(const Element& a, const Element& b) const {
    return std::is_lt(a.field().compare(a.data(), b.data(), 1));
  }
};

// Picks a few of the nonzero values, so that multiplying all values by a scalar multiplies the
// picked ones by it. Values count as equal if their powers with the exponent are; one of each is
// returned.
std::vector<Element> distinguishedValues(const std::vector<Element>& values, Index exponent);

}  // namespace skewcodes
