#include "divisors/subspaces.hpp"

#include <algorithm>

#include "support/workers.hpp"

namespace skewcodes {
namespace {

bool contains(std::span<const Index> list, Index value) {
  return std::find(list.begin(), list.end(), value) != list.end();
}

}  // namespace

Subspaces::Subspaces(Integer fieldSize, Index maxDimension) : fieldSize_(std::move(fieldSize)) {
  for (Index n = 0; n <= maxDimension; ++n) {
    pollInterrupt();
    std::vector<Integer> row(n + 1, 1);
    for (Index k = 1; k < n; ++k) {
      row[k] = count(n - 1, k) + power(fieldSize_, n - k) * count(n - 1, k - 1);
    }
    binomials_.push_back(std::move(row));
  }
}

const Integer& Subspaces::count(Index n, Index dimension) const {
  return dimension < 0 || dimension > n ? zero_ : binomials_[n][dimension];
}

// The forms without a pivot in the first column come first. With one, its row is free on the
// columns that the remaining form leaves without a pivot.
EchelonForm Subspaces::at(std::span<const Index> columns, Index n, Index dimension,
                          Integer index) const {
  if (dimension == 0) {
    return {};
  }
  const std::span<const Index> later = columns.subspan(1);
  const Integer& withoutPivot = count(std::ssize(later), dimension);
  if (index < withoutPivot) {
    return at(later, n, dimension, std::move(index));
  }
  index -= withoutPivot;
  EchelonForm form =
      at(later, n, dimension - 1, takeDigit(index, count(std::ssize(later), dimension - 1)));
  DigitRow row(n);
  row[columns[0]] = 1;
  for (const Index column : later) {
    if (!contains(form.pivots, column)) {
      row[column] = takeDigit(index, fieldSize_);
    }
  }
  form.pivots.insert(form.pivots.begin(), columns[0]);
  form.rows.insert(form.rows.begin(), std::move(row));
  return form;
}

Integer Subspaces::indexOf(std::span<const Index> columns, const EchelonForm& form) const {
  Integer index;
  for (Index row = std::ssize(form.rows) - 1; row >= 0; --row) {
    const auto pivot = std::find(columns.begin(), columns.end(), form.pivots[row]);
    const Index later = columns.end() - pivot - 1;
    const Index dimension = std::ssize(form.rows) - row;
    Integer entries;
    for (auto column = columns.end() - 1; column != pivot; --column) {
      if (!contains(form.pivots, *column)) {
        entries = entries * fieldSize_ + form.rows[row][*column];
      }
    }
    index += count(later, dimension) + entries * count(later, dimension - 1);
  }
  return index;
}

std::vector<Index> freeColumns(Index n, std::span<const Index> pivots) {
  std::vector<Index> columns;
  for (Index column = 0; column < n; ++column) {
    if (!contains(pivots, column)) {
      columns.push_back(column);
    }
  }
  return columns;
}

}  // namespace skewcodes
