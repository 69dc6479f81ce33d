#include "codes/evaluation_code.hpp"

#include "ring/euclid.hpp"
#include "support/limits.hpp"

namespace skewcodes {

Matrix evaluationRows(const Ring& ring, std::span<const Point> points, Index k) {
  const Field& field = ring.field();
  requireMemory(static_cast<double>(k * std::ssize(points) * field.elementSize()),
                "the generator matrix");
  Matrix rows(k, Vector(field, std::ssize(points)));
  for (Index j = 0; j < std::ssize(points); ++j) {
    const Vector column = powerValues(ring, points[j], k);
    for (Index i = 0; i < k; ++i) {
      field.copy(rows[i].data(j), column.data(i));
    }
  }
  return rows;
}

// Gao's method. Euclid finds the u of least degree for which u * interpolant is small modulo the
// vanishing polynomial. That u kills the error values, however they depend on each other.
std::optional<Polynomial> decodeEvaluations(const Ring& ring, std::span<const Point> points,
                                            Index k, const Vector& word) {
  Interpolation known = interpolate(ring, points, word);
  const EuclidRows rows = runEuclid(std::move(known.interpolant.value()),
                                    std::move(known.vanishing), ceilDiv(word.size() + k, 2));
  Division division = divideLeft(rows.current, rows.currentCofactor);
  if (!division.remainder.isZero() || division.quotient.degree() >= k) {
    return std::nullopt;
  }
  return std::move(division.quotient);
}

Index rankWeight(const Ring& ring, const Vector& word) {
  std::vector<Point> points;
  for (Index i = 0; i < word.size(); ++i) {
    points.push_back({word[i], Element::one(ring.field())});
  }
  return interpolate(ring, points, Vector(ring.field(), word.size())).vanishing.degree();
}

// The matrix of the conjugates is a circulant, so its inverse is one in F[z]/(z^m - 1).
std::optional<Element> dualOfNormalElement(const Ring& ring, const Element& alpha) {
  const Element one = Element::one(ring.field());
  const Ring commutative = ring.commutative();
  const auto inverse =
      inverseModulo({commutative, powerValues(ring.opposite(), {alpha, one}, ring.order())},
                    Polynomial::binomial(commutative, ring.order(), one));
  return inverse ? std::optional((*inverse)[0]) : std::nullopt;
}

}  // namespace skewcodes
