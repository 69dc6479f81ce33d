// A sum is no better than any of its parts. So the walk takes one summand after another, the most
// promising first, and leaves a path as soon as its partial sum has a word that is too light.
#include "derivations/best_sum.hpp"

#include <atomic>
#include <mutex>

#include "distance/minimum_distance.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// The exact distance if it is at least `needed`, and else 0. The zero code gets length + 1.
Index distanceFrom(const SumProblem& problem, Matrix basis, Index needed, DistanceMemory& memory) {
  if (basis.empty()) {
    return problem.length + 1;
  }
  DistanceOptions options;
  options.giveUpBelow = needed;
  options.memory = &memory;
  DistanceSearch search(
      linearCode(*problem.field, std::move(basis), problem.length, problem.period),
      std::move(options));
  search.run();
  return search.upperBound() < needed ? 0 : search.upperBound();
}

void runWithProgress(const SumProblem& problem, Index tasks, const std::string& subject,
                     const std::function<void(Index, DistanceMemory&)>& work) {
  std::vector<DistanceMemory> memories(std::max(1, problem.threads));
  ProgressLine line;
  std::atomic<Index> done = 0;
  runTasks(
      tasks, problem.threads,
      [&](int worker, Index task) {
        work(task, memories[worker]);
        ++done;
      },
      [&] { line.update([&] { return text(subject, ": ", done.load(), " of ", tasks); }); });
}

// No sum through a step has a distance above its promise.
struct Step {
  Index position;
  Index promise;
};

// For each list and each dimension that is still missing there, the steps by falling promise.
class Steps {
 public:
  explicit Steps(const SumProblem& problem) : problem_(&problem), steps_(problem.lists.size()) {
    const Index highest = *std::max_element(problem.dimensions.begin(), problem.dimensions.end());
    for (Index level = std::ssize(steps_) - 1; level >= 0; --level) {
      const std::vector<Index> distances = distancesAlone(problem.lists[level]);
      for (Index missing = 0; missing <= highest; ++missing) {
        pollInterrupt();
        steps_[level].push_back(collect(level, missing, distances));
      }
    }
  }

  [[nodiscard]] const std::vector<Step>& at(Index level, Index missing) const {
    return steps_[level][missing];
  }

 private:
  // With one list the summands are the sums, and the walk measures them.
  [[nodiscard]] std::vector<Index> distancesAlone(const std::vector<Summand>& list) const {
    std::vector<Index> distances(list.size(), problem_->length);
    if (steps_.size() > 1) {
      runWithProgress(
          *problem_, std::ssize(list), "components", [&](Index i, DistanceMemory& memory) {
            distances[i] = distanceFrom(*problem_, list[i].basis(), problem_->minDistance, memory);
          });
    }
    return distances;
  }

  [[nodiscard]] Index bestPromise(Index level, Index missing) const {
    if (level == std::ssize(steps_)) {
      return missing == 0 ? problem_->length : 0;
    }
    return missing < 0 || at(level, missing).empty() ? 0 : at(level, missing).front().promise;
  }

  [[nodiscard]] std::vector<Step> collect(Index level, Index missing,
                                          const std::vector<Index>& distances) const {
    std::vector<Step> steps;
    for (Index i = 0; i < std::ssize(distances); ++i) {
      const Index rest = missing - problem_->lists[level][i].dimension;
      const Index promise = std::min(distances[i], bestPromise(level + 1, rest));
      if (promise >= problem_->minDistance) {
        steps.push_back({i, promise});
      }
    }
    std::stable_sort(steps.begin(), steps.end(),
                     [](const Step& a, const Step& b) { return a.promise > b.promise; });
    return steps;
  }

  const SumProblem* problem_;
  std::vector<std::vector<std::vector<Step>>> steps_;
};

// The walk for one dimension. Of the best sums, the one with the least ranks wins. A path that
// could still become that one is never asked for more than the best distance so far, so the order
// in which threads report does not matter.
class Walk {
 public:
  Walk(const SumProblem& problem, const Steps& steps) : problem_(&problem), steps_(&steps) {}

  BestSum run(Index dimension) {
    runWithProgress(*problem_, std::ssize(steps_->at(0, dimension)), text("dimension ", dimension),
                    [&](Index rank, DistanceMemory& memory) {
                      take({{}, {}, {}, dimension}, rank, memory);
                    });
    return best_;
  }

 private:
  struct Path {
    std::vector<Index> ranks;  // Of its steps, each among those that it could have taken.
    std::vector<Index> choice;
    Matrix basis;
    Index missing;
  };

  Index needed(const std::vector<Index>& ranks) {
    const std::lock_guard lock(mutex_);
    const bool tieMatters = problem_->countsTies || ranks < bestRanks_;
    return std::max(problem_->minDistance, best_.distance + (tieMatters ? 0 : 1));
  }

  void report(const Path& path, Index distance) {
    const std::lock_guard lock(mutex_);
    if (distance < best_.distance) {
      return;
    }
    best_.count = distance > best_.distance ? 1 : best_.count + 1;
    if (distance > best_.distance || path.ranks < bestRanks_) {
      best_.distance = distance;
      best_.choice = path.choice;
      bestRanks_ = path.ranks;
    }
  }

  // Returns false if this step promises too little, and so do those of higher rank.
  bool take(Path path, Index rank, DistanceMemory& memory) {
    pollInterrupt();
    const Index level = std::ssize(path.ranks);
    const Step step = steps_->at(level, path.missing)[rank];
    path.ranks.push_back(rank);
    const Index least = needed(path.ranks);
    if (step.promise < least) {
      return false;
    }
    const Summand& summand = problem_->lists[level][step.position];
    const bool isNewSum = !path.basis.empty() && summand.dimension > 0;
    path.choice.push_back(step.position);
    path.missing -= summand.dimension;
    for (Vector& row : summand.basis()) {
      path.basis.push_back(std::move(row));
    }
    if (level + 1 == std::ssize(problem_->lists)) {
      if (const Index distance = distanceFrom(*problem_, path.basis, least, memory)) {
        report(path, distance);
      }
    } else if (!isNewSum || distanceFrom(*problem_, path.basis, least, memory) > 0) {
      const Index count = std::ssize(steps_->at(level + 1, path.missing));
      for (Index next = 0; next < count && take(path, next, memory);) {
        ++next;
      }
    }
    return true;
  }

  const SumProblem* problem_;
  const Steps* steps_;
  std::mutex mutex_;
  BestSum best_;
  std::vector<Index> bestRanks_;
};

}  // namespace

std::vector<BestSum> bestSums(const SumProblem& problem) {
  std::vector<BestSum> results;
  if (!problem.dimensions.empty()) {
    const Steps steps(problem);
    for (const Index dimension : problem.dimensions) {
      results.push_back(Walk(problem, steps).run(dimension));
    }
  }
  return results;
}

}  // namespace skewcodes
