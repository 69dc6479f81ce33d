#include "support/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <cmath>
#include <cstdio>

#include "support/errors.hpp"

namespace skewcodes {
namespace {

std::atomic<ProgressMode> currentMode = ProgressMode::silent;
constexpr const char* eraseLine = "\r\033[K";

bool onTerminal() { return isatty(STDERR_FILENO) != 0; }

bool isShown() {
  return currentMode == ProgressMode::always ||
         (currentMode == ProgressMode::onTerminal && onTerminal());
}

void show(const std::string& characters) { std::fputs(characters.c_str(), stderr); }

// A line that wraps cannot be erased.
std::size_t terminalWidth() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 1 ? size.ws_col - 1 : 79;
}

}  // namespace

void setProgressMode(ProgressMode mode) { currentMode = mode; }

void announce(const std::string& message) {
  if (isShown()) {
    show(message + "\n");
  }
}

std::string timeLeft(double seconds) {
  constexpr double minute = 60;
  constexpr double hour = 60 * minute;
  constexpr double day = 24 * hour;
  constexpr double year = 365 * day;
  if (seconds < 2 * minute) {
    return text("about ", std::ceil(seconds), " s left");
  }
  if (seconds < 2 * hour) {
    return text("about ", std::round(seconds / minute), " min left");
  }
  if (seconds < 2 * day) {
    return text("about ", std::round(seconds / hour), " h left");
  }
  if (seconds < 2 * year) {
    return text("about ", std::round(seconds / day), " days left");
  }
  return seconds < 1000 * year ? text("about ", std::round(seconds / year), " years left")
                               : "over 1000 years left";
}

ProgressLine::~ProgressLine() {
  if (needsErasing_) {
    std::fputs(eraseLine, stderr);
  }
}

void ProgressLine::update(const std::function<std::string()>& describe) {
  const double now = clock_.seconds();
  if (now < nextUpdate_ || !isShown()) {
    return;
  }
  needsErasing_ = onTerminal();
  nextUpdate_ = now + (needsErasing_ ? 0.25 : 10);
  show(needsErasing_ ? eraseLine + describe().substr(0, terminalWidth()) : describe() + "\n");
}

}  // namespace skewcodes
