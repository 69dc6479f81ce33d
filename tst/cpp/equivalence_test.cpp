#include <set>

#include "codes/constacyclic.hpp"
#include "equivalence/canonical.hpp"
#include "equivalence/graph.hpp"
#include "equivalence/lines.hpp"
#include "fixtures.hpp"

namespace skewcodes {
namespace {

LinearCode randomCode(const Field& field, Index n, Index k, Random& source) {
  Matrix rows;
  for (Index i = 0; i < k; ++i) {
    rows.push_back(Vector::random(field, n, source));
  }
  return linearCode(field, std::move(rows), n, 1);
}

CodeMap randomMap(const Field& field, Index n, Random& source) {
  CodeMap map(field, n);
  for (Index i = 0; i < n; ++i) {
    std::swap(map.targets[i], map.targets[source.below(i + 1)]);
    map.scalars.set(i, randomUnit(field, source));
  }
  map.frobenius = static_cast<int>(source.below(field.degree()));
  return map;
}

ColouredGraph triangles(Index count) {
  ColouredGraph graph;
  graph.addVertices(3 * count, 0);
  for (Index vertex = 0; vertex < 3 * count; ++vertex) {
    graph.addEdge(vertex, vertex - vertex % 3 + (vertex + 1) % 3);
  }
  return graph;
}

TEST(Equivalence, AGraphHasItsExactGroupOrderAlsoAfterAnInterrupt) {
  const ColouredGraph graph = triangles(30);
  {
    int polls = 0;
    const InterruptScope scope([&] { return ++polls > 20; });
    EXPECT_THROW(static_cast<void>(graph.label(90)), Interrupted);
    EXPECT_LT(polls, 25);
  }
  EXPECT_EQ(graph.label(90).groupOrder, power(6, 30) * Integer(factorial(Integer(30))));
}

TEST(Equivalence, DisguisedCodesHaveOneForm) {
  Random source(1);
  for (const Index q : {2, 4, 9, 27, 256, 1024}) {
    const Field& field = gf(q);
    for (const auto& [n, k] : {std::pair<Index, Index>{7, 0}, {7, 7}, {9, 2}, {8, 4}, {9, 6}}) {
      const LinearCode code = randomCode(field, n, k, source);
      const LinearCode other =
          linearCode(field, randomMap(field, n, source).image(code.form.basis()), n, 1);
      const CodeMap map = equivalenceBetween(code, other, Equivalence::semilinear, 0).value();
      EXPECT_EQ(map.image(code.form.basis()), CodeMap(field, n).image(other.form.basis()));
    }
  }
}

TEST(Equivalence, LinesOutsideASpanAgreeWithAllLines) {
  const Ring ring(gf(4), 1);
  const Element one = Element::one(ring.field());
  Index laterLevels = 0;
  for (const Polynomial& h : divisorsByTrial(Polynomial::binomial(ring, 8, one))) {
    if (h.degree() == 0 || h.degree() == 8) {
      continue;
    }
    const LinearCode code = constacyclicCode(h, 8);
    const Matrix all = allLines(code.form);
    Span span;
    for (Index weight = 1; span.dimension() < code.form.dimension(); ++weight) {
      const auto normalized = [](const Vector& word) {
        return word.scaled(word[word.firstNonzero()].inverse());
      };
      std::multiset<Vector> expected;
      for (const Vector& word : all) {
        if (word.weight() == weight && !span.contains(word)) {
          expected.insert(normalized(word));
        }
      }
      const Matrix lines = linesOutside(code, span, weight, 0, 100000).value();
      std::multiset<Vector> found;
      std::transform(lines.begin(), lines.end(), std::inserter(found, found.end()), normalized);
      EXPECT_EQ(found, expected);
      if (!lines.empty()) {
        EXPECT_FALSE(linesOutside(code, span, weight, 0, std::ssize(lines) - 1));
        laterLevels += span.dimension() > 0 ? 1 : 0;
      }
      span.add(lines, code.form.dimension());
    }
  }
  EXPECT_GT(laterLevels, 0);
}

}  // namespace
}  // namespace skewcodes
