// Linearized Reed-Solomon codes: the values of the polynomials of degree below k at independent
// points. Gabidulin codes and skew Reed-Solomon codes are special cases.
#pragma once

#include "ring/evaluation.hpp"

namespace skewcodes {

// Row i holds the values of x^i.
Matrix evaluationRows(const Ring& ring, std::span<const Point> points, Index k);

// The polynomial whose values lie within sum-rank distance (n - k) / 2 of the word, if any.
std::optional<Polynomial> decodeEvaluations(const Ring& ring, std::span<const Point> points,
                                            Index k, const Vector& word);

// The dimension over the fixed field of the span of the entries.
Index rankWeight(const Ring& ring, const Vector& word);

// If the conjugates of alpha are a basis over the fixed field, the element whose conjugates are
// the dual basis.
std::optional<Element> dualOfNormalElement(const Ring& ring, const Element& alpha);

}  // namespace skewcodes
