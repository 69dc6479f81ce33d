#include "distance/level_plan.hpp"

#include <cmath>

#include "distance/sliced.hpp"
#include "support/combinatorics.hpp"

namespace skewcodes {
namespace {

constexpr double maxTableBytes = 48e6;
constexpr double maxZeroSets = 2e5;
constexpr double cacheBytes = 1e6;

double units(const Level& level) { return level.field->size().get_d() - 1; }

double combinationCount(const Level& level, Index among, Index rows) {
  return approximateBinomial(among, rows) * std::pow(units(level), static_cast<double>(rows));
}

// With this many columns, some group has `zeros` zeros by the pigeonhole principle.
Index columnsNeeded(const Level& level, Index zeros, Index groups) {
  return level.nonzeros + groups * (zeros - 1) + 1;
}

double zeroSetCount(const Level& level, Index zeros, Index groups) {
  const Index columns = columnsNeeded(level, zeros, groups);
  const Index larger = columns % groups;
  return static_cast<double>(larger) * approximateBinomial(columns / groups + 1, zeros) +
         static_cast<double>(groups - larger) * approximateBinomial(columns / groups, zeros);
}

// Enough tasks for many cores, but none so short that its setting up would show.
Index stripeCount(double work, double setUp, double zeroSets) {
  return std::lround(std::max(1.0, std::min(work / (10 * setUp + 5e4), 256 / zeroSets)));
}

LevelPlan planElimination(const Level& level) {
  const Index solved = std::max<Index>(0, level.weight - 2);
  const double supports = approximateBinomial(level.dimension, level.weight);
  const double perEntry = 12.0 * static_cast<double>(level.field->elementSize());
  LevelPlan plan;
  plan.nanoseconds = supports *
                     approximateBinomial(std::min(level.redundancy, level.nonzeros + solved),
                                         std::min(level.redundancy, solved)) *
                     (300 + perEntry * static_cast<double>(level.redundancy));
  plan.stripes = stripeCount(plan.nanoseconds, supports, 1);
  return plan;
}

// The sizes that one way of splitting a word's rows leads to.
class Split {
 public:
  Split(const Level& level, Index firstRows, Index lastRows)
      : level_(&level),
        firstRows_(firstRows),
        lastRows_(lastRows),
        width_(static_cast<double>(SliceShape(*level.field, level.redundancy).width())) {
    const Index k = level.dimension;
    const Index w = level.weight;
    firstTable_ = combinationCount(level, k - w + firstRows, firstRows);
    lastTable_ = combinationCount(level, k - w + lastRows, lastRows);
    probes_ = combinationCount(level, k - lastRows, w - lastRows) / units(level);
    const Index ends = firstRows + lastRows;
    middles_ = combinationCount(level, k - ends, w - ends) / units(level);
    words_ = wordCount(level);
  }

  [[nodiscard]] bool fitsMemory() const {
    return std::max(firstTable_, lastTable_) * width_ * sizeof(Lane) <= maxTableBytes;
  }

  [[nodiscard]] LevelPlan scan() const {
    const double work = words_ * width_ * 0.016 + probes_ * (1 + width_ / 4) + middles_ * 40;
    return finish({Method::scan, firstRows_, lastRows_}, work, middles_ * 3, 1);
  }

  [[nodiscard]] LevelPlan collision(Index zeros, Index groups, double sets) const {
    const double keys = std::pow(units(*level_) + 1, static_cast<double>(zeros));
    const double bytes = (lastTable_ + 8 * std::min(keys, lastTable_)) * width_ * sizeof(Lane);
    const double slowdown = bytes < cacheBytes ? 1 : (bytes < 16 * cacheBytes ? 1.6 : 4);
    const double work =
        (probes_ * (1.2 + width_ * 0.35) + words_ / keys * width_ * 0.03) * slowdown +
        middles_ * 50;
    const double setUp = lastTable_ * (2 + width_ * 0.6) * slowdown +
                         std::min(keys, lastTable_) * 8 + middles_ * 3 + 500;
    return finish({Method::collision, firstRows_, lastRows_, zeros, groups}, work, setUp, sets);
  }

