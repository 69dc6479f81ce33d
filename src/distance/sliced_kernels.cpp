#include "distance/sliced_kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "distance/sliced_kernels.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace skewcodes::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<Lane, laneGroup>;
using Lanes = hn::Vec<Tag>;
constexpr Index step = hn::MaxLanes(Tag());

HWY_INLINE Lanes loadLanes(SlicedInput rows, Index j) { return hn::LoadU(Tag(), rows.lane(j)); }
HWY_INLINE Lanes broadcast(SlicedInput row, Index j) { return hn::Set(Tag(), *row.lane(j)); }
HWY_INLINE void storeLanes(Lanes value, SlicedOutput out, Index j) {
  hn::StoreU(value, Tag(), out.lane(j));
}

// Plane 0 marks the ones and plane 1 the twos.
HWY_INLINE void addTrits(SlicedOutput out, SlicedInput rows, SlicedInput addend, Index j) {
  const Lanes a0 = loadLanes(rows, j);
  const Lanes a1 = loadLanes(rows, j + 1);
  const Lanes b0 = broadcast(addend, j);
  const Lanes b1 = broadcast(addend, j + 1);
  const Lanes differ = hn::Xor(hn::Or(a0, b1), hn::Or(a1, b0));
  storeLanes(hn::Xor(hn::Or(a1, b1), differ), out, j);
  storeLanes(hn::Xor(hn::Or(a0, b0), differ), out, j + 1);
}

// A ripple-carry adder, then a subtraction of p wherever that does not borrow.
HWY_INLINE void addResidues(const SliceShape& shape, SlicedOutput out, SlicedInput rows,
                            SlicedInput addend, Index j) {
  const auto bitOfPrime = [&](int bit) { return (shape.prime >> bit & 1) != 0; };
  Lanes carry = hn::Zero(Tag());
  Lanes isBelow = hn::Zero(Tag());
  for (int bit = 0; bit < shape.planesPerDigit; ++bit) {
    const Lanes a = loadLanes(rows, j + bit);
    const Lanes b = broadcast(addend, j + bit);
    const Lanes sum = hn::Xor(hn::Xor(a, b), carry);
    carry = hn::Or(hn::And(a, b), hn::And(carry, hn::Xor(a, b)));
    isBelow = bitOfPrime(bit) ? hn::Or(hn::Not(sum), isBelow) : hn::AndNot(sum, isBelow);
    storeLanes(sum, out, j + bit);
  }
  const Lanes wraps = hn::Or(carry, hn::Not(isBelow));
  Lanes borrow = hn::Zero(Tag());
  for (int bit = 0; bit < shape.planesPerDigit; ++bit) {
    const Lanes a = loadLanes(out, j + bit);
    const Lanes b = bitOfPrime(bit) ? wraps : hn::Zero(Tag());
    storeLanes(hn::Xor(hn::Xor(a, b), borrow), out, j + bit);
    borrow = hn::Or(hn::AndNot(a, b), hn::AndNot(hn::Xor(a, b), borrow));
  }
}

void addAll(const SliceShape& shape, SlicedOutput out, SlicedInput rows, Index count,
            SlicedInput addend) {
  for (Index j = 0; j < shape.width(); j += shape.planesPerDigit) {
    if (shape.prime == 2) {
      const Lanes b = broadcast(addend, j);
      for (Index i = 0; i < count; i += step) {
        storeLanes(hn::Xor(loadLanes(rows.from(i), j), b), out.from(i), j);
      }
    } else if (shape.prime == 3) {
      for (Index i = 0; i < count; i += step) {
        addTrits(out.from(i), rows.from(i), addend, j);
      }
    } else {
      for (Index i = 0; i < count; i += step) {
        addResidues(shape, out.from(i), rows.from(i), addend, j);
      }
    }
  }
}

void hashAll(const SliceShape& shape, Lane* keys, SlicedInput rows, Index count, const Lane* masks,
             int bits) {
  const Lanes multiplier = hn::Set(Tag(), 0x9E3779B1U);
  for (Index i = 0; i < count; i += step) {
    Lanes hash = hn::Zero(Tag());
    for (Index chunk = 0; chunk < shape.chunks; ++chunk) {
      const Lanes mask = hn::Set(Tag(), masks[chunk]);
      for (int plane = 0; plane < shape.planes && masks[chunk] != 0; ++plane) {
        const Lanes selected = hn::And(loadLanes(rows.from(i), chunk * shape.planes + plane), mask);
        hash = hn::Mul(hn::Xor(hash, selected), multiplier);
        hash = hn::Xor(hash, hn::ShiftRight<15>(hash));
      }
    }
    hash = hn::ShiftRightSame(hn::Mul(hash, multiplier), static_cast<int>(laneBits) - bits);
    hn::StoreU(hash, Tag(), keys + i);
  }
}

// One probe, held in registers where the shape is known at compile time (Planes > 0).
template <int Planes, int Chunks>
class Probe {
 public:
  HWY_INLINE Probe(const SliceShape& shape, SlicedInput row) : shape_(shape), row_(row) {
#pragma GCC unroll 8
    for (int j = 0; j < Planes * Chunks; ++j) {
      lanes_[j] = broadcast(row, j);
    }
  }

