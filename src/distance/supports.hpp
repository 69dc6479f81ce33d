// How many supports a level has, for cost estimates.
#pragma once

#include "distance/level.hpp"

namespace skewcodes {

class Supports {
 public:
  explicit Supports(const Level& level);

  // The choices of places below `end` for the first `count` nonzeros.
  [[nodiscard]] double ofFirst(Index count, Index end) const;
  // The choices of places from `begin` on for the last `count` nonzeros.
  [[nodiscard]] double ofLast(Index count, Index begin) const;
  [[nodiscard]] double all() const { return ofFirst(weight_, places_); }

 private:
  Index weight_;
  Index places_;
  // By count and then by place; empty where binomials give the answer.
  std::vector<double> first_;
  std::vector<double> last_;
};

}  // namespace skewcodes
