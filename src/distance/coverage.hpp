// What finished levels on several information sets prove about the words not yet seen: see
// "Levels on information sets" in the manual's chapter "Why the results are exact".
#pragma once

#include "support/basics.hpp"

namespace skewcodes {

// A word none of whose shifts was seen has more than levels[j] nonzeros in each shift of set j.
// Summed over sets and shifts, that asks for a number of hits. A column gives as many as there
// are set members in its block, so the word needs at least as many columns as the fullest blocks
// take to reach the sum. This is ceil((w+1) n / k) for one block, and at least the bound of
// Brouwer and Zimmermann for blocks of one column.
class Coverage {
 public:
  Coverage(Index n, Index period) : period_(period), loads_(n / period) {}

  void addSet(const std::vector<Index>& information);

  [[nodiscard]] Index setCount() const { return std::ssize(histograms_); }
  [[nodiscard]] const std::vector<Index>& blockLoads() const { return loads_; }

  // From the first `sets` sets, whose levels add up to `levelSum`. n + 1 if no word is left.
  [[nodiscard]] Index bound(Index sets, Index levelSum) const;

 private:
  Index period_;
  std::vector<Index> loads_;
  // After each set: the loads that occur, falling, and how many columns have them.
  std::vector<std::vector<std::pair<Index, Index>>> histograms_;
};

}  // namespace skewcodes
