#include "distance/coverage.hpp"

#include <algorithm>

namespace skewcodes {

void Coverage::addSet(const std::vector<Index>& information) {
  if (loads_.size() == 1) {
    loads_[0] += std::ssize(information);
  } else {
    for (const Index column : information) {
      ++loads_[column / period_];
    }
  }
  std::vector<Index> falling = loads_;
  std::sort(falling.rbegin(), falling.rend());
  auto& histogram = histograms_.emplace_back();
  for (const Index load : falling) {
    if (histogram.empty() || histogram.back().first != load) {
      histogram.emplace_back(load, 0);
    }
    histogram.back().second += period_;
  }
}

Index Coverage::bound(Index sets, Index levelSum) const {
  Index hits = (levelSum + sets) * period_;
  Index weight = 0;
  for (const auto& [load, columns] : histograms_[sets - 1]) {
    if (load * columns >= hits) {
      return weight + ceilDiv(hits, load);
    }
    hits -= load * columns;
    weight += columns;
  }
  return std::ssize(loads_) * period_ + 1;
}

}  // namespace skewcodes
