// Decides whether the code of a recipe reaches a distance.
#pragma once

#include "distance/minimum_distance.hpp"
#include "hunt/recipe.hpp"

namespace skewcodes {

struct Verdict {
  enum class Kind { refuted, open, proved };

  Kind kind;
  Index distance;      // Exact if proved. If refuted by one code, at least the weight of a word.
  double nanoseconds;  // Planned, and so the same on every run.
};

// The options say on how many threads, and before which stage to leave the verdict open.
Verdict judgeCode(LinearCode code, Index needed, DistanceOptions options);

// Joins the verdicts on the code and on the subcode of Construction X, of which none is refuted.
// It refuses the rare code whose exact distance would cost far more than theirs, and its verdict
// holds only the further time.
Verdict judgeWithTail(const Recipe& recipe, const Verdict& outer, const Verdict& inner,
                      Index needed, const DistanceOptions& options);

}  // namespace skewcodes
