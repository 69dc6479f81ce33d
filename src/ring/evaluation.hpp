// Evaluation and interpolation.
#pragma once

#include <span>

#include "ring/polynomial.hpp"

namespace skewcodes {

// x acts on F by c -> theta(c) * multiplier, and f is applied to `start`. With start = 1 this is
// the remainder of f by x - multiplier; with multiplier = 1 it is the operator value at `start`.
struct Point {
  Element start;
  Element multiplier;
};

// The values of 1, x, ..., x^(count-1).
Vector powerValues(const Ring& ring, const Point& point, Index count);

Element evaluate(const Polynomial& f, const Point& point);

struct Interpolation {
  // The monic polynomial of least degree that is zero at all points.
  Polynomial vanishing;
  // The polynomial of lower degree that takes the values, unless dependent points forbid it.
  std::optional<Polynomial> interpolant;
};

Interpolation interpolate(const Ring& ring, std::span<const Point> points, const Vector& values);

}  // namespace skewcodes
