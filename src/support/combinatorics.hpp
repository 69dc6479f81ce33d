// Subsets, listed and estimated.
#pragma once

#include <algorithm>
#include <numeric>

#include "support/basics.hpp"

namespace skewcodes {

// For cost estimates only.
inline double approximateBinomial(Index n, Index k) {
  if (k < 0 || k > n) {
    return 0;
  }
  double result = 1;
  for (Index i = 0; i < std::min(k, n - k) && result < 1e250; ++i) {
    result = result * static_cast<double>(n - i) / static_cast<double>(i + 1);
  }
  return result;
}

// Calls visit(subset) on the rising subsets of [begin, end) of one size while it returns true,
// and tells whether it always did.
template <class Visit>
bool forEachSubset(Index begin, Index end, Index size, Visit visit) {
  if (size > std::max<Index>(0, end - begin)) {
    return true;
  }
  std::vector<Index> subset(size);
  std::iota(subset.begin(), subset.end(), begin);
  while (visit(subset)) {
    Index i = size - 1;
    while (i >= 0 && subset[i] == end - size + i) {
      --i;
    }
    if (i < 0) {
      return true;
    }
    std::iota(subset.begin() + i, subset.end(), subset[i] + 1);
  }
  return false;
}

}  // namespace skewcodes
