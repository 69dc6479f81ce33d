// Rows over a field of at most 256 elements, cut into bit planes. Two rows differ where any plane
// does, so their distance is an OR and a popcount in every characteristic.
#pragma once

#include <array>

#include "field/vector.hpp"

namespace skewcodes {

using Lane = std::uint32_t;
inline constexpr Index laneBits = 32;
// The most lanes in one vector. Rows are padded and buckets aligned to it.
inline constexpr Index laneGroup = 16;

struct SliceShape {
  SliceShape(const Field& field, Index columns);

  int prime;
  int planesPerDigit;
  int planes;
  Index chunks;  // Of laneBits columns each.

  // The lanes of one row: all planes of the first chunk, then of the second, and so on.
  [[nodiscard]] Index width() const { return chunks * planes; }
};

inline bool isSliceable(const Field& field) { return field.elementSize() == 1; }

// Lane j of row i is first[j * stride + i], so that one vector holds a lane of many rows.
template <class Value>
struct SlicedView {
  Value* first;
  Index stride;

  [[nodiscard]] Value* lane(Index j) const { return first + j * stride; }
  [[nodiscard]] SlicedView from(Index row) const { return {first + row, stride}; }
  operator SlicedView<const Value>() const { return {first, stride}; }
};
using SlicedInput = SlicedView<const Lane>;
using SlicedOutput = SlicedView<Lane>;

// Starts as zeros.
class SlicedRows {
 public:
  SlicedRows(const SliceShape& shape, Index capacity);

  [[nodiscard]] SlicedInput from(Index row) const { return {first_ + row, stride_}; }
  [[nodiscard]] SlicedOutput from(Index row) { return {first_ + row, stride_}; }

  SlicedRows(SlicedRows&&) = default;
  SlicedRows& operator=(SlicedRows&&) = default;

 private:
  Index stride_;
  std::vector<Lane> storage_;
  Lane* first_;  // Aligned to a whole vector.
};

class Slicer {
 public:
  // Made once for each field, and never freed.
  static const Slicer& of(const Field& field);

  // The nonzero elements, 1 first.
  [[nodiscard]] const Vector& units() const { return units_; }

  void slice(const SliceShape& shape, const Vector& row, SlicedOutput out) const;

 private:
  explicit Slicer(const Field& field);

  Vector units_;
  // For each eight planes and each element, a word with the bit of plane j in byte j.
  std::vector<std::array<Word, 256>> spread_;
};

}  // namespace skewcodes
