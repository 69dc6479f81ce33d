#include <array>
#include <set>

#include "divisors/factorization.hpp"
#include "divisors/listing.hpp"
#include "fixtures.hpp"
#include "ring/centre.hpp"
#include "ring/euclid.hpp"

namespace skewcodes {
namespace {

std::vector<Polynomial> listed(const DivisorLattice& lattice, Grade degree) {
  const Ring& ring = lattice.top().ring();
  std::vector<Polynomial> divisors;
  listDivisors(lattice, degree, false, [&](const Byte* coefficients, Index length) {
    divisors.emplace_back(ring, Vector(ring.field(), coefficients, length));
  });
  return divisors;
}

// Products of few small factors repeat their norms, which is where lattices are wide.
Polynomial richPolynomial(const Ring& ring, Index degree, Random& source) {
  Polynomial f = Polynomial::monomial(ring, randomUnit(ring.field(), source));
  const Polynomial seed = randomMonic(ring, 1 + source.below(2), source);
  while (f.degree() < degree) {
    const Element c = randomUnit(ring.field(), source);
    const Polynomial central = fromCentre(ring, reducedNorm(seed));
    const std::array choices{seed * c, randomMonic(ring, 1, source), central, seed * c};
    const Polynomial& factor = choices.at(source.below(4));
    if (f.degree() + factor.degree() <= degree) {
      f = f * factor;
    }
  }
  return f;
}

void expectNumbering(const DivisorLattice& lattice, Grade degree,
                     const std::vector<Polynomial>& expected) {
  ASSERT_EQ(lattice.count(degree), expected.size());
  ASSERT_EQ(listed(lattice, degree), expected);
  std::set<Polynomial> numbered;
  for (Index i = 0; i < std::ssize(expected); ++i) {
    const Polynomial g = lattice.at(degree, i);
    ASSERT_EQ(lattice.indexOf(degree, g), i);
    numbered.insert(g);
  }
  ASSERT_EQ(std::vector(numbered.begin(), numbered.end()), expected);
}

void expectDiagram(const Polynomial& f, const std::vector<Polynomial>& divisors) {
  const auto divides = [&](Index i, Index j) {
    return i < j && rightRemainder(divisors[j], divisors[i]).isZero();
  };
  std::vector<std::pair<Index, Index>> covers;
  std::vector<Integer> chains(divisors.size());
  chains[0] = 1;
  for (Index i = 0; i < std::ssize(divisors); ++i) {
    std::vector<Index> above;
    for (Index j = i + 1; j < std::ssize(divisors); ++j) {
      if (divides(i, j) && std::none_of(above.begin(), above.end(),
                                        [&](Index between) { return divides(between, j); })) {
        above.push_back(j);
        covers.emplace_back(i, j);
        chains[j] += chains[i];
      }
    }
  }
  const HasseDiagram diagram = hasseDiagram(DivisorLattice(f), false);
  ASSERT_EQ(diagram.divisors, divisors);
  ASSERT_EQ(diagram.covers, covers);
  ASSERT_EQ(countFactorizations(f), chains.back());
}

void expectTrialDivision(const Polynomial& f) {
  SCOPED_TRACE(describe(f.ring()) + ": " + testing::PrintToString(f));
  const std::vector<Polynomial> expected = divisorsByTrial(f);
  const DivisorLattice lattice(f);
  expectNumbering(lattice, std::nullopt, expected);
  for (Index degree = -1; degree <= f.degree() + 1; ++degree) {
    std::vector<Polynomial> ofDegree;
    std::copy_if(expected.begin(), expected.end(), std::back_inserter(ofDegree),
                 [&](const Polynomial& g) { return g.degree() == degree; });
    expectNumbering(lattice, degree, ofDegree);
  }
  if (expected.size() < 300) {
    expectDiagram(f, expected);
  }
}

TEST(Divisors, AgreeWithTrialDivision) {
  struct Case {
    Index q;
    Index step;
    Index maxDegree;
  };
  for (const auto [q, step, maxDegree] :
       {Case{2, 0, 12}, Case{3, 0, 9}, Case{4, 0, 8}, Case{4, 1, 12}, Case{8, 1, 7}, Case{8, 2, 7},
        Case{9, 1, 7}, Case{16, 1, 6}, Case{16, 2, 5}, Case{25, 1, 5}, Case{27, 1, 5},
        Case{64, 1, 4}, Case{64, 2, 4}, Case{81, 2, 4}}) {
    const Ring ring(gf(q), step);
    Random source(q);
    for (Index degree = 1; degree <= maxDegree; ++degree) {
      expectTrialDivision(Polynomial::binomial(ring, degree, Element::one(ring.field())));
      expectTrialDivision(Polynomial::binomial(ring, degree, randomUnit(ring.field(), source)));
      for (int round = 0; round < 4; ++round) {
        expectTrialDivision(richPolynomial(ring, degree, source));
      }
    }
  }
}

TEST(Divisors, NumberAndFactorOverEveryBackend) {
  for (const Field* field : allFields()) {
    for (const Index step : {field->degree() <= 20 ? 1 : 9, field->degree() / 2}) {
      const Ring ring(*field, step);
      SCOPED_TRACE(describe(ring));
      Random source(9);
      const Polynomial f = richPolynomial(ring, std::min(2 * ring.order() + 4, 12), source);
      const DivisorLattice lattice(f);
      for (int round = 0; round < 3; ++round) {
        const Integer index = source.below(lattice.count(std::nullopt));
        const Polynomial g = lattice.at(std::nullopt, index);
        ASSERT_EQ(lattice.indexOf(std::nullopt, g), index);
        ASSERT_EQ(lattice.at(g.degree(), lattice.indexOf(g.degree(), g).value()), g);
      }
      Polynomial product = Polynomial::one(ring);
      for (const Polynomial& factor : factorize(f)) {
        ASSERT_EQ(DivisorLattice(factor).count(std::nullopt), 2);
        product = product * factor;
      }
      ASSERT_EQ(product, f.monic());
      ASSERT_TRUE(isCentral(bound(f)) && rightRemainder(bound(f), f).isZero());
    }
  }
}

TEST(Divisors, OnePartWithTenToTheFortyDivisors) {
  const Ring ring(gf(256), 1);
  const DivisorLattice lattice(Polynomial::binomial(ring, 64, Element::one(ring.field())));
  ASSERT_EQ(lattice.count(std::nullopt), Integer("10737184454449411338209550640107557748951"));
  Random source(10);
  for (const Grade degree : {Grade(), Grade(5), Grade(32)}) {
    const Integer index = source.below(lattice.count(degree));
    EXPECT_EQ(lattice.indexOf(degree, lattice.at(degree, index)), index);
  }
}

}  // namespace
}  // namespace skewcodes
