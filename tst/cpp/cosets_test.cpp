#include <map>

#include "cosets/leaders.hpp"
#include "cosets/near_words.hpp"

#include "fixtures.hpp"

namespace skewcodes {
namespace {

struct Shape {
  Index q;
  Index n;
  Index redundancy;
};

// Independent rows with many zeros, so that columns are zero, repeated or unit vectors at times.
Matrix randomChecks(const Shape& shape, Random& source) {
  for (;;) {
    Matrix checks;
    for (Index i = 0; i < shape.redundancy; ++i) {
      checks.push_back(Vector::random(gf(shape.q), shape.n, source));
      checks.back().set(source.below(shape.n), Element(gf(shape.q)));
    }
    if (Matrix copy = checks; std::ssize(reduceToBasis(copy)) == shape.redundancy) {
      return checks;
    }
  }
}

Vector syndromeOf(const Matrix& checks, const Vector& word) {
  Vector syndrome(word.field(), std::ssize(checks));
  for (Index i = 0; i < syndrome.size(); ++i) {
    syndrome.set(i, dot(checks[i], word));
  }
  return syndrome;
}

std::map<Vector, Index> weightsByAllWords(const Matrix& checks) {
  std::map<Vector, Index> weights;
  forEachVector(checks[0].field(), checks[0].size(), [&](const Vector& word) {
    Index& least = weights.try_emplace(syndromeOf(checks, word), word.size()).first->second;
    least = std::min(least, word.weight());
  });
  return weights;
}

void expectLeaders(const Matrix& checks, LeaderRule rule, std::map<Vector, Index> weights) {
  const CosetTable table(checks, 2);
  Vector elements(table.field(), table.fieldSize());
  for (Index c = 0; c < elements.size(); ++c) {
    elements.set(c, Element::fromNumber(table.field(), c));
  }
  forEachLeader(table, elements, elements, rule, [&](const Vector& leader, const Vector& syndrome) {
    EXPECT_EQ(syndromeOf(checks, leader), syndrome);
    EXPECT_EQ(leader.weight(), weights.at(syndrome));
    weights.erase(syndrome);
  });
  EXPECT_TRUE(weights.empty());
}

TEST(Cosets, AgreeWithAllWords) {
  Random source(1);
  for (const Shape shape :
       {Shape{2, 11, 7}, Shape{2, 9, 1}, Shape{3, 7, 5}, Shape{4, 6, 4}, Shape{5, 5, 3},
        Shape{8, 4, 2}, Shape{9, 4, 3}, Shape{9, 3, 3}, Shape{25, 3, 2}, Shape{257, 2, 1}}) {
    for (int round = 0; round < 3; ++round) {
      const Matrix checks = randomChecks(shape, source);
      const std::map<Vector, Index> weights = weightsByAllWords(checks);
      Index radius = 0;
      for (const auto& coset : weights) {
        radius = std::max(radius, coset.second);
      }
      EXPECT_EQ(coveringRadius(checks, 0, 1), radius);
      EXPECT_EQ(coveringRadius(checks, radius, 1), radius);
      const Vector hole = CosetTable(checks, 1).deepHole();
      EXPECT_EQ(hole.weight(), radius);
      EXPECT_EQ(weights.at(syndromeOf(checks, hole)), radius);
      expectLeaders(checks, LeaderRule::earliest, weights);
      expectLeaders(checks, LeaderRule::latest, weights);
    }
  }
}

// The coset of a word under the repetition code has the weight n minus its commonest entry's count.
TEST(Cosets, LargeTablesOnAnyNumberOfThreads) {
  for (const Shape shape : {Shape{2, 23, 22}, Shape{3, 14, 13}, Shape{1031, 3, 2}}) {
    const Field& field = gf(shape.q);
    Matrix checks(shape.redundancy, Vector(field, shape.n));
    for (Index i = 0; i < shape.redundancy; ++i) {
      checks[i].set(i, Element::one(field));
      checks[i].set(i + 1, Element::minusOne(field));
    }
    const CosetTable table(checks, 3);
    EXPECT_EQ(table.greatestWeight(), shape.n - ceilDiv(shape.n, shape.q));
    EXPECT_EQ(std::ranges::count(table.weights(), 1), shape.n * (shape.q - 1));
    EXPECT_TRUE(table.weights() == CosetTable(checks, 1).weights());
  }
}

TEST(Cosets, RefuseATableBeyondTheMemory) {
  Random source(2);
  EXPECT_THROW(coveringRadius(randomChecks({4, 300, 250}, source), 0, 1), UserError);
}

TEST(Cosets, WordsAroundACentre) {
  Random source(3);
  for (const Shape shape : {Shape{2, 10, 6}, Shape{4, 7, 4}, Shape{9, 5, 3}}) {
    const Matrix rows = randomChecks(shape, source);
    const Vector centre = Vector::random(gf(shape.q), shape.n, source);
    for (Index most = 0; most <= shape.n; ++most) {
      Matrix expected;
      forEachVector(centre.field(), std::ssize(rows), [&](const Vector& message) {
        Vector difference = combination(message, rows, shape.n);
        difference.addMultiple(Element::minusOne(centre.field()), centre);
        if (difference.weight() <= most && difference.weight() >= most - 1) {
          expected.push_back(combination(message, rows, shape.n));
        }
      });
      Matrix found = wordsAround(rows, centre, most - 1, most);
      std::sort(expected.begin(), expected.end());
      std::sort(found.begin(), found.end());
      EXPECT_EQ(found, expected);
    }
  }
}

}  // namespace
}  // namespace skewcodes
