// The methods that offer a sink every word of one level that is within its limit.
#pragma once

#include "codes/systematic.hpp"
#include "distance/bucket_table.hpp"
#include "distance/level_plan.hpp"
#include "distance/race.hpp"

namespace skewcodes {

struct LevelJob {
  const SystematicForm& form;
  PlaceRows placeRows;  // Row k + j stands for redundancy column j.
  const Level& level;
  const LevelPlan& plan;
  WordSink& sink;
  int threads;  // As for runTasks.
  const std::function<void()>& tick;
  // Otherwise a word may come several times, and words of other levels may come too.
  bool offersEachOnce = false;

  // The word that agrees with a vector over the places on the information set.
  [[nodiscard]] Vector wordOf(const Vector& pattern) const {
    Vector message(*form.field, level.dimension);
    for (Index place = 0; place < pattern.size(); ++place) {
      if (const Index row = rowOf(placeRows, place); row < level.dimension) {
        form.field->copy(message.data(row), pattern.data(place));
      }
    }
    return form.encode(message);
  }
};

// The storage of a join, which the next one can use again.
struct JoinMemory {
  struct ForThread {
    BucketTable buckets;
    SlicedRows middle;
    SlicedRows probes;
    PaddedVector<Lane> keys;
    std::vector<Index> places;
    std::vector<Index> units;
  };

  Combinations first;
  Combinations last;
  std::vector<ForThread> threads;
};

// Method::scan and Method::collision.
void joinLevel(const LevelJob& job, const RowMultiples& multiples, JoinMemory& memory);

// Method::elimination, for a weight of 2 or more.
void eliminateLevel(const LevelJob& job);

}  // namespace skewcodes
