// Skew polynomials, with their coefficients on the left.
#pragma once

#include "ring/ring.hpp"

namespace skewcodes {

class Polynomial {
 public:
  // Zero.
  explicit Polynomial(const Ring& ring) : ring_(ring), coefficients_(ring.field()) {}
  Polynomial(const Ring& ring, Vector coefficients)
      : ring_(ring), coefficients_(std::move(coefficients)) {
    coefficients_.dropTrailingZeros();
  }

  static Polynomial monomial(const Ring& ring, const Element& c, Index degree = 0);
  static Polynomial xPower(const Ring& ring, Index degree) {
    return monomial(ring, Element::one(ring.field()), degree);
  }
  static Polynomial one(const Ring& ring) { return xPower(ring, 0); }
  // x^n - a, for n >= 1.
  static Polynomial binomial(const Ring& ring, Index n, const Element& a);
  static Polynomial randomBelow(const Ring& ring, Index degree, Random& source) {
    return {ring, Vector::random(ring.field(), degree, source)};
  }

  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] const Field& field() const { return ring_.field(); }
  [[nodiscard]] const Vector& coefficients() const { return coefficients_; }
  [[nodiscard]] Index length() const { return coefficients_.size(); }
  // -1 for zero.
  [[nodiscard]] Index degree() const { return length() - 1; }
  [[nodiscard]] bool isZero() const { return length() == 0; }
  Element operator[](Index i) const { return i < length() ? coefficients_[i] : Element(field()); }
  [[nodiscard]] Element leading() const { return coefficients_[degree()]; }

  // The first n coefficients, with zeros after the degree.
  [[nodiscard]] Vector word(Index n) const {
    Vector result = coefficients_;
    result.resize(n);
    return result;
  }
  // Hands the storage to an algorithm that works in place.
  [[nodiscard]] Vector release() && { return std::move(coefficients_); }

  // *this += c * x^shift * g.
  void addTerm(const Element& c, Index shift, const Polynomial& g);
  // *this += f * g. Neither factor is *this.
  void addProduct(const Polynomial& f, const Polynomial& g);

  // f * x^shift. A negative shift drops the lowest terms.
  [[nodiscard]] Polynomial shifted(Index shift) const;
  // The monic c * f; zero stays zero.
  [[nodiscard]] Polynomial monic() const;
  // theta^i(f).
  [[nodiscard]] Polynomial twisted(Index i) const {
    return {ring_, coefficients_.conjugated(ring_.frobenius(i))};
  }
  // The same coefficients in another ring over the field.
  [[nodiscard]] Polynomial in(const Ring& ring) const { return {ring, coefficients_}; }

  friend bool operator==(const Polynomial& f, const Polynomial& g) {
    return f.coefficients_ == g.coefficients_;
  }
  friend std::strong_ordering operator<=>(const Polynomial& f, const Polynomial& g) {
    return f.coefficients_ <=> g.coefficients_;
  }

 private:
  Ring ring_;
  Vector coefficients_;
};

Polynomial operator+(Polynomial f, const Polynomial& g);
Polynomial operator-(Polynomial f, const Polynomial& g);
Polynomial operator-(const Polynomial& f);
Polynomial operator*(const Polynomial& f, const Polynomial& g);
Polynomial operator*(const Element& c, const Polynomial& f);
Polynomial operator*(const Polynomial& f, const Element& c);
Polynomial power(const Polynomial& f, const Integer& exponent);

}  // namespace skewcodes
