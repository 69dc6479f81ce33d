#include "support/workers.hpp"

#include <flint/flint.h>
#include <pthread.h>
#include <sched.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "support/errors.hpp"
#include "support/limits.hpp"

namespace skewcodes {
namespace {

thread_local const std::function<bool()>* currentTest = nullptr;

// What the threads of one job share with the thread that waits for them.
class Crew {
 public:
  explicit Crew(int threads) : running_(threads) {}

  void run(const std::function<void()>& work) {
    try {
      const InterruptScope scope([this] { return stopping_.load(std::memory_order_relaxed); });
      work();
    } catch (...) {
      fail(std::current_exception());
    }
    flint_cleanup();
    const std::lock_guard lock(mutex_);
    --running_;
    finished_.notify_all();
  }

  void fail(const std::exception_ptr& error) {
    const std::lock_guard lock(mutex_);
    if (!firstError_) {
      firstError_ = error;
    }
    stopping_ = true;
  }

  void wait(const std::function<void()>& tick) {
    while (!finishesSoon()) {
      pollInterrupt();
      if (tick) {
        tick();
      }
    }
  }

  void rethrow() const {
    if (firstError_) {
      std::rethrow_exception(firstError_);
    }
  }

 private:
  bool finishesSoon() {
    std::unique_lock lock(mutex_);
    return finished_.wait_for(lock, std::chrono::milliseconds(20), [&] { return running_ == 0; });
  }

  std::mutex mutex_;
  std::condition_variable finished_;
  int running_;
  std::atomic<bool> stopping_ = false;
  std::exception_ptr firstError_;
};

// Signal handlers of the host expect its own thread, so new threads inherit a full mask.
class BlockedSignals {
 public:
  BlockedSignals() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  ~BlockedSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }
  BlockedSignals(const BlockedSignals&) = delete;
  BlockedSignals& operator=(const BlockedSignals&) = delete;

 private:
  sigset_t before_{};
};

std::thread startThread(std::function<void()> body) {
  const BlockedSignals blocked;
  // A thread that has its stack but no room beyond it could not even throw.
  if (processLimit()) {
    requireFreeMemory(9 << 20, "one more thread");
  }
  try {
    return std::thread(std::move(body));
  } catch (const std::system_error& error) {
    throw UserError("the system refuses to start another thread (", error.what(),
                    "); ask for fewer threads, or raise the limit on processes or on memory");
  }
}

}  // namespace

void pollInterrupt() {
  if (currentTest != nullptr && (*currentTest)()) {
    throw Interrupted();
  }
}

InterruptScope::InterruptScope(std::function<bool()> shouldStop)
    : shouldStop_(std::move(shouldStop)), outer_(std::exchange(currentTest, &shouldStop_)) {}

InterruptScope::~InterruptScope() { currentTest = outer_; }

int availableThreads() {
#ifdef __linux__
  if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0) {
    return CPU_COUNT(&cores);
  }
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void runWorkers(int threads, const std::function<void(int)>& work,
                const std::function<void()>& tick) {
  Crew crew(threads);
  std::vector<std::thread> workers;
  workers.reserve(threads);
  try {
    for (int worker = 0; worker < threads; ++worker) {
      workers.push_back(startThread([&, worker] { crew.run([&] { work(worker); }); }));
    }
    crew.wait(tick);
  } catch (...) {
    crew.fail(std::current_exception());
  }
  for (std::thread& worker : workers) {
    worker.join();
  }
  crew.rethrow();
}

void runTasks(Index tasks, int threads, const std::function<void(int, Index)>& work,
              const std::function<void()>& tick) {
  std::atomic<Index> next = 0;
  const auto drain = [&](int worker) {
    for (Index task = next++; task < tasks; task = next++) {
      pollInterrupt();
      work(worker, task);
    }
  };
  if (threads == 0) {
    drain(0);
  } else {
    runWorkers(static_cast<int>(std::min<Index>(threads, tasks)), drain, tick);
  }
}

void detail::runDetached(std::function<void()> work) {
  const auto crew = std::make_shared<Crew>(1);
  startThread([crew, owned = std::move(work)] { crew->run(owned); }).detach();
  try {
    crew->wait({});
  } catch (...) {
    crew->fail(std::current_exception());
    throw;
  }
  crew->rethrow();
}

}  // namespace skewcodes
