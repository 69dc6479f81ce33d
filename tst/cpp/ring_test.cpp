#include "fixtures.hpp"
#include "ring/centre.hpp"
#include "ring/euclid.hpp"
#include "ring/evaluation.hpp"
#include "ring/reciprocal.hpp"

namespace skewcodes {
namespace {

Polynomial productByDefinition(const Polynomial& f, const Polynomial& g) {
  Vector product(f.field(), f.length() + g.length());
  for (Index i = 0; i < f.length(); ++i) {
    for (Index j = 0; j < g.length(); ++j) {
      product.set(i + j, product[i + j] + f[i] * f.ring().theta(g[j], i));
    }
  }
  return {f.ring(), product};
}

void forEachRing(const std::function<void(const Ring&, Random&)>& test) {
  for (const Field* field : allFields()) {
    Random source(7);
    for (const Index step : {0, 1, field->degree() / 2, -1}) {
      const Ring ring(*field, step);
      SCOPED_TRACE(describe(ring));
      test(ring, source);
    }
  }
}

TEST(Ring, ProductFollowsTheDefinition) {
  forEachVectorTarget([] {
    forEachRing([](const Ring& ring, Random& source) {
      const Index longest = ring.field().elementSize() <= 2 ? 200 : 12;
      const Polynomial f = Polynomial::randomBelow(ring, source.below(longest), source);
      const Polynomial g = Polynomial::randomBelow(ring, source.below(longest), source);
      ASSERT_EQ(f * g, productByDefinition(f, g));
      ASSERT_EQ(opposite(f * g), opposite(g) * opposite(f));
    });
  });
}

TEST(Ring, DivisionOnBothSides) {
  forEachRing([](const Ring& ring, Random& source) {
    for (const Index degree : {0, 1, 9, 40}) {
      const Polynomial g = randomUnit(ring.field(), source) * randomMonic(ring, degree, source);
      const Polynomial q = Polynomial::randomBelow(ring, source.below(40), source);
      const Polynomial r = Polynomial::randomBelow(ring, degree, source);
      const Division right = divideRight(q * g + r, g);
      const Division left = divideLeft(g * q + r, g);
      ASSERT_EQ(std::tie(right.quotient, right.remainder), std::tie(q, r));
      ASSERT_EQ(std::tie(left.quotient, left.remainder), std::tie(q, r));
    }
    EXPECT_THROW(divideRight(Polynomial::one(ring), Polynomial(ring)), UserError);
  });
}

TEST(Ring, LongOperandsAgreeWithSchoolbook) {
  for (const Ring& ring : {Ring(gf(4), 1), Ring(gf(25), 1), Ring(gf(125), 2), Ring(gf(729), 2),
                           Ring(gf(65537, 2), 1), Ring(gf(2, 20), 5), Ring(gf(251), 0)}) {
    SCOPED_TRACE(describe(ring));
    Random source(8);
    const Index degree = std::max<Index>(70, ring.field().longProductLength() * ring.order());
    for (const Index factor : {4, 9}) {
      const Polynomial q = Polynomial::randomBelow(ring, factor * degree + 17, source);
      const Polynomial g = randomUnit(ring.field(), source) *
                           randomMonic(ring, 4 * degree + 1 + source.below(9), source);
      Vector expected(ring.field(), q.length() + g.length());
      ring.field().convolve(expected.padded(), q.coefficients().data(), q.length(),
                            g.coefficients().padded(), g.length(), ring.step());
      const Polynomial product(ring, expected);
      ASSERT_TRUE(q * g == product);
      const Polynomial r = Polynomial::randomBelow(ring, g.degree(), source);
      const Division division = divideRight(product + r, g);
      ASSERT_TRUE(division.quotient == q && division.remainder == r);
    }
  }
}

TEST(Ring, EuclidFindsCommonDivisorsAndMultiples) {
  forEachRing([](const Ring& ring, Random& source) {
    const Polynomial common = randomMonic(ring, 3, source);
    const Polynomial f = Polynomial::randomBelow(ring, source.below(9), source) * common;
    const Polynomial g = randomMonic(ring, source.below(9), source) * common;
    const Bezout bezout = rightBezout(f, g);
    ASSERT_EQ(bezout.gcd, gcrd(f, g));
    ASSERT_EQ(bezout.gcd, bezout.coeff1 * f + bezout.coeff2 * g);
    ASSERT_TRUE((bezout.coeff3 * f + bezout.coeff4 * g).isZero());
    ASSERT_TRUE(rightRemainder(f, bezout.gcd).isZero() && rightRemainder(g, bezout.gcd).isZero());
    ASSERT_EQ(lclm(f, g), (bezout.coeff3 * f).monic());
    if (!f.isZero()) {
      ASSERT_EQ(lclm(f, g).degree() + bezout.gcd.degree(), f.degree() + g.degree());
    }
  });
}

TEST(Ring, NormIsAMultiplicativeCentralMultiple) {
  forEachRing([](const Ring& ring, Random& source) {
    const Polynomial f = randomUnit(ring.field(), source) * randomMonic(ring, 3, source);
    const Polynomial g = randomMonic(ring, source.below(5), source);
    const Polynomial norm = fromCentre(ring, reducedNorm(f));
    ASSERT_TRUE(isCentral(norm));
    ASSERT_TRUE(rightRemainder(norm, f).isZero());
    ASSERT_EQ(reducedNorm(f * g), reducedNorm(f) * reducedNorm(g));
    ASSERT_EQ(powerModulo(g, 5, f), rightRemainder(power(g, 5), f));
  });
}

TEST(Ring, InterpolationInvertsEvaluation) {
  forEachRing([](const Ring& ring, Random& source) {
    const Polynomial f = Polynomial::randomBelow(ring, 7, source);
    std::vector<Point> points;
    Vector values(ring.field(), 5);
    for (Index i = 0; i < 5; ++i) {
      const Point point{randomUnit(ring.field(), source), Element::random(ring.field(), source)};
      points.push_back(point);
      values.set(i, evaluate(f, point));
      ASSERT_EQ(values[i], rightRemainder(f * point.start,
                                          Polynomial::binomial(ring, 1, point.multiplier))[0]);
    }
    const Interpolation found = interpolate(ring, points, values);
    ASSERT_EQ(found.interpolant, rightRemainder(f, found.vanishing));
  });
}

}  // namespace
}  // namespace skewcodes
