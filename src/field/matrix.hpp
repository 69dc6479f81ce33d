// Gaussian elimination on packed rows. It runs on the vector kernels, which FLINT's cannot use.
#pragma once

#include <optional>
#include <span>

#include "field/vector.hpp"

namespace skewcodes {

using Matrix = std::vector<Vector>;

// Reduces the rows in place, seeking pivots among `columns` in that order, and returns the pivot
// column of each of the first rows. The remaining rows are zero on all of `columns`.
std::vector<Index> reduceOnColumns(Matrix& rows, std::span<const Index> columns);

// Leaves the reduced echelon basis of the row space, and returns its pivots.
std::vector<Index> reduceToBasis(Matrix& rows);

// A basis of the words of length n that are orthogonal to all rows.
Matrix orthogonalComplement(const Field& field, Matrix rows, Index n);

Vector combination(const Vector& coefficients, const Matrix& rows, Index n);

// Writes vectors in terms of rows that are given one by one.
class RowSolver {
 public:
  RowSolver(const Field& field, Index n, Index maxRows)
      : field_(&field), n_(n), maxRows_(maxRows) {}

  // If the row depends on the earlier ones, returns the relation, in which its coefficient is 1.
  std::optional<Vector> add(const Vector& row);

  // The maxRows coefficients that give `target`.
  [[nodiscard]] std::optional<Vector> solve(const Vector& target) const;

 private:
  // Appends room for the coefficients and clears the pivots.
  [[nodiscard]] Vector reduce(Vector row) const;

  const Field* field_;
  Index n_;
  Index maxRows_;
  Index added_ = 0;
  Matrix echelon_;
  std::vector<Index> pivots_;
};

}  // namespace skewcodes
