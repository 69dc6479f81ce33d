// A code of any kind is a sum of independent choices: one in each part, or in each pair of
// partners.
#pragma once

#include <functional>

#include "kinds/duality.hpp"

namespace skewcodes {

// The codes inside one part or pair. Those of size s have the dimension s * unit.
struct Slot {
  Polynomial whole;  // The generator of the largest code inside.
  Index unit;
  std::vector<Integer> counts;
  // The range of the numbers. It exceeds the count where only most numbers give a code.
  std::vector<Integer> ranges;
  std::function<std::optional<Polynomial>(Index size, const Integer& number)> codeAt;
};

// All the parts and dualities must outlive their slots.
Slot allCodesSlot(const EmbeddedPart& part);

// For a part that is its own partner. With `onlySelfDual` the smaller sizes stay empty.
Slot selfOrthogonalSlot(const EmbeddedPart& part, const Duality& duality, bool onlySelfDual);
Slot lcdSlot(const EmbeddedPart& part, const Duality& duality);

// For two partners.
Slot selfDualPairSlot(const EmbeddedPart& part, const EmbeddedPart& partner,
                      const Duality& duality);
Slot selfOrthogonalPairSlot(const EmbeddedPart& part, const EmbeddedPart& partner,
                            const Duality& duality);
Slot lcdPairSlot(const EmbeddedPart& part, const EmbeddedPart& partner, const Duality& duality);

// The duals of a slot's codes, taken within the slot.
Slot dualSlot(Slot slot, const Duality& duality);

// Calls `visit` on all falling lists of `layers` entries up to `rank` that `allows` lets through.
// `allows` sees each beginning of a list.
void forEachType(Index layers, Index rank, const std::function<bool(const Layers&)>& allows,
                 const std::function<void(const Layers&)>& visit);

}  // namespace skewcodes
