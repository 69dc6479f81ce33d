// What receives the words of a level, and the race for the lightest of them.
#pragma once

#include <array>
#include <atomic>
#include <functional>
#include <mutex>
#include <optional>

#include "field/vector.hpp"

namespace skewcodes {

// The tasks of a level call it side by side.
class WordSink {
 public:
  WordSink() = default;
  WordSink(const WordSink&) = delete;
  WordSink& operator=(const WordSink&) = delete;
  virtual ~WordSink() = default;

  // The greatest weight that still matters in this task; 0 if it may stop.
  [[nodiscard]] virtual Index limit(Index task) const = 0;
  // A nonzero word of the code.
  virtual void offer(Index task, Vector word) = 0;

  void addProgress(double share) { progress_.fetch_add(share, std::memory_order_relaxed); }
  // In levels.
  [[nodiscard]] double progress() const { return progress_; }

 private:
  // Every task writes this and reads the limit, so they lie on different cache lines.
  alignas(64) std::atomic<double> progress_ = 0;
  [[maybe_unused]] std::array<Byte, 56> padding_{};
};

// Whether a word counts. Those that do not must form a subspace that the shift preserves.
using WordFilter = std::function<bool(const Vector&)>;

// All weights up to `enough` rank alike, and such a word ends the race. Among words of equal rank,
// the first that the earliest task finds wins. So the winner does not depend on which thread is
// faster.
class Race final : public WordSink {
 public:
  // Words must be lighter than `toBeat`, and their weights are multiples of `granularity`.
  Race(Index toBeat, Index granularity, Index enough, const WordFilter& filter)
      : granularity_(granularity),
        enough_(std::min(enough, toBeat - 1)),
        filter_(&filter),
        lead_(pack(toBeat, -1)) {}

  [[nodiscard]] Index limit(Index task) const override {
    const Index lead = lead_.load(std::memory_order_relaxed);
    const Index rank = lead >> taskBits;
    if (pack(rank, task) < lead) {
      return rank;
    }
    return rank <= enough_ ? 0 : (rank - 1) / granularity_ * granularity_;
  }

  void offer(Index task, Vector word) override {
    const Index weight = word.weight();
    if (weight > limit(task) || (*filter_ && !(*filter_)(word))) {
      return;
    }
    const std::lock_guard lock(mutex_);
    if (weight <= limit(task)) {
      lead_ = pack(std::max(weight, enough_), task);
      winner_ = std::move(word);
    }
  }

  // Only once the tasks have ended.
  [[nodiscard]] const std::optional<Vector>& winner() const { return winner_; }
  [[nodiscard]] bool endedEarly() const { return leadingRank() <= enough_; }

  [[nodiscard]] Index leadingRank() const { return lead_ >> taskBits; }

 private:
  static constexpr int taskBits = 32;
  static Index pack(Index rank, Index task) { return (rank << taskBits) + task + 1; }

  std::mutex mutex_;
  std::optional<Vector> winner_;
  Index granularity_;
  Index enough_;
  const WordFilter* filter_;
  std::atomic<Index> lead_;
};

}  // namespace skewcodes
