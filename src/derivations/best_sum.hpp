// The best code among the direct sums that take one summand from each of some lists. A Gray image
// over a split alphabet is such a sum. With one list, this is a search that assumes no structure.
#pragma once

#include <functional>

#include "field/matrix.hpp"

namespace skewcodes {

struct Summand {
  Index dimension;
  std::function<Matrix()> basis;  // Any thread may call it.
};

struct SumProblem {
  const Field* field;
  Index length;
  Index period;  // As in LinearCode, with one shift for all summands.
  std::vector<std::vector<Summand>> lists;
  std::vector<Index> dimensions;  // Positive.
  Index minDistance;              // Positive.
  bool countsTies;
  int threads;
};

struct BestSum {
  Index distance = 0;         // 0 if no sum reaches minDistance.
  Index count = 0;            // Only complete with countsTies.
  std::vector<Index> choice;  // A position in each list. With one list, it is the first best.
};

// One result for each dimension. None depends on the threads.
std::vector<BestSum> bestSums(const SumProblem& problem);

}  // namespace skewcodes
