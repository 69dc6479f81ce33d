// Linear codes as GAP hands them to the kernel.
#pragma once

#include "codes/constacyclic.hpp"

#include "module/objects.hpp"

namespace skewcodes::module {

inline GapRing ringOf(Obj code) { return GapRing(component(code, "zero")); }

// A code is rec(zero, length, period, generators). The generators are rows, or one polynomial
// that stands for its multiples.
inline LinearCode codeOf(const GapRing& ring, Obj code) {
  const Index n = indexOf(component(code, "length"));
  const Index period = indexOf(component(code, "period"));
  Obj generators = component(code, "generators");
  if (isPolynomial(generators)) {
    return {multiplesOf(ring.polynomial(generators), n), period};
  }
  return linearCode(ring.field(), ring.rows(generators, n), n, period);
}

}  // namespace skewcodes::module
