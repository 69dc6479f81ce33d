// Tuples with one choice from each of several graded sets, counted and numbered by total grade.
#pragma once

#include <vector>

#include "support/basics.hpp"

namespace skewcodes {

// Choices of size s have the grade s * unit, and there are counts[s] of them.
struct GradedSet {
  Index unit;
  std::vector<Integer> counts;
};

struct Choice {
  Index size;
  Integer index;
};

// The number of tuples of each total grade up to maxGrade.
std::vector<Integer> countByGrade(const std::vector<GradedSet>& sets, Index maxGrade);

// Numbers the tuples whose total grade is wanted, in lexicographic order.
class GradedProduct {
 public:
  GradedProduct(std::vector<GradedSet> sets, const std::vector<Index>& wantedGrades);

  [[nodiscard]] const Integer& count() const { return completions(0, 0); }
  // The ways to choose from set `first` on, when the earlier choices have the grade `used`.
  [[nodiscard]] const Integer& completions(std::size_t first, Index used) const {
    return used < std::ssize(completions_[first]) ? completions_[first][used] : zero_;
  }

  [[nodiscard]] std::vector<Choice> at(Integer index) const;
  [[nodiscard]] Integer indexOf(const std::vector<Choice>& choices) const;

 private:
  std::vector<GradedSet> sets_;
  std::vector<std::vector<Integer>> completions_;
  Integer zero_;
};

}  // namespace skewcodes
