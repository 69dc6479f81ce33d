// The ring R = F[x; theta], in which x * c = theta(c) * x.
#pragma once

#include <numeric>

#include "field/subfield.hpp"

namespace skewcodes {

class Ring {
 public:
  // theta is c -> c^(p^step).
  Ring(const Field& field, Index step)
      : field_(&field),
        step_(static_cast<int>(floorMod(step, field.degree()))),
        order_(field.degree() / std::gcd(step_, field.degree())) {}

  [[nodiscard]] const Field& field() const { return *field_; }
  [[nodiscard]] int step() const { return step_; }
  // m, the order of theta.
  [[nodiscard]] int order() const { return order_; }
  // K, the fixed field of theta.
  [[nodiscard]] const Subfield& fixedField() const {
    return Subfield::of(*field_, field_->degree() / order_);
  }

  // The Frobenius exponent of theta^i.
  [[nodiscard]] int frobenius(Index i) const {
    return static_cast<int>(floorMod(i * step_, field_->degree()));
  }
  [[nodiscard]] Element theta(const Element& c, Index i = 1) const {
    return c.frobenius(frobenius(i));
  }

  [[nodiscard]] Ring opposite() const { return {*field_, -step_}; }
  // F[y], which holds the centre K[y] with y = x^m.
  [[nodiscard]] Ring commutative() const { return {*field_, 0}; }

  friend bool operator==(const Ring& a, const Ring& b) = default;

 private:
  const Field* field_;
  int step_;
  int order_;
};

}  // namespace skewcodes
