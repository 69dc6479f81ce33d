// Lines of a code, each as one of its words, and the spaces that they span.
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

  [[nodiscard]] bool contains(const Vector& word) const { return reduced(word).isZero(); }

  // Stops once the dimension is `full`.
  void add(const Matrix& words, Index full);

 private:
  [[nodiscard]] Vector reduced(Vector word) const;

  Matrix rows_;
  std::vector<Index> pivots_;
};

// The lines of the given weight outside `lighter`, which is the span of all lighter words. There
// is no result if they are more than `limit`.
std::optional<Matrix> linesOutside(const LinearCode& code, const Span& lighter, Index weight,
                                   int threads, Index limit);

}  // namespace skewcodes
