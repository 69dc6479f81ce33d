// How to visit the light words of one information weight. Plans use fixed costs and never the
// machine, because the plan decides which of several lightest words is found.
#pragma once

#include <optional>

#include "field/field.hpp"

namespace skewcodes {

struct Level {
  const Field* field;
  Index dimension;
  Index redundancy;
  Index weight;    // On the information set.
  Index nonzeros;  // The most that a word of interest has on the redundancy.
};

enum class Method {
  scan,        // Weigh every word, many in one vector.
  collision,   // Weigh only the words that vanish on some columns.
  elimination  // Solve for the coefficients; the cost does not grow with the field.
};

struct LevelPlan {
  Method method = Method::elimination;
  // A word's first and last rows come from tables, and the rows between them from a loop.
  Index firstRows = 0;
  Index lastRows = 0;
  // Any word of interest has `zeros` zeros in one of `groups` groups of redundancy columns.
  Index zeros = 0;
  Index groups = 0;
  Index stripes = 1;  // Tasks for each set of zero columns.
  double nanoseconds = 0;
};

// A forced method is used wherever it applies. Tests force each on small codes.
LevelPlan planLevel(const Level& level, std::optional<Method> forced = {});

// The sets of columns on which the plan looks for zeros; one empty set for a scan.
std::vector<std::vector<Index>> zeroSets(const Level& level, const LevelPlan& plan);

// The words of the level, up to scalars.
double wordCount(const Level& level);

}  // namespace skewcodes
