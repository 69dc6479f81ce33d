// The subspaces of L^n for a field L with Q elements, counted and numbered by echelon forms.
#pragma once

#include <span>
#include <vector>

#include "support/basics.hpp"

namespace skewcodes {

// Entries are numbers below Q, where 0 and 1 stand for zero and one.
using DigitRow = std::vector<Integer>;

struct EchelonForm {
  std::vector<Index> pivots;  // Rising.
  std::vector<DigitRow> rows;
};

class Subspaces {
 public:
  Subspaces(Integer fieldSize, Index maxDimension);

  [[nodiscard]] const Integer& fieldSize() const { return fieldSize_; }

  // The Gaussian binomial; zero unless 0 <= dimension <= n.
  [[nodiscard]] const Integer& count(Index n, Index dimension) const;

  // A subspace of the span of the given coordinates of L^n.
  [[nodiscard]] EchelonForm at(std::span<const Index> columns, Index n, Index dimension,
                               Integer index) const;
  [[nodiscard]] Integer indexOf(std::span<const Index> columns, const EchelonForm& form) const;

 private:
  Integer fieldSize_;
  std::vector<std::vector<Integer>> binomials_;
  Integer zero_;
};

// The columns below n that are no pivots.
std::vector<Index> freeColumns(Index n, std::span<const Index> pivots);

}  // namespace skewcodes
