// How to visit the light words of one level. Plans use fixed costs, those of AVX2, and never the
// machine, because the plan decides which of several lightest words is found.
#pragma once

#include <array>
#include <map>
#include <optional>

#include "distance/level.hpp"
#include "field/vector.hpp"

namespace skewcodes {

enum class Method {
  scan,        // Weigh every word, many in one vector.
  collision,   // Weigh only the words that vanish on some columns.
  elimination  // Solve for the coefficients; the cost does not grow with the field.
};

struct LevelPlan {
  Method method = Method::elimination;
  // A word's first and last nonzeros come from tables, and those between them from a loop.
  Index firstRows = 0;
  Index lastRows = 0;
  // Any word of interest has `zeros` zeros in one of `groups` groups of redundancy columns. With
  // no groups, they are the first of the level's known columns.
  Index zeros = 0;
  Index groups = 0;
  Index stripes = 1;  // About the number of tasks for each set of zero columns.
  double nanoseconds = 0;
};

// With fewer sets of zero columns, a thread keeps its table from one task to the next.
inline constexpr Index fewZeroSets = 8;

struct PlanRules {
  // Used wherever it applies. Tests force each method on small codes.
  std::optional<Method> forced;
  // Rules out elimination, which may offer a basis in place of all words of a subspace.
  bool offersEachWord = false;
};

LevelPlan planLevel(const Level& level, const PlanRules& rules = {});

// Keeps the plans of levels without checks or earliest places, for one field and one set of rules.
class LevelPlanner {
 public:
  explicit LevelPlanner(PlanRules rules = {}) : rules_(rules) {}

  const LevelPlan& plan(const Level& level);

 private:
  PlanRules rules_;
  std::map<std::array<Index, 4>, LevelPlan> plans_;
};

// The table of a collision has 2^bits buckets.
int bucketBits(const Field& field, Index zeros, Index groups, double entries);

// The sets of columns on which the plan looks for zeros; one empty set for a scan.
std::vector<std::vector<Index>> zeroSets(const Level& level, const LevelPlan& plan);

// The first of those sets on which the redundancy is zero, or nothing.
std::optional<std::vector<Index>> firstZeroSet(const Level& level, const LevelPlan& plan,
                                               const Vector& redundancy);

}  // namespace skewcodes
