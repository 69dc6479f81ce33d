#include "ring/euclid.hpp"

#include "ring/reciprocal.hpp"

namespace skewcodes {

Polynomial gcrd(Polynomial f, Polynomial g) {
  while (!g.isZero()) {
    f = rightRemainder(std::move(f), g);
    std::swap(f, g);
  }
  return f.monic();
}

Polynomial gcld(const Polynomial& f, const Polynomial& g) {
  return opposite(gcrd(opposite(f), opposite(g)));
}

EuclidRows runEuclid(Polynomial f, Polynomial g, Index degree) {
  const Ring ring = f.ring();
  EuclidRows rows{std::move(f), Polynomial::one(ring), std::move(g), Polynomial(ring)};
  while (rows.current.degree() >= degree) {
    Division division = divideRight(std::move(rows.previous), rows.current);
    rows.previous = std::move(division.remainder);
    rows.previousCofactor.addProduct(-division.quotient, rows.currentCofactor);
    std::swap(rows.previous, rows.current);
    std::swap(rows.previousCofactor, rows.currentCofactor);
  }
  return rows;
}

Polynomial lclm(const Polynomial& f, const Polynomial& g) {
  if (f.degree() < g.degree()) {
    return lclm(g, f);
  }
  if (g.isZero()) {
    return g;
  }
  return (runEuclid(rightRemainder(f, g), g).currentCofactor * f).monic();
}

Bezout rightBezout(const Polynomial& f, const Polynomial& g) {
  const EuclidRows rows = runEuclid(f, g);
  const Element scale =
      rows.previous.isZero() ? Element::one(f.field()) : rows.previous.leading().inverse();
  Bezout result{scale * rows.previous, scale * rows.previousCofactor, Polynomial(f.ring()),
                rows.currentCofactor, Polynomial::one(f.ring())};
  if (!g.isZero()) {
    result.coeff2 = exactRightQuotient(result.gcd - result.coeff1 * f, g);
    result.coeff4 = exactRightQuotient(-(result.coeff3 * f), g);
  }
  return result;
}

std::optional<Polynomial> inverseModulo(const Polynomial& f, const Polynomial& modulus) {
  const EuclidRows rows = runEuclid(f, modulus);
  if (rows.previous.degree() != 0) {
    return std::nullopt;
  }
  return rows.previous.leading().inverse() * rows.previousCofactor;
}

}  // namespace skewcodes
