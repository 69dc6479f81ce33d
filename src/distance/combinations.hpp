// Tables of all combinations of a fixed number of rows, with nonzero coefficients.
#pragma once

#include "distance/sliced.hpp"
#include "field/matrix.hpp"

namespace skewcodes {

// Each unit times each row, sliced.
class RowMultiples {
 public:
  RowMultiples(const Field& field, const Matrix& rows, Index columns);

  [[nodiscard]] const SliceShape& shape() const { return shape_; }
  [[nodiscard]] const Vector& units() const { return *units_; }
  [[nodiscard]] Index rowCount() const { return rowCount_; }
  [[nodiscard]] SlicedInput of(Index row, Index unit) const {
    return multiples_.from(row * units_->size() + unit);
  }

 private:
  SliceShape shape_;
  const Vector* units_;
  Index rowCount_;
  SlicedRows multiples_;
};

enum class End { first, last };

// The combinations of `size` rows among the `reach` rows at one end. Those among fewer rows come
// first, so every smaller reach is a prefix of the table.
class Combinations {
 public:
  Combinations(const RowMultiples& multiples, End end, Index size, Index reach);

  [[nodiscard]] SlicedInput from(Index entry) const { return table_.from(entry); }
  [[nodiscard]] Index countWithin(Index reach) const { return countWithin(size_, reach); }

  // Writes `sign` times the coefficients of an entry into the message.
  void describe(Index entry, const Element& sign, Vector& message) const;

 private:
  [[nodiscard]] Index countWithin(Index size, Index reach) const {
    return counts_[size * (reach_ + 1) + reach];
  }
  [[nodiscard]] Index rowAt(Index depth) const {
    return end_ == End::first ? depth : multiples_->rowCount() - 1 - depth;
  }

  const RowMultiples* multiples_;
  End end_;
  Index size_;
  Index reach_;
  std::vector<Index> counts_;
  SlicedRows table_;
};

}  // namespace skewcodes
