// One shift of each word is enough: see "The cycle lemma" in the manual's chapter "Why the results
// are exact". A word is spread for D if, for every t, its first t positions in all blocks together
// hold at most t D / period nonzeros. Each word of weight at most D has a shift that is.
#pragma once

#include <array>
#include <map>

#include "codes/systematic.hpp"
#include "distance/level_plan.hpp"

namespace skewcodes {

// The columns by position, counted from the first information column, and then by block.
class ShiftOrder {
 public:
  // Nothing if the period is 1, or if the redundancy of the form is in another order.
  static std::optional<ShiftOrder> of(const SystematicForm& form, Index period);

  [[nodiscard]] Index period() const { return period_; }
  // As in LevelJob, for all columns.
  [[nodiscard]] const std::vector<Index>& placeRows() const { return placeRows_; }
  // The redundancy columns before the last information column, which every window holds.
  [[nodiscard]] Index leastChecks() const { return leastChecks_; }

  // How many of the shifts of a word are spread for D; 0 unless the word itself is.
  [[nodiscard]] Index spreadShifts(const Vector& word, Index heaviest) const;

 private:
  ShiftOrder(Index period, Index origin) : period_(period), origin_(origin) {}

  [[nodiscard]] Index positionOf(Index column) const { return floorMod(column - origin_, period_); }

  Index period_;
  Index origin_;
  Index leastChecks_ = 0;
  std::vector<Index> placeRows_;
};

// The levels of one window that together hold every word that is spread for one D.
struct Stage {
  struct Step {
    Level level;
    LevelPlan plan;
  };

  std::vector<Step> steps;
  double nanoseconds = 0;
};

struct StageRules : PlanRules {
  Index leastWeight = 1;  // Lower levels are left out.
  // Tests choose the window, as the number of further checks.
  std::optional<Index> forcedChecks = {};
};

// Plans are kept for all codes of one field and one set of rules.
class StagePlanner {
 public:
  const Stage& stage(const SystematicForm& form, const ShiftOrder& order, Index heaviest,
                     const StageRules& rules);

 private:
  std::map<std::array<Index, 5>, Stage> stages_;
};

}  // namespace skewcodes
