// The two ways to go through the codes of a problem, cut into numbered pieces.
#pragma once

#include <atomic>
#include <memory>

#include "search/problem.hpp"

namespace skewcodes {

// For each dimension, the distance that a code must reach to matter. All workers share it.
class Thresholds {
 public:
  Thresholds(Index n, Index minDistance) : values_(n + 1) {
    std::fill(values_.begin(), values_.end(), minDistance);
  }

  Index operator[](Index dimension) const {
    return values_[dimension].load(std::memory_order_relaxed);
  }
  void raise(Index dimension, Index distance) {
    Index known = (*this)[dimension];
    while (known < distance && !values_[dimension].compare_exchange_weak(known, distance)) {
    }
  }

  // The exact distance of the code of g if it reaches its threshold, which it then raises.
  std::optional<Index> measure(const Polynomial& g);

 private:
  std::vector<std::atomic<Index>> values_;
};

// One worker's state. It looks at the candidates numbered [begin, end).
using Walker = std::function<void(Index begin, Index end, BestTable& found)>;

using Families = std::deque<CodeFamily>;

class Explorer {
 public:
  Explorer() = default;
  Explorer(const Explorer&) = delete;
  Explorer& operator=(const Explorer&) = delete;
  virtual ~Explorer() = default;

  [[nodiscard]] virtual Index candidateCount() const = 0;
  [[nodiscard]] virtual Walker newWalker(Thresholds& thresholds) const = 0;
};

inline constexpr Index maxCandidates = Index{1} << 62;

// The problem and the families outlive the explorer.
std::unique_ptr<Explorer> exhaustiveExplorer(const SearchProblem& problem,
                                             const Families& families);
std::unique_ptr<Explorer> samplingExplorer(const SearchProblem& problem, const Families& families);

// Remembers recent codes of slots, in a fixed amount of memory.
class ComponentCache {
 public:
  ComponentCache() : entries_(size) {}

  // The reference lasts until the next call.
  const std::optional<Polynomial>& codeAt(const Slot& slot, Index codeSize, Index number);

 private:
  static constexpr Word size = 1U << 15U;
  struct Entry {
    const Slot* slot;
    Index codeSize;
    Index number;
    std::optional<Polynomial> code;
  };
  std::vector<std::unique_ptr<Entry>> entries_;
};

}  // namespace skewcodes
