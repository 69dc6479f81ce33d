// Kernel functions for polynomial arithmetic. `left` selects the left-hand twin.
#include "ring/centre.hpp"
#include "ring/euclid.hpp"
#include "ring/reciprocal.hpp"

#include "module/lists.hpp"
#include "module/sides.hpp"

namespace skewcodes::module {
namespace {

Obj newZero(Obj type) {
  Obj zero = NewBag(T_DATOBJ, sizeof(Obj));
  SET_TYPE_DATOBJ(zero, type);
  return zero;
}

Obj fromList(Obj like, Obj list) {
  const GapRing ring(like);
  Vector entries(ring.field(), LEN_LIST(list));
  const Index unreadable = readList(list, entries);
  return unreadable != 0 ? toGap(unreadable) : ring.wrap(entries);
}

Obj toList(Obj f, Obj start, Obj count) {
  const GapRing ring(f);
  Vector entries(ring.field(), indexOf(count));
  const Index known = std::min(entries.size(), ring.length(f) - indexOf(start));
  if (const Index size = ring.field().elementSize(); known > 0) {
    std::memcpy(entries.data(), GapRing::coefficients(f) + indexOf(start) * size, known * size);
  }
  return writeList(ring, entries);
}

// The same coefficients in another ring over the same field.
Obj recast(Obj like, Obj f) {
  const GapRing ring(like);
  const Polynomial value = polynomialOf(f);
  ensure(&value.field() == &ring.field(), "both rings have one field");
  return ring.wrap(value);
}

Obj randomPolynomial(Obj like, Obj degree, Obj seed) {
  const GapRing ring(like);
  Random source(indexOf(seed));
  Vector coefficients = Vector::random(ring.field(), indexOf(degree) + 1, source);
  while (coefficients.isZeroAt(indexOf(degree))) {
    coefficients.set(indexOf(degree), Element::random(ring.field(), source));
  }
  return ring.wrap(coefficients);
}

Obj length(Obj f) { return toGap(GapRing(f).length(f)); }
Obj weight(Obj f) { return toGap(polynomialOf(f).coefficients().weight()); }

// GAP calls these two only within one family, which is one ring.
Obj isEqual(Obj f, Obj g) {
  return toGap(SIZE_OBJ(f) == SIZE_OBJ(g) &&
               std::memcmp(GapRing::coefficients(f), GapRing::coefficients(g),
                           SIZE_OBJ(f) - sizeof(Obj)) == 0);
}

Obj isLess(Obj f, Obj g) {
  if (SIZE_OBJ(f) != SIZE_OBJ(g)) {
    return toGap(SIZE_OBJ(f) < SIZE_OBJ(g));
  }
  const GapRing ring(f);
  return toGap(std::is_lt(
      ring.field().compare(GapRing::coefficients(f), GapRing::coefficients(g), ring.length(f))));
}

template <class Operation>
Obj arithmetic(Obj f, Obj g) {
  const GapRing ring(f);
  return ring.wrap(Operation()(ring.polynomial(f), ring.polynomial(g)));
}

Obj negative(Obj f) { return GapRing(f).wrap(-polynomialOf(f)); }
Obj raise(Obj f, Obj exponent) {
  return GapRing(f).wrap(power(polynomialOf(f), integerOf(exponent)));
}
Obj twist(Obj f, Obj i) { return GapRing(f).wrap(polynomialOf(f).twisted(indexOf(i))); }
Obj shift(Obj f, Obj i) { return GapRing(f).wrap(polynomialOf(f).shifted(indexOf(i))); }

Obj reciprocal(Obj f, Obj left) {
  return GapRing(f).wrap((left == True ? leftReciprocal : rightReciprocal)(polynomialOf(f)));
}

Obj rightCoefficients(Obj f) { return GapRing(f).wrap(opposite(polynomialOf(f))); }

Obj monic(Obj f, Obj left) {
  const Side side(f, left);
  return side.wrap(side.polynomial(f).monic());
}

Obj divide(Obj f, Obj g, Obj left) {
  const Side side(f, left);
  const Division division = divideRight(side.polynomial(f), side.polynomial(g));
  return tuple({side.wrap(division.quotient), side.wrap(division.remainder)});
}

Obj gcd(Obj f, Obj g, Obj left) {
  const Side side(f, left);
  return side.wrap(gcrd(side.polynomial(f), side.polynomial(g)));
}

Obj lcm(Obj f, Obj g, Obj left) {
  const Side side(f, left);
  return side.wrap(lclm(side.polynomial(f), side.polynomial(g)));
}

Obj gcdex(Obj f, Obj g, Obj left) {
  const Side side(f, left);
  const Bezout bezout = rightBezout(side.polynomial(f), side.polynomial(g));
  Obj record = NEW_PREC(5);
  setComponent(record, "gcd", side.wrap(bezout.gcd));
  setComponent(record, "coeff1", side.wrap(bezout.coeff1));
  setComponent(record, "coeff2", side.wrap(bezout.coeff2));
  setComponent(record, "coeff3", side.wrap(bezout.coeff3));
  setComponent(record, "coeff4", side.wrap(bezout.coeff4));
  return record;
}

Obj powerMod(Obj f, Obj exponent, Obj g, Obj left) {
  const Side side(f, left);
  return side.wrap(powerModulo(side.polynomial(f), integerOf(exponent), side.polynomial(g)));
}

Obj central(Obj f) { return toGap(isCentral(polynomialOf(f))); }
Obj twoSided(Obj f) { return toGap(isTwoSided(polynomialOf(f))); }
Obj norm(Obj f) { return GapRing(f).wrap(reducedNorm(polynomialOf(f))); }
Obj inCentre(Obj f) { return GapRing(f).wrap(fromCentre(GapRing(f).ring(), polynomialOf(f))); }

Obj valuesAt(Obj f, Obj points) {
  const GapRing ring(f);
  const Polynomial polynomial = ring.polynomial(f);
  const std::vector<Point> list = pointsOf(ring, points);
  Vector values(ring.field(), std::ssize(list));
  for (Index i = 0; i < values.size(); ++i) {
    values.set(i, evaluate(polynomial, list[i]));
  }
  return ring.wrap(values);
}

Obj interpolation(Obj points, Obj values) {
  const GapRing ring(values);
  const std::vector<Point> list = pointsOf(ring, points);
  const Interpolation found = interpolate(ring.ring(), list, ring.word(values, std::ssize(list)));
  Obj record = NEW_PREC(2);
  setComponent(record, "vanishing", ring.wrap(found.vanishing));
  setComponent(record, "interpolant", ring.wrap(found.interpolant));
  return record;
}

const Exports ringExports{exported<newZero>("NewZero"),
                          exported<fromList>("FromList"),
                          exported<toList>("ToList"),
                          exported<recast>("Recast"),
                          exported<randomPolynomial>("Random"),
                          exported<length>("Length"),
                          exported<weight>("Weight"),
                          exported<isEqual>("IsEqual"),
                          exported<isLess>("IsLess"),
                          exported<arithmetic<std::plus<>>>("Sum"),
                          exported<arithmetic<std::minus<>>>("Difference"),
                          exported<arithmetic<std::multiplies<>>>("Product"),
                          exported<negative>("Negative"),
                          exported<raise>("Power"),
                          exported<twist>("Twist"),
                          exported<shift>("Shift"),
                          exported<reciprocal>("Reciprocal"),
                          exported<rightCoefficients>("RightCoefficients"),
                          exported<monic>("Monic"),
                          exported<divide>("Divide"),
                          exported<gcd>("Gcd"),
                          exported<lcm>("Lcm"),
                          exported<gcdex>("Gcdex"),
                          exported<powerMod>("PowerMod"),
                          exported<central>("IsCentral"),
                          exported<twoSided>("IsTwoSided"),
                          exported<norm>("Norm"),
                          exported<inCentre>("FromCentre"),
                          exported<valuesAt>("Values"),
                          exported<interpolation>("Interpolate")};

}  // namespace
}  // namespace skewcodes::module
