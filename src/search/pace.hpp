// The timing of a search: when to scout, and how long the rest will take. It changes no result.
#pragma once

#include <mutex>
#include <optional>

#include "support/basics.hpp"
#include "support/progress.hpp"

namespace skewcodes {

// Ties are dear to prove, and wasted once a better code turns up. So a search with counts sends
// scouts ahead, from the last piece down, which look only for better codes and raise the
// thresholds.
class Pace {
 public:
  Pace(Index piecesDone, Index pieces, int threads, bool hasScouts);

  // The piece to scout next, if that is the better use of time.
  std::optional<Index> takeScout();
  void finishScout(double seconds);
  void finishPiece();

  // Nothing before the first piece is finished.
  [[nodiscard]] std::optional<double> secondsLeft() const;

 private:
  struct Mark {
    Index pieces = 0;
    double seconds = 0;
  };

  [[nodiscard]] double secondsOnPieces() const { return clock_.seconds() - scouting_.seconds; }
  [[nodiscard]] bool doScoutsPay() const;

  mutable std::mutex mutex_;
  Stopwatch clock_;
  Index start_;
  Index pieces_;
  double threads_;
  Index nextScout_;
  Mark scouting_;
  Index finished_ = 0;
  // At the last two powers of two. The first pieces meet low thresholds, and tell little.
  Mark older_;
  Mark newer_;
};

}  // namespace skewcodes
