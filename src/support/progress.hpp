// The progress line of long work, on standard error.
#pragma once

#include <chrono>
#include <functional>
#include <string>

namespace skewcodes {

enum class ProgressMode { silent, onTerminal, always };

void setProgressMode(ProgressMode mode);

// A line of its own, wherever progress is shown.
void announce(const std::string& message);

std::string timeLeft(double seconds);

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

// Appears after a second. A terminal shows one line, erased at the end; a log gets a line now
// and then.
class ProgressLine {
 public:
  ProgressLine() = default;
  ~ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  void update(const std::function<std::string()>& describe);

 private:
  Stopwatch clock_;
  double nextUpdate_ = 1;
  bool needsErasing_ = false;
};

}  // namespace skewcodes
