#include "distance/combinations.hpp"

#include "distance/sliced_kernels.hpp"
#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

Index checkedMultiples(const SliceShape& shape, Index count) {
  requireMemory(static_cast<double>(count * shape.width() * sizeof(Lane)), "the distance search");
  return count;
}

}  // namespace

RowMultiples::RowMultiples(const Field& field, const Matrix& rows, Index columns)
    : shape_(field, columns),
      units_(&Slicer::of(field).units()),
      rowCount_(std::ssize(rows)),
      multiples_(shape_, checkedMultiples(shape_, rowCount_ * units_->size())) {
  const Slicer& slicer = Slicer::of(field);
  Vector multiple(field, columns);
  Index entry = 0;
  for (const Vector& row : rows) {
    pollInterrupt();
    slicer.slice(shape_, row, multiples_.from(entry++));
    for (Index unit = 1; unit < units_->size(); ++unit) {
      std::fill_n(multiple.data(), columns, 0);
      multiple.addMultiple((*units_)[unit], row);
      slicer.slice(shape_, multiple, multiples_.from(entry++));
    }
  }
}

Combinations::Combinations(const RowMultiples& multiples, End end, Index size, Index reach)
    : multiples_(&multiples),
      end_(end),
      size_(size),
      reach_(reach),
      counts_((size + 1) * (reach + 1)),
      table_(multiples.shape(), 1) {
  const Index units = multiples.units().size();
  std::fill_n(counts_.begin(), reach + 1, 1);
  for (Index rows = 1; rows <= size; ++rows) {
    // Each row still to come needs a place of its own.
    const Index deepest = reach - (size - rows);
    Index* counts = &counts_[rows * (reach + 1)];
    for (Index depth = 0; depth < reach; ++depth) {
      counts[depth + 1] =
          counts[depth] + (depth < deepest ? units * countWithin(rows - 1, depth) : 0);
    }
    SlicedRows longer(multiples.shape(), counts[reach]);
    for (Index depth = rows - 1; depth < deepest; ++depth) {
      const Index shorter = countWithin(rows - 1, depth);
      for (Index unit = 0; unit < units; ++unit) {
        addToRows(multiples.shape(), longer.from(counts[depth] + unit * shorter), table_.from(0),
                  shorter, multiples.of(rowAt(depth), unit));
      }
    }
    table_ = std::move(longer);
    pollInterrupt();
  }
}

void Combinations::describe(Index entry, const Element& sign, Vector& message) const {
  Index depth = reach_;
  for (Index rows = size_; rows > 0; --rows) {
    do {
      --depth;
    } while (countWithin(rows, depth) > entry);
    entry -= countWithin(rows, depth);
    const Index shorter = countWithin(rows - 1, depth);
    message.set(rowAt(depth), sign * multiples_->units()[entry / shorter]);
    entry %= shorter;
  }
}

}  // namespace skewcodes
