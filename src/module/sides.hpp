// Left-hand operations run as right-hand ones in the opposite ring.
#pragma once

#include "ring/reciprocal.hpp"

#include "module/objects.hpp"

namespace skewcodes::module {

class Side {
 public:
  Side(Obj polynomial, Obj left) : ring_(polynomial), isLeft_(left == True) {}

  [[nodiscard]] const GapRing& ring() const { return ring_; }
  [[nodiscard]] bool isLeft() const { return isLeft_; }

  [[nodiscard]] Polynomial polynomial(Obj f) const {
    return isLeft_ ? opposite(ring_.polynomial(f)) : ring_.polynomial(f);
  }
  [[nodiscard]] Obj wrap(const Polynomial& f) const {
    return isLeft_ ? ring_.wrap(opposite(f)) : ring_.wrap(f);
  }

 private:
  GapRing ring_;
  bool isLeft_;
};

}  // namespace skewcodes::module
