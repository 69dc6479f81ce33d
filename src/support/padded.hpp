// Storage for the vector kernels, which work on whole vectors and so run past the end of a row.
#pragma once

#include <array>
#include <vector>

#include "support/basics.hpp"

namespace skewcodes {

inline constexpr Index maxVectorBytes = 64;

template <class Value>
inline constexpr Index paddingOf = maxVectorBytes / static_cast<Index>(sizeof(Value));

// Points into storage that goes on for a whole vector after its last value. Only the two owners
// below make one, so a kernel that asks for it cannot be handed a bare row.
template <class Value>
class Padded {
 public:
  [[nodiscard]] Value* get() const { return first_; }
  [[nodiscard]] Padded from(Index offset) const { return Padded(first_ + offset); }

  operator Value*() const { return first_; }
  operator Padded<const Value>() const { return Padded<const Value>(first_); }

 private:
  template <class>
  friend class Padded;
  template <class>
  friend class PaddedVector;
  template <class, Index>
  friend class PaddedArray;

  explicit Padded(Value* first) : first_(first) {}

  Value* first_;
};

template <class Value>
class PaddedVector {
 public:
  // `size` zeros.
  explicit PaddedVector(Index size = 0) : values_(size + paddingOf<Value>) {}

  // New values are zeros, but for those that were padding.
  void resize(Index size) { values_.resize(size + paddingOf<Value>); }
  [[nodiscard]] Index size() const { return std::ssize(values_) - paddingOf<Value>; }

  [[nodiscard]] Padded<Value> data() { return Padded<Value>(values_.data()); }
  [[nodiscard]] Padded<const Value> data() const { return Padded<const Value>(values_.data()); }

 private:
  std::vector<Value> values_;
};

// Starts as zeros.
template <class Value, Index Size>
class PaddedArray {
 public:
  [[nodiscard]] Padded<Value> data() { return Padded<Value>(values_.data()); }
  [[nodiscard]] Padded<const Value> data() const { return Padded<const Value>(values_.data()); }

 private:
  std::array<Value, Size + paddingOf<Value>> values_{};
};

}  // namespace skewcodes
