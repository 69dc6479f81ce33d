// The lines of a short code, each as one of its words, and the spaces that they span.
#pragma once

#include "codes/systematic.hpp"

namespace skewcodes {

Matrix allLines(const SystematicForm& form);

// The lines whose support contains no other. Each vanishes on k - 1 independent columns, so their
// number does not grow with the field.
Matrix minimalLines(const SystematicForm& form);

class Span {
 public:
  [[nodiscard]] Index dimension() const { return std::ssize(rows_); }
  [[nodiscard]] const Matrix& basis() const { return rows_; }

  // Stops once the dimension is `full`.
  void add(const Matrix& words, Index full);

 private:
  Matrix rows_;
  std::vector<Index> pivots_;
};

}  // namespace skewcodes
