// Visits each light word of a code once, up to scalars and perhaps shifts.
#pragma once

#include "distance/information_sets.hpp"
#include "distance/spread.hpp"

namespace skewcodes {

// For a nonzero code over a field that can be sliced.
class LightSearch {
 public:
  // One thread at a time calls it. The word stands for period() / shares lines of the code.
  using Visit = std::function<void(const Vector& word, Index shares)>;

  // Without `usesStages`, it takes the cheaper way.
  LightSearch(const LinearCode& code, Index heaviest, std::optional<bool> usesStages);

  [[nodiscard]] Index period() const { return stage_ != nullptr ? order_->period() : 1; }
  [[nodiscard]] double nanoseconds() const {
    return stage_ != nullptr ? stage_->nanoseconds : schedule_.nanoseconds;
  }

  void run(int threads, const Visit& visit);

 private:
  [[nodiscard]] bool isInEarlierSet(const Vector& word, Index set);

  Index heaviest_;
  LevelPlanner levelPlanner_;
  InformationSets sets_;
  InformationSets::Schedule schedule_;
  std::optional<ShiftOrder> order_;
  StagePlanner planner_;
  const Stage* stage_ = nullptr;
};

// The progress line of all searches for light words.
std::string describeLightProgress(double share, double seconds);

}  // namespace skewcodes
