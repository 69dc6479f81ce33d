// The information sets of a code, and how far each has been searched.
#pragma once

#include <deque>

#include "distance/coverage.hpp"
#include "distance/level_search.hpp"

namespace skewcodes {

struct InformationSet {
  explicit InformationSet(SystematicForm systematic) : form(std::move(systematic)) {}

  // The words of one weight on this set, of which those up to `heaviest` matter.
  [[nodiscard]] Level levelAt(Index weight, Index heaviest) const;
  // The job is on this set's form. A short one runs on the calling thread.
  void search(LevelJob job, JoinMemory& memory);

  SystematicForm form;
  Index level = 0;  // All lighter words that matter have been seen.
  std::optional<RowMultiples> multiples;
};

class InformationSets {
 public:
  struct Schedule {
    std::vector<Index> levels;  // To be reached on the first sets.
    double nanoseconds;
  };

  explicit InformationSets(LinearCode code);

  [[nodiscard]] InformationSet& operator[](Index i) { return sets_[i]; }
  [[nodiscard]] const InformationSet& first() const { return sets_[0]; }

  // No word that the levels so far have not seen is lighter; n + 1 if none is left.
  [[nodiscard]] Index unseenBound() const;

  // The cheapest way to see all words up to `heaviest`, on the sets that there are.
  [[nodiscard]] Schedule schedule(Index heaviest, LevelPlanner& planner) const;
  // Adds sets first, while they cost little beside the search. `tick` runs after each.
  Schedule extendedSchedule(Index heaviest, LevelPlanner& planner,
                            const std::function<void()>& tick);

 private:
  void add(SystematicForm form);

  Index period_;
  std::deque<InformationSet> sets_;
  Coverage coverage_;
};

}  // namespace skewcodes