  [[nodiscard]] HWY_INLINE Lanes distances(SlicedInput rows) const {
    Lanes total = hn::Zero(Tag());
    if constexpr (Planes > 0) {
#pragma GCC unroll 8
      for (int chunk = 0; chunk < Chunks; ++chunk) {
        Lanes differ = hn::Zero(Tag());
#pragma GCC unroll 8
        for (int j = chunk * Planes; j < (chunk + 1) * Planes; ++j) {
          differ = hn::Or(differ, hn::Xor(loadLanes(rows, j), lanes_[j]));
        }
        total = hn::Add(total, hn::PopulationCount(differ));
      }
    } else {
      for (Index first = 0; first < shape_.width(); first += shape_.planes) {
        Lanes differ = hn::Zero(Tag());
        for (Index j = first; j < first + shape_.planes; ++j) {
          differ = hn::Or(differ, hn::Xor(loadLanes(rows, j), broadcast(row_, j)));
        }
        total = hn::Add(total, hn::PopulationCount(differ));
      }
    }
    return total;
  }

 private:
  const SliceShape& shape_;
  SlicedInput row_;
  Lanes lanes_[std::max(1, Planes* Chunks)];  // NOLINT: std::array drops the vector attributes.
};

void measureAll(const SliceShape& shape, Lane* distances, SlicedInput rows, Index count,
                SlicedInput probe) {
  const Probe<0, 0> general(shape, probe);
  for (Index i = 0; i < count; i += step) {
    hn::StoreU(general.distances(rows.from(i)), Tag(), distances + i);
  }
}

HWY_NOINLINE Index reportMatches(const SliceShape& shape, const Scan& scan, Index probe,
                                 Bucket bucket, Index limit) {
  std::array<Lane, laneGroup> distances{};
  for (Index first = bucket.begin; first < bucket.end && limit >= 0; first += laneGroup) {
    const Index count = std::min<Index>(laneGroup, bucket.end - first);
    measureAll(shape, distances.data(), scan.table.from(first), count, scan.probes.from(probe));
    for (Index i = 0; i < count; ++i) {
      if (distances[i] <= limit) {
        limit = (*scan.onMatch)(probe, first + i);
      }
    }
  }
  return limit;
}

// The last vector of a bucket is not masked: rows past its end cause only a rare false alarm,
// which reportMatches ignores.
template <int Planes, int Chunks>
void scanWith(const SliceShape& shape, const Scan& scan) {
  const hn::RebindToSigned<Tag> signedTag;
  const SlicedInput table = scan.table;
  const SlicedInput probes = scan.probes;
  const Lane* keys = scan.keys;
  constexpr Index lookAhead = 12;
  Index limit = scan.limit;
  for (Index i = 0; i < scan.probeCount && limit >= 0; ++i) {
    const Bucket bucket = scan.buckets[keys == nullptr ? 0 : keys[i]];
    if (keys != nullptr && i + lookAhead < scan.probeCount) {
      const SlicedInput soon = table.from(scan.buckets[keys[i + lookAhead]].begin);
#pragma GCC unroll 8
      for (int j = 0; j < Planes * Chunks; ++j) {
        hwy::Prefetch(soon.lane(j));
      }
    }
    const Probe<Planes, Chunks> probe(shape, probes.from(i));
    Lanes least = probe.distances(table.from(bucket.begin));
#pragma GCC unroll 2
    for (Index row = bucket.begin + step; row < bucket.end; row += step) {
      least = hn::Min(least, probe.distances(table.from(row)));
    }
    const auto isFar =
        hn::Gt(hn::BitCast(signedTag, least), hn::Set(signedTag, static_cast<std::int32_t>(limit)));
    if (HWY_UNLIKELY(!hn::AllTrue(signedTag, isFar))) {
      limit = reportMatches(shape, scan, i, bucket, limit);
    }
  }
}

template <int Chunks>
void scanByPlanes(const SliceShape& shape, const Scan& scan) {
  switch (shape.planes) {
    case 1:
      return scanWith<1, Chunks>(shape, scan);
    case 2:
      return scanWith<2, Chunks>(shape, scan);
    case 3:
      return scanWith<3, Chunks>(shape, scan);
    case 4:
      return scanWith<4, Chunks>(shape, scan);
    default:
      return scanWith<0, 0>(shape, scan);
  }
}

void scanAll(const SliceShape& shape, const Scan& scan) {
  switch (shape.chunks) {
    case 1:
      return scanByPlanes<1>(shape, scan);
    case 2:
      return scanByPlanes<2>(shape, scan);
    default:
      return scanWith<0, 0>(shape, scan);
  }
}

}  // namespace skewcodes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace skewcodes {

HWY_EXPORT(addAll);
HWY_EXPORT(hashAll);
HWY_EXPORT(measureAll);
HWY_EXPORT(scanAll);

void addToRows(const SliceShape& shape, SlicedOutput out, SlicedInput rows, Index count,
               SlicedInput addend) {
  HWY_DYNAMIC_DISPATCH(addAll)(shape, out, rows, count, addend);
}

void hashRows(const SliceShape& shape, Lane* keys, SlicedInput rows, Index count, const Lane* masks,
              int bits) {
  HWY_DYNAMIC_DISPATCH(hashAll)(shape, keys, rows, count, masks, bits);
}

void measureRows(const SliceShape& shape, Lane* distances, SlicedInput rows, Index count,
                 SlicedInput probe) {
  HWY_DYNAMIC_DISPATCH(measureAll)(shape, distances, rows, count, probe);
}

void scanRows(const SliceShape& shape, const Scan& scan) {
  HWY_DYNAMIC_DISPATCH(scanAll)(shape, scan);
}

}  // namespace skewcodes
#endif
