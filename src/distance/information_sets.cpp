#include "distance/information_sets.hpp"

#include <limits>
#include <numeric>

namespace skewcodes {
namespace {

// Below these, starting threads costs more than it saves. On one set of zero columns, each thread
// of a collision fills the same buckets again.
constexpr double threadedNanoseconds = 3e5;
constexpr double threadedCollisionNanoseconds = 1e6;

}  // namespace

Level InformationSet::levelAt(Index weight, Index heaviest) const {
  const Index redundancy = std::ssize(form.redundancy);
  return {form.field, form.dimension(), redundancy, weight,
          std::clamp<Index>(heaviest - weight, 0, redundancy)};
}

void InformationSet::search(LevelJob job, JoinMemory& memory) {
  const bool fillsBuckets = job.plan.method == Method::collision && job.plan.groups == 0;
  if (job.plan.nanoseconds < (fillsBuckets ? threadedCollisionNanoseconds : threadedNanoseconds)) {
    job.threads = 0;
  }
  if (job.plan.method == Method::elimination) {
    eliminateLevel(job);
    return;
  }
  if (!multiples || multiples->rowCount() < job.level.places()) {
    multiples.emplace(*form.field, form.rows, job.level.redundancy, job.level.checks);
  }
  joinLevel(job, *multiples, memory);
}

InformationSets::InformationSets(LinearCode code)
    : period_(code.period), coverage_(code.form.length(), period_) {
  add(std::move(code.form));
}

void InformationSets::add(SystematicForm form) {
  coverage_.addSet(form.information);
  sets_.emplace_back(std::move(form));
}

Index InformationSets::unseenBound() const {
  Index bound = 1;
  Index levelSum = 0;
  for (Index j = 0; j < std::ssize(sets_); ++j) {
    if (sets_[j].level == sets_[j].form.dimension()) {
      return first().form.length() + 1;
    }
    levelSum += sets_[j].level;
    bound = std::max(bound, coverage_.bound(j + 1, levelSum));
  }
  return bound;
}

InformationSets::Schedule InformationSets::schedule(Index heaviest, LevelPlanner& planner) const {
  const Index k = first().form.dimension();
  std::vector<double> costs{0};
  Schedule best{{}, std::numeric_limits<double>::infinity()};
  std::vector<Index> current;
  for (const InformationSet& set : sets_) {
    current.push_back(set.level);
    std::vector<Index> levels = current;
    Index levelSum = std::reduce(levels.begin(), levels.end());
    double cost = 0;
    for (bool isExhausted = false; !isExhausted && cost <= best.nanoseconds &&
                                   coverage_.bound(std::ssize(levels), levelSum) <= heaviest;
         ++levelSum) {
      const Index level = ++*std::min_element(levels.begin(), levels.end());
      while (std::ssize(costs) <= level) {
        costs.push_back(planner.plan(first().levelAt(std::ssize(costs), heaviest)).nanoseconds);
      }
      cost += costs[level];
      isExhausted = level == k;
    }
    if (cost < best.nanoseconds || best.levels.empty()) {
      best = {std::move(levels), cost};
    }
  }
  return best;
}

InformationSets::Schedule InformationSets::extendedSchedule(Index heaviest, LevelPlanner& planner,
                                                            const std::function<void()>& tick) {
  const Index n = first().form.length();
  const Index k = first().form.dimension();
  const Index maxSets = period_ == n ? 1 : std::clamp<Index>(ceilDiv(n, k), 8, 64);
  const double elimination = static_cast<double>(k * k) * (30 + static_cast<double>(n) / 20);
  Schedule best = schedule(heaviest, planner);
  while (std::ssize(sets_) < maxSets &&
         best.nanoseconds > 8 * elimination * static_cast<double>(sets_.size())) {
    const SystematicForm& form = first().form;
    add(systematicForm(*form.field, form.basis(), columnsByLoad(coverage_.blockLoads(), period_)));
    best = schedule(heaviest, planner);
    tick();
  }
  return best;
}

}  // namespace skewcodes
