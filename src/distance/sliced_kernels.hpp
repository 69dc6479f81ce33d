// The vector kernels on sliced rows. They may write up to a lane group past `count`.
#pragma once

#include <functional>

#include "distance/sliced.hpp"

namespace skewcodes {

// out[i] = rows[i] + addend.
void addToRows(const SliceShape& shape, SlicedOutput out, SlicedInput rows, Index count,
               SlicedInput addend);

// keys[i] = a hash below 2^bits of the columns of rows[i] that the masks, one for each chunk,
// select.
void hashRows(const SliceShape& shape, Lane* keys, SlicedInput rows, Index count, const Lane* masks,
              int bits);

// distances[i] = the distance from rows[i] to the probe.
void measureRows(const SliceShape& shape, Lane* distances, SlicedInput rows, Index count,
                 SlicedInput probe);

// Rows [begin, end) of a table; begin is a multiple of laneGroup.
struct Bucket {
  std::uint32_t begin;
  std::uint32_t end;
};

struct Scan {
  SlicedInput probes;
  Index probeCount;
  SlicedInput table;
  // Probe i meets buckets[keys[i]]; without keys, each probe meets buckets[0].
  const Bucket* buckets;
  const Lane* keys;
  Index limit;
  // Hears, in the order of probes and then of rows, of each pair within the limit, and returns
  // the limit from then on.
  const std::function<Index(Index probe, Index row)>* onMatch;
};

void scanRows(const SliceShape& shape, const Scan& scan);

}  // namespace skewcodes
