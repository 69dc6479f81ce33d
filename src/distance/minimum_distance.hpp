// The exact minimum distance of a linear code, with a word that has it.
#pragma once

#include <deque>

#include "distance/coverage.hpp"
#include "distance/level_search.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace skewcodes {

struct DistanceOptions {
  int threads = 0;  // As for runTasks. With threads, long runs show progress.
  Index knownLowerBound = 1;
  Index giveUpBelow = 0;  // A lighter word ends the run.
  Index maxLevel = maxDegree;
  std::optional<double> seconds;
  WordFilter filter;
  std::optional<Method> forcedMethod;
};

// Raises the level on one information set after another until the bounds meet. They stay valid
// if run() is interrupted. The dimension is positive.
class DistanceSearch {
 public:
  DistanceSearch(LinearCode code, DistanceOptions options);

  void run();

  [[nodiscard]] Index lowerBound() const { return std::min(unseenBound_, upperBound_); }
  // n + 1 until a word has passed the filter.
  [[nodiscard]] Index upperBound() const { return upperBound_; }
  [[nodiscard]] const std::optional<Vector>& lightestWord() const { return lightestWord_; }

 private:
  struct InformationSet {
    SystematicForm form;
    Index level = 0;
    std::optional<RowMultiples> multiples;
  };
  struct Schedule {
    Index sets;  // How many of the sets take turns.
    double nanoseconds;
  };

  [[nodiscard]] bool isDone() const;
  [[nodiscard]] Index roundUp(Index weight) const { return ceilDiv(weight, divisor_) * divisor_; }
  [[nodiscard]] Level levelAt(Index weight) const;
  [[nodiscard]] Schedule cheapestSchedule() const;
  InformationSet& nextSet();
  void addSet(SystematicForm form);
  void searchLevel(InformationSet& set, Index weight);
  void raiseUnseenBound();
  void prove();
  void sampleInformationSets();
  void tick(const Race& race, const LevelPlan& plan);

  DistanceOptions options_;
  Index n_;
  Index period_;
  Index divisor_;
  std::deque<InformationSet> sets_;
  Coverage coverage_;
  Index unseenBound_;
  Index upperBound_;
  std::optional<Vector> lightestWord_;

  Stopwatch clock_;
  std::optional<double> deadline_;
  double plannedSoFar_ = 0;
  ProgressLine progress_;
};

}  // namespace skewcodes
