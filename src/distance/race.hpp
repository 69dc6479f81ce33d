// The lightest word that the tasks of one level have found.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>

#include "field/vector.hpp"

namespace skewcodes {

// Whether a word counts. Those that do not must form a subspace that the shift preserves.
using WordFilter = std::function<bool(const Vector&)>;

// Among words of equal weight, the first that the earliest task finds wins. So the winner does
// not depend on which thread is faster.
class Race {
 public:
  // Words must be lighter than `toBeat` by `granularity`. One of weight `enough` ends the race.
  Race(Index toBeat, Index granularity, Index enough, const WordFilter& filter)
      : granularity_(granularity), enough_(enough), filter_(&filter), lead_(pack(toBeat, -1)) {}

  // The greatest weight with which the task can still win; 0 if it may stop.
  [[nodiscard]] Index limit(Index task) const {
    const Index lead = lead_.load(std::memory_order_relaxed);
    const Index weight = lead >> taskBits;
    if (pack(weight, task) < lead) {
      return weight;
    }
    return weight <= enough_ ? 0 : (weight - 1) / granularity_ * granularity_;
  }

  void offer(Index task, Vector word) {
    const Index weight = word.weight();
    if (weight > limit(task) || (*filter_ && !(*filter_)(word))) {
      return;
    }
    const std::lock_guard lock(mutex_);
    if (weight <= limit(task)) {
      lead_ = pack(weight, task);
      winner_ = std::move(word);
    }
  }

  // Only once the tasks have ended.
  [[nodiscard]] const std::optional<Vector>& winner() const { return winner_; }

  void addProgress(double share) { progress_.fetch_add(share, std::memory_order_relaxed); }
  [[nodiscard]] double progress() const { return progress_; }
  [[nodiscard]] Index lightest() const { return lead_ >> taskBits; }

 private:
  static constexpr int taskBits = 32;
  static Index pack(Index weight, Index task) { return (weight << taskBits) + task + 1; }

  // Every task writes the progress and reads the lead, so they lie on different cache lines.
  alignas(64) std::atomic<double> progress_ = 0;
  std::mutex mutex_;
  std::optional<Vector> winner_;
  Index granularity_;
  Index enough_;
  const WordFilter* filter_;
  std::atomic<Index> lead_;
};

}  // namespace skewcodes
