// A set of words that one search visits. The manual's chapter "Why the results are exact" defines
// the words place, window and level.
#pragma once

#include "field/field.hpp"

namespace skewcodes {

// The words with exactly `weight` nonzeros in a window, which is the information set and the first
// `checks` redundancy columns. The columns of the window are its places.
struct Level {
  const Field* field;
  Index dimension;
  Index redundancy;
  Index weight;
  Index nonzeros;  // The most that a word of interest has outside the window.
  Index checks = 0;
  // This many first redundancy columns lie in the window or are zero in every word of interest.
  Index knownColumns = 0;
  // Rising: the first place that each nonzero may take. Empty where any support will do.
  std::vector<Index> earliest = {};

  [[nodiscard]] Index places() const { return dimension + checks; }
  [[nodiscard]] Index earliestOf(Index nonzero) const {
    return earliest.empty() ? nonzero : earliest[nonzero];
  }
};

// Calls visit(places) on the choices of places below `end` for the nonzeros from `first` on, as
// many as `places` holds, while it returns true. Tells whether it always did.
template <class Visit>
bool forEachSupport(const Level& level, Index first, Index end, std::vector<Index>& places,
                    Visit visit) {
  const Index size = std::ssize(places);
  if (size > 0 && level.earliestOf(first + size - 1) >= end) {
    return true;
  }
  for (Index changed = -1;;) {
    for (Index i = changed + 1; i < size; ++i) {
      places[i] = std::max(level.earliestOf(first + i), i == 0 ? 0 : places[i - 1] + 1);
    }
    if (!visit(places)) {
      return false;
    }
    for (changed = size - 1; changed >= 0 && places[changed] == end - size + changed;) {
      --changed;
    }
    if (changed < 0) {
      return true;
    }
    ++places[changed];
  }
}

}  // namespace skewcodes
