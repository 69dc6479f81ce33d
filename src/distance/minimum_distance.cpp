#include "distance/minimum_distance.hpp"

#include <limits>
#include <numeric>

#include "distance/divisibility.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// Below this, starting threads costs more than it saves.
constexpr double threadedNanoseconds = 3e5;

struct OutOfTime {};

}  // namespace

DistanceSearch::DistanceSearch(LinearCode code, DistanceOptions options)
    : options_(std::move(options)),
      n_(code.form.length()),
      period_(code.period),
      divisor_(weightDivisor(code.form)),
      coverage_(n_, period_),
      unseenBound_(options_.knownLowerBound),
      upperBound_(n_ + 1) {
  addSet(std::move(code.form));
}

void DistanceSearch::addSet(SystematicForm form) {
  coverage_.addSet(form.information);
  sets_.push_back({std::move(form), 0, std::nullopt});
  raiseUnseenBound();
}

bool DistanceSearch::isDone() const {
  return unseenBound_ >= upperBound_ || upperBound_ < options_.giveUpBelow;
}

Level DistanceSearch::levelAt(Index weight) const {
  const SystematicForm& form = sets_[0].form;
  const Index redundancy = n_ - form.dimension();
  const Index heaviest = (upperBound_ - 1) / divisor_ * divisor_;
  return {form.field, form.dimension(), redundancy, weight,
          std::clamp<Index>(heaviest - weight, 0, redundancy)};
}

void DistanceSearch::raiseUnseenBound() {
  Index levelSum = 0;
  for (Index j = 0; j < std::ssize(sets_); ++j) {
    levelSum += sets_[j].level;
    const bool isExhausted = sets_[j].level == sets_[j].form.dimension();
    const Index bound = isExhausted ? n_ + 1 : coverage_.bound(j + 1, levelSum);
    unseenBound_ = std::max(unseenBound_, roundUp(bound));
  }
}

// It ignores the known lower bound, so that the lightest word does not depend on earlier runs.
DistanceSearch::Schedule DistanceSearch::cheapestSchedule() const {
  const Index k = sets_[0].form.dimension();
  std::vector<double> costs{0};
  Schedule best{1, std::numeric_limits<double>::infinity()};
  std::vector<Index> current;
  for (const InformationSet& set : sets_) {
    current.push_back(set.level);
    std::vector<Index> levels = current;
    Index levelSum = std::reduce(levels.begin(), levels.end());
    double cost = 0;
    for (bool isExhausted = false;
         !isExhausted && cost < best.nanoseconds &&
         roundUp(coverage_.bound(std::ssize(levels), levelSum)) < upperBound_;
         ++levelSum) {
      const Index level = ++*std::min_element(levels.begin(), levels.end());
      while (std::ssize(costs) <= level) {
        costs.push_back(planLevel(levelAt(std::ssize(costs))).nanoseconds);
      }
      cost += costs[level];
      isExhausted = level == k;
    }
    if (cost < best.nanoseconds) {
      best = {std::ssize(levels), cost};
    }
  }
  return best;
}

DistanceSearch::InformationSet& DistanceSearch::nextSet() {
  if (period_ == n_ || sets_[0].level == 0) {
    return sets_[0];
  }
  const Index k = sets_[0].form.dimension();
  const Index maxSets = std::clamp<Index>(ceilDiv(n_, k), 8, 64);
  const double elimination = static_cast<double>(k * k) * (30 + static_cast<double>(n_) / 20);
  Schedule schedule = cheapestSchedule();
  while (std::ssize(sets_) < maxSets &&
         schedule.nanoseconds > 8 * elimination * static_cast<double>(sets_.size())) {
    const SystematicForm& form = sets_[0].form;
    addSet(
        systematicForm(*form.field, form.basis(), columnsByLoad(coverage_.blockLoads(), period_)));
    schedule = cheapestSchedule();
    if (deadline_ && clock_.seconds() > *deadline_) {
      throw OutOfTime();
    }
  }
  return *std::min_element(sets_.begin(), sets_.begin() + schedule.sets,
                           [](const auto& a, const auto& b) { return a.level < b.level; });
}

