// The contents of a file, which has no ring in GAP yet, leave the kernel as numbers.
#pragma once

#include "module/objects.hpp"

namespace skewcodes::module {

inline Obj coefficientNumbers(const Polynomial& g) {
  std::vector<Integer> coefficients;
  for (Index i = 0; i < g.length(); ++i) {
    coefficients.push_back(g[i].number());
  }
  return listToGap(coefficients, [](const Integer& value) { return toGap(value); });
}

// For SKEWCODES.RingOfFile.
inline Obj ringToGap(const Ring& ring) {
  const FieldSpec& spec = ring.field().spec();
  Obj record = NEW_PREC(0);
  setComponent(record, "characteristic", toGap(spec.characteristic));
  setComponent(record, "modulus",
               listToGap(spec.modulus, [](const Integer& value) { return toGap(value); }));
  setComponent(record, "twist", toGap(ring.step()));
  return record;
}

}  // namespace skewcodes::module
