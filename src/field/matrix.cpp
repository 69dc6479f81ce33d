#include "field/matrix.hpp"

#include <numeric>

#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {

std::vector<Index> reduceOnColumns(Matrix& rows, std::span<const Index> columns) {
  std::vector<Index> pivots;
  for (const Index column : columns) {
    const auto next = rows.begin() + std::ssize(pivots);
    const auto found =
        std::find_if(next, rows.end(), [&](const Vector& row) { return !row.isZeroAt(column); });
    if (found == rows.end()) {
      continue;
    }
    std::iter_swap(next, found);
    *next = next->scaled((*next)[column].inverse());
    for (auto row = rows.begin(); row != rows.end(); ++row) {
      if (row != next && !row->isZeroAt(column)) {
        pollInterrupt();
        row->addMultiple(-(*row)[column], *next);
      }
    }
    pivots.push_back(column);
  }
  return pivots;
}

std::vector<Index> reduceToBasis(Matrix& rows) {
  std::vector<Index> columns(rows.empty() ? 0 : rows[0].size());
  std::iota(columns.begin(), columns.end(), 0);
  std::vector<Index> pivots = reduceOnColumns(rows, columns);
  rows.erase(rows.begin() + std::ssize(pivots), rows.end());
  return pivots;
}

Matrix orthogonalComplement(const Field& field, Matrix rows, Index n) {
  const std::vector<Index> pivots = reduceToBasis(rows);
  requireMemory(
      static_cast<double>((n - std::ssize(pivots)) * n) * static_cast<double>(field.elementSize()),
      "the check matrix");
  Matrix basis;
  for (Index column = 0; column < n; ++column) {
    if (std::binary_search(pivots.begin(), pivots.end(), column)) {
      continue;
    }
    pollInterrupt();
    Vector& word = basis.emplace_back(field, n);
    word.set(column, Element::one(field));
    for (std::size_t i = 0; i < rows.size(); ++i) {
      word.set(pivots[i], -rows[i][column]);
    }
  }
  return basis;
}

Vector combination(const Vector& coefficients, const Matrix& rows, Index n) {
  Vector sum(coefficients.field(), n);
  for (Index i = 0; i < coefficients.size(); ++i) {
    if (!coefficients.isZeroAt(i)) {
      sum.addMultiple(coefficients[i], rows[i]);
    }
  }
  return sum;
}

Vector RowSolver::reduce(Vector row) const {
  row.resize(n_ + maxRows_);
  for (std::size_t i = 0; i < echelon_.size(); ++i) {
    if (!row.isZeroAt(pivots_[i])) {
      pollInterrupt();
      row.addMultiple(-row[pivots_[i]], echelon_[i]);
    }
  }
  return row;
}

std::optional<Vector> RowSolver::add(const Vector& row) {
  Vector reduced = reduce(row);
  reduced.set(n_ + added_++, Element::one(*field_));
  const Index pivot = reduced.firstNonzero();
  if (pivot >= n_) {
    return reduced.slice(n_, maxRows_);
  }
  reduced.resize(n_ + added_);
  echelon_.push_back(reduced.scaled(reduced[pivot].inverse()));
  pivots_.push_back(pivot);
  return std::nullopt;
}

std::optional<Vector> RowSolver::solve(const Vector& target) const {
  const Vector reduced = reduce(target);
  if (reduced.firstNonzero() < n_) {
    return std::nullopt;
  }
  return reduced.slice(n_, maxRows_).scaled(Element::minusOne(*field_));
}

}  // namespace skewcodes
