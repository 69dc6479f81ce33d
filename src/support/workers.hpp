// Threads, and how long work is stopped.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "support/basics.hpp"

namespace skewcodes {

// Throws Interrupted if the calling thread should stop. Every long loop calls it.
void pollInterrupt();

// While it lives, pollInterrupt on this thread asks `shouldStop` instead of the test before it.
class InterruptScope {
 public:
  explicit InterruptScope(std::function<bool()> shouldStop);
  ~InterruptScope();
  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;

 private:
  std::function<bool()> shouldStop_;
  const std::function<bool()>* outer_;
};

// The cores that this process may use.
int availableThreads();

// Runs work(0), ..., work(threads - 1) side by side. The caller polls for interrupts and calls
// `tick` meanwhile. The first exception stops the workers and is thrown again after they end.
void runWorkers(int threads, const std::function<void(int)>& work,
                const std::function<void()>& tick = {});

// Hands out the tasks 0, 1, ... in order as work(worker, task). With no threads, the caller does
// them all itself as worker 0, which suits short jobs and jobs inside a worker.
void runTasks(Index tasks, int threads, const std::function<void(int, Index)>& work,
              const std::function<void()>& tick = {});

namespace detail {
void runDetached(std::function<void()> work);
}

// For a library call that cannot poll. If `isLong`, it runs on a thread that an interrupt leaves
// behind, so `work` must own all the data that it touches.
template <class Work>
auto runAbandonable(bool isLong, Work work) {
  if (!isLong) {
    return work();
  }
  auto result = std::make_shared<std::optional<decltype(work())>>();
  detail::runDetached([result, owned = std::move(work)] { result->emplace(owned()); });
  return std::move(**result);
}

}  // namespace skewcodes