void DistanceSearch::tick(const Race& race, const LevelPlan& plan) {
  if (deadline_ && clock_.seconds() > *deadline_) {
    throw OutOfTime();
  }
  progress_.update([&] {
    std::string line = text("distance: ", lowerBound(), " <= d <= ", std::min(race.lightest(), n_));
    const double doneNow = plan.nanoseconds * race.progress();
    const double left = deadline_ ? *options_.seconds - clock_.seconds()
                                  : (cheapestSchedule().nanoseconds - doneNow) * clock_.seconds() /
                                        std::max(1.0, plannedSoFar_ + doneNow);
    return text(line, ", ", timeLeft(std::max(0.0, left)));
  });
}

void DistanceSearch::searchLevel(InformationSet& set, Index weight) {
  const SystematicForm& form = set.form;
  Race race(upperBound_, divisor_, std::max(unseenBound_, options_.giveUpBelow - 1),
            options_.filter);
  const auto keepWinner = [&] {
    if (race.winner()) {
      lightestWord_ = race.winner();
      upperBound_ = race.lightest();
    }
  };
  if (weight == 1) {
    for (Index i = 0; i < form.dimension(); ++i) {
      if (form.rows[i].weight() + 1 <= race.limit(0)) {
        race.offer(0, form.basisWord(i));
      }
    }
    keepWinner();
    return;
  }
  const Level level = levelAt(weight);
  const LevelPlan plan = planLevel(level, options_.forcedMethod);
  const std::function<void()> onTick = [&] { tick(race, plan); };
  const bool isThreaded = plan.nanoseconds > threadedNanoseconds || options_.forcedMethod;
  const LevelJob job{form, level, plan, race, isThreaded ? options_.threads : 0, onTick};
  try {
    if (plan.method == Method::elimination) {
      eliminateLevel(job);
    } else {
      if (!set.multiples) {
        set.multiples.emplace(*form.field, form.rows, level.redundancy);
      }
      joinLevel(job, *set.multiples);
    }
  } catch (...) {
    keepWinner();
    throw;
  }
  keepWinner();
  plannedSoFar_ += plan.nanoseconds;
}

void DistanceSearch::prove() {
  while (!isDone()) {
    InformationSet& set = nextSet();
    if (isDone() || set.level >= options_.maxLevel) {
      return;
    }
    searchLevel(set, set.level + 1);
    // A race that ended early has not seen the whole level.
    if (isDone()) {
      return;
    }
    ++set.level;
    raiseUnseenBound();
  }
}

// Proves nothing, but finds light words far sooner than the next level would.
void DistanceSearch::sampleInformationSets() {
  const SystematicForm& first = sets_[0].form;
  const Matrix basis = first.basis();
  std::vector<Index> order(n_);
  std::iota(order.begin(), order.end(), 0);
  for (Random source(6); !isDone() && clock_.seconds() < *deadline_;) {
    for (Index i = 1; i < n_; ++i) {
      std::swap(order[i], order[source.below(i + 1)]);
    }
    InformationSet set{systematicForm(*first.field, basis, order), 0, std::nullopt};
    const double budget = 1e5 + 200 * static_cast<double>(first.dimension() * first.dimension());
    for (Index weight = 1; weight <= first.dimension() &&
                           (weight <= 2 || planLevel(levelAt(weight)).nanoseconds < budget);
         ++weight) {
      searchLevel(set, weight);
    }
  }
}

void DistanceSearch::run() {
  const auto until = [&](double share, void (DistanceSearch::*work)()) {
    deadline_ = *options_.seconds * share;
    try {
      (this->*work)();
    } catch (const OutOfTime&) {
      // The bounds so far are the answer.
    }
  };
  if (!options_.seconds) {
    prove();
    return;
  }
  // A light word also shortens the proof, so the sampling goes between two attempts at it.
  until(0.05, &DistanceSearch::prove);
  if (!isDone()) {
    until(0.35, &DistanceSearch::sampleInformationSets);
    until(1, &DistanceSearch::prove);
  }
}

}  // namespace skewcodes