 private:
  [[nodiscard]] LevelPlan finish(LevelPlan plan, double work, double setUp, double sets) const {
    plan.stripes = stripeCount(work, setUp, sets);
    const double multiples = combinationCount(*level_, level_->dimension, 1) * (15 + 4 * width_);
    plan.nanoseconds = sets * (work + setUp * static_cast<double>(plan.stripes)) +
                       (firstTable_ + lastTable_) * width_ + multiples;
    return plan;
  }

  const Level* level_;
  Index firstRows_;
  Index lastRows_;
  double width_;
  double firstTable_;
  double lastTable_;
  double probes_;
  double middles_;
  double words_;
};

struct Cover {
  Index zeros;
  Index groups;
  double sets;
};

// For each number of zeros, the grouping with the fewest sets.
std::vector<Cover> coversOf(const Level& level) {
  std::vector<Cover> covers;
  const Index spare = level.redundancy - level.nonzeros - 1;
  const Index maxZeros = std::lround(24 / std::log2(units(level) + 1));
  for (Index zeros = 1; zeros - 1 <= spare && zeros <= maxZeros; ++zeros) {
    Cover best{zeros, 1, zeroSetCount(level, zeros, 1)};
    for (Index groups = 2; zeros > 1 && groups * (zeros - 1) <= spare; ++groups) {
      if (const double sets = zeroSetCount(level, zeros, groups); sets < best.sets) {
        best = {zeros, groups, sets};
      }
    }
    if (best.sets <= maxZeroSets) {
      covers.push_back(best);
    }
  }
  return covers;
}

}  // namespace

double wordCount(const Level& level) {
  return combinationCount(level, level.dimension, level.weight) / units(level);
}

LevelPlan planLevel(const Level& level, std::optional<Method> forced) {
  LevelPlan best = planElimination(level);
  if (!isSliceable(*level.field) || forced == Method::elimination) {
    return best;
  }
  const auto consider = [&](const LevelPlan& plan) {
    const bool isForced = plan.method == forced;
    if (isForced != (best.method == forced) ? isForced : plan.nanoseconds < best.nanoseconds) {
      best = plan;
    }
  };
  const Index tabled = level.weight - 1;
  if (const Split even(level, tabled / 2, tabled - tabled / 2); even.fitsMemory()) {
    consider(even.scan());
  }
  // Most codes of a search end here, and more planning would cost more than it saves.
  if (best.nanoseconds < 3e4 && !forced) {
    return best;
  }
  const std::vector<Cover> covers = coversOf(level);
  for (Index lastRows = 0; lastRows <= tabled && Split(level, 0, lastRows).fitsMemory();
       ++lastRows) {
    for (Index firstRows = 0; firstRows + lastRows <= tabled; ++firstRows) {
      const Split split(level, firstRows, lastRows);
      if (!split.fitsMemory()) {
        break;
      }
      consider(split.scan());
      for (const Cover& cover : covers) {
        consider(split.collision(cover.zeros, cover.groups, cover.sets));
      }
    }
  }
  return best;
}

std::vector<std::vector<Index>> zeroSets(const Level& level, const LevelPlan& plan) {
  if (plan.method != Method::collision) {
    return {{}};
  }
  const Index columns = columnsNeeded(level, plan.zeros, plan.groups);
  std::vector<std::vector<Index>> sets;
  for (Index group = 0; group < plan.groups; ++group) {
    forEachSubset(group * columns / plan.groups, (group + 1) * columns / plan.groups, plan.zeros,
                  [&](const std::vector<Index>& set) {
                    sets.push_back(set);
                    return true;
                  });
  }
  return sets;
}

}  // namespace skewcodes
