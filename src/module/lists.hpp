// GAP lists of field elements. Above 65536 elements their entries are numbers in base p, which
// gap/rings/elements.gi translates.
#pragma once

#include "codes/constacyclic.hpp"
#include "ring/evaluation.hpp"

#include "module/objects.hpp"

namespace skewcodes::module {

// Fills `entries` and returns 0, or returns the position of an entry that it cannot read.
Index readList(Obj list, Vector& entries);

// Compressed if the field has at most 256 elements.
Obj writeList(const GapRing& ring, const Vector& entries);

// Its rows, as such lists.
Obj writeCirculant(const GapRing& ring, const Circulant& circulant, Index n);

// From rec(count, starts, multipliers), whose rows are packed as polynomials.
std::vector<Point> pointsOf(const GapRing& ring, Obj points);

}  // namespace skewcodes::module
