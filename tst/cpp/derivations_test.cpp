#include "derivations/best_sum.hpp"
#include "derivations/variable.hpp"
#include "fixtures.hpp"

namespace skewcodes {
namespace {

TEST(Derivations, WordsAreReadOnThePowersOfX) {
  forEachVectorTarget([] {
    for (const Field* field : allFields()) {
      Random source(3);
      const Ring ring(*field, 1);
      SCOPED_TRACE(describe(ring));
      const Element beta = randomUnit(*field, source);
      const Polynomial x = Polynomial::binomial(ring, 1, beta);
      const Vector word = Vector::random(*field, field->elementSize() <= 2 ? 140 : 34, source);
      Polynomial sum(ring);
      Polynomial power = Polynomial::one(ring);
      for (Index length = 0; length < word.size(); ++length) {
        if (length % 32 <= 1) {
          const Polynomial start(ring, word.slice(0, length));
          ASSERT_EQ(fromPowersOfX(ring, word.slice(0, length), beta), sum);
          ASSERT_EQ(onPowersOfX(sum, beta), start.coefficients());
        }
        sum.addTerm(word[length], 0, power);
        power = x * power;
      }
      Polynomial multiple = randomMonic(ring, 4, source);
      const Matrix words = wordsOfMultiples(multiple, beta, 9);
      ASSERT_EQ(words.size(), 5U);
      for (const Vector& row : words) {
        ASSERT_EQ(fromPowersOfX(ring, row, beta), multiple);
        multiple = x * multiple;
      }
    }
  });
}

// The rows of list j have their pivots in columns 2j and 2j + 1, so every sum is direct.
SumProblem randomProblem(const Field& field, Index nrLists, Random& source) {
  SumProblem problem{&field, 12, 1, {}, {1, 2, 3, 4, 7}, 1, true, 0};
  for (Index j = 0; j < nrLists; ++j) {
    std::vector<Summand>& list = problem.lists.emplace_back();
    for (Index i = 0; i < 8; ++i) {
      Matrix rows;
      for (Index row = 0; row < i % 3; ++row) {
        Vector& word = rows.emplace_back(Vector::random(field, problem.length, source));
        word.overwrite(0, Vector(field, 2 * j + row));
        word.set(2 * j + row, Element::one(field));
      }
      list.push_back({std::ssize(rows), [rows] { return rows; }});
    }
  }
  return problem;
}

// 0 if the sum has another dimension.
Index distanceOf(const SumProblem& problem, const std::vector<Index>& choice, Index dimension) {
  Matrix rows;
  for (std::size_t j = 0; j < choice.size(); ++j) {
    const Matrix more = problem.lists[j][choice[j]].basis();
    rows.insert(rows.end(), more.begin(), more.end());
  }
  if (std::ssize(rows) != dimension) {
    return 0;
  }
  return leastWeight(weightsOfAllWords(linearCode(*problem.field, rows, problem.length, 1).form));
}

std::vector<Index> allDistances(const SumProblem& problem, Index dimension) {
  std::vector<Index> distances;
  for (Index number = 0; number < Index{1} << (3 * problem.lists.size()); ++number) {
    std::vector<Index> choice(problem.lists.size());
    for (std::size_t j = 0; j < choice.size(); ++j) {
      choice[j] = (number >> (3 * j)) % 8;
    }
    distances.push_back(distanceOf(problem, choice, dimension));
  }
  return distances;
}

TEST(Derivations, TheBestSumIsThatOfBruteForce) {
  Random source(5);
  for (const Index nrLists : {1, 2, 3}) {
    SumProblem problem = randomProblem(gf(3), nrLists, source);
    const std::vector<BestSum> counted = bestSums(problem);
    problem.countsTies = false;
    problem.threads = 3;
    const std::vector<BestSum> uncounted = bestSums(problem);
    for (std::size_t i = 0; i < counted.size(); ++i) {
      const std::vector<Index> distances = allDistances(problem, problem.dimensions[i]);
      const Index best = *std::max_element(distances.begin(), distances.end());
      ASSERT_EQ(counted[i].distance, best);
      ASSERT_EQ(uncounted[i].distance, best);
      ASSERT_EQ(uncounted[i].choice, counted[i].choice);
      ASSERT_EQ(distanceOf(problem, counted[i].choice, problem.dimensions[i]), best);
      ASSERT_EQ(counted[i].count,
                best == 0 ? 0 : std::count(distances.begin(), distances.end(), best));
    }
  }
}

}  // namespace
}  // namespace skewcodes
