// The methods that offer a race every word of one level that could win it.
#pragma once

#include "codes/systematic.hpp"
#include "distance/combinations.hpp"
#include "distance/level_plan.hpp"
#include "distance/race.hpp"

namespace skewcodes {

struct LevelJob {
  const SystematicForm& form;
  Level level;
  LevelPlan plan;
  Race& race;
  int threads;  // As for runTasks.
  const std::function<void()>& tick;
};

// Method::scan and Method::collision.
void joinLevel(const LevelJob& job, const RowMultiples& multiples);

// Method::elimination, for an information weight of 2 or more.
void eliminateLevel(const LevelJob& job);

}  // namespace skewcodes
