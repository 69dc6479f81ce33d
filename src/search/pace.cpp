#include "search/pace.hpp"

#include <bit>
#include <utility>

namespace skewcodes {

Pace::Pace(Index piecesDone, Index pieces, int threads, bool hasScouts)
    : start_(piecesDone),
      pieces_(pieces),
      threads_(threads),
      nextScout_(hasScouts ? pieces - 1 : -1) {}

bool Pace::doScoutsPay() const {
  return 4 * scouting_.seconds * static_cast<double>(finished_) <=
         secondsOnPieces() * static_cast<double>(scouting_.pieces);
}

// Scouts get most of the time while they are far cheaper, and else just enough to show it.
std::optional<Index> Pace::takeScout() {
  const std::lock_guard lock(mutex_);
  if (nextScout_ <= start_ + finished_ ||
      scouting_.seconds > (doScoutsPay() ? 6 : 0.05) * secondsOnPieces()) {
    return std::nullopt;
  }
  return nextScout_--;
}

void Pace::finishScout(double seconds) {
  const std::lock_guard lock(mutex_);
  ++scouting_.pieces;
  scouting_.seconds += seconds / threads_;
}

void Pace::finishPiece() {
  const std::lock_guard lock(mutex_);
  if (std::has_single_bit(static_cast<Word>(++finished_)) && finished_ >= 256) {
    older_ = std::exchange(newer_, {finished_, secondsOnPieces()});
  }
}

std::optional<double> Pace::secondsLeft() const {
  const std::lock_guard lock(mutex_);
  if (finished_ == 0) {
    return std::nullopt;
  }
  const Index done = start_ + finished_;
  double left = (secondsOnPieces() - older_.seconds) * static_cast<double>(pieces_ - done) /
                static_cast<double>(finished_ - older_.pieces);
  if (nextScout_ > done && scouting_.pieces > 0 && doScoutsPay()) {
    left += scouting_.seconds * static_cast<double>(nextScout_ - done) /
            static_cast<double>(scouting_.pieces);
  }
  return std::max(0.0, left);
}

}  // namespace skewcodes
