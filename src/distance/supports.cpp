#include "distance/supports.hpp"

#include "support/combinatorics.hpp"

namespace skewcodes {

Supports::Supports(const Level& level) : weight_(level.weight), places_(level.places()) {
  if (level.earliest.empty()) {
    return;
  }
  const Index row = places_ + 1;
  first_.resize((weight_ + 1) * row);
  std::fill_n(first_.begin(), row, 1);
  last_ = first_;
  for (Index count = 1; count <= weight_; ++count) {
    double* first = &first_[count * row];
    for (Index place = level.earliest[count - 1]; place < places_; ++place) {
      first[place + 1] = first[place] + first[place - row];
    }
    double* last = &last_[count * row];
    const Index earliest = level.earliest[weight_ - count];
    for (Index place = places_ - 1; place >= 0; --place) {
      last[place] = last[place + 1] + (place >= earliest ? last[place + 1 - row] : 0);
    }
  }
}

double Supports::ofFirst(Index count, Index end) const {
  return first_.empty() ? approximateBinomial(end, count) : first_[count * (places_ + 1) + end];
}

double Supports::ofLast(Index count, Index begin) const {
  return last_.empty() ? approximateBinomial(places_ - begin, count)
                       : last_[count * (places_ + 1) + begin];
}

}  // namespace skewcodes
