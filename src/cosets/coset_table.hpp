// The weight of every coset of a linear code, in a table that is indexed by syndromes.
#pragma once

#include <functional>

#include "field/matrix.hpp"

namespace skewcodes {

// A syndrome has the number whose digits in base q, from the lowest up, are the numbers of its
// entries. The weight of a coset is the least number of columns of the check matrix that combine
// to its syndrome.
class CosetTable {
 public:
  // `checks` are independent rows, and at least one. The work stops as soon as no coset is known
  // to need more than `enough` columns; unless that is 0, the weights are then only upper bounds.
  CosetTable(const Matrix& checks, int threads, Index enough = 0);

  [[nodiscard]] const Field& field() const { return columns_[0].field(); }
  [[nodiscard]] Index fieldSize() const { return q_; }
  [[nodiscard]] Index length() const { return std::ssize(columns_); }
  [[nodiscard]] Index redundancy() const { return columns_[0].size(); }
  [[nodiscard]] const std::vector<Byte>& weights() const { return weights_; }
  [[nodiscard]] Index greatestWeight() const;

  [[nodiscard]] Index sum(Index syndrome, Index other) const {
    return p_ == 2 ? syndrome ^ other : sumByDigits(syndrome, other);
  }
  // Entry c is the syndrome of the word that has the element with the number c at the position.
  [[nodiscard]] std::vector<Index> syndromesAt(Index position) const;

  // A lightest word of a heaviest coset. The weights must be exact.
  [[nodiscard]] Vector deepHole() const;

 private:
  [[nodiscard]] Index sumByDigits(Index syndrome, Index other) const;
  std::vector<bool> startFromUnitColumns();
  void allowColumn(Index position, int threads, const std::function<void()>& tick);

  Matrix columns_;
  Index p_ = 0;
  Index q_ = 0;
  std::vector<Byte> weights_;
};

// `lowerBound` must be proved. The work ends early if the radius meets it.
Index coveringRadius(Matrix checks, Index lowerBound, int threads);

// The greatest sum of the weights of q cosets whose syndromes differ only in the first entry.
Index heaviestLine(const CosetTable& table);

}  // namespace skewcodes
