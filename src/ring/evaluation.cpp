#include "ring/evaluation.hpp"

#include "support/workers.hpp"

namespace skewcodes {

Vector powerValues(const Ring& ring, const Point& point, Index count) {
  Vector values(ring.field(), count);
  Element value = point.start;
  for (Index i = 0; i < count; ++i) {
    pollInterrupt();
    values.set(i, value);
    value = value.frobenius(ring.step()) * point.multiplier;
  }
  return values;
}

Element evaluate(const Polynomial& f, const Point& point) {
  return dot(f.coefficients(), powerValues(f.ring(), point, f.length()));
}

// Newton's method: the vanishing polynomial of the earlier points corrects the next value.
Interpolation interpolate(const Ring& ring, std::span<const Point> points, const Vector& values) {
  Polynomial vanishing = Polynomial::one(ring);
  Polynomial interpolant(ring);
  bool isConsistent = true;
  for (Index i = 0; i < std::ssize(points); ++i) {
    const Vector powers = powerValues(ring, points[i], vanishing.length());
    const Element c = dot(vanishing.coefficients(), powers);
    const Element error = values[i] - dot(interpolant.coefficients(), powers);
    if (c.isZero()) {
      isConsistent = isConsistent && error.isZero();
      continue;
    }
    const Element inverse = c.inverse();
    interpolant.addTerm(error * inverse, 0, vanishing);
    vanishing =
        Polynomial::binomial(ring, 1, ring.theta(c) * points[i].multiplier * inverse) * vanishing;
  }
  return {vanishing, isConsistent ? std::optional(interpolant) : std::nullopt};
}

}  // namespace skewcodes
