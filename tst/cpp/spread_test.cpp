// The cycle lemma and the light words, against all words and against levels without a shift.
#include <cmath>
#include <numeric>
#include <set>

#include "codes/constacyclic.hpp"
#include "distance/light_words.hpp"
#include "distance/minimum_distance.hpp"
#include "divisors/lattice.hpp"
#include "fixtures.hpp"

namespace skewcodes {
namespace {

// A constacyclic code of dimension at most `most`, or a quasi-twisted one made from it.
std::optional<LinearCode> randomShiftCode(const Field& field, Index period, Index blocks,
                                          Index most, Random& source) {
  const Ring ring(field, source.below(field.degree()));
  const Element a = source.below(2) == 0 ? Element::one(field) : randomUnit(field, source);
  const DivisorLattice lattice(Polynomial::binomial(ring, period, a));
  const Index k = std::max<Index>(1, std::min(period, most) - source.below(3));
  if (lattice.count(period - k) == 0 ||
      (blocks > 1 && !(period % ring.order() == 0 && ring.theta(a) == a))) {
    return std::nullopt;
  }
  const Polynomial g = lattice.at(period - k, source.below(lattice.count(period - k)));
  if (blocks == 1) {
    return constacyclicCode(g, period);
  }
  Matrix rows(k, Vector(field, blocks * period));
  for (Index block = 0; block < blocks; ++block) {
    // Short factors repeat columns, so that windows hold checks before their last information.
    const Index degree = block == 0 ? 0 : (source.below(3) == 0 ? 1 : period);
    const Circulant circulant(block == 0 ? g : g * Polynomial::randomBelow(ring, degree, source),
                              period, a);
    for (Index i = 0; i < k; ++i) {
      rows[i].overwrite(block * period, circulant.row(i));
    }
  }
  return linearCode(field, rows, blocks * period, period);
}

Index distanceWith(const LinearCode& code, DistanceOptions options) {
  DistanceSearch search(code, std::move(options));
  search.run();
  EXPECT_TRUE(code.form.contains(search.lightestWord().value()));
  return search.upperBound();
}

DistanceOptions randomlyForced(Random& source) {
  DistanceOptions options;
  options.forcedMethod = source.below(3) == 0 ? Method::scan : Method::collision;
  options.forcedChecks = source.below(5);
  return options;
}

void expectPlainEnumeration(int rounds, Index maxWords) {
  Random source(21);
  int codes = 0;
  for (int round = 0; round < rounds; ++round) {
    const Field& field = gf(std::array{2, 3, 4, 4, 5, 8, 9, 2}.at(round % 8));
    const Index blocks = 1 + source.below(round % 3 + 1);
    const auto most = static_cast<Index>(std::log(maxWords) / std::log(field.size().get_d()));
    const auto code = randomShiftCode(field, 2 + source.below(36 / blocks), blocks, most, source);
    if (!code) {
      continue;
    }
    SCOPED_TRACE(text("round ", round));
    ++codes;
    Weights weights = weightDistribution({code->form, 1}, 0, WeightMethod::enumeration);
    const Index distance = leastWeight(weights);
    ASSERT_EQ(distanceWith(*code, {}), distance);
    ASSERT_EQ(distanceWith(*code, randomlyForced(source)), distance);
    weights.resize(std::min(code->form.length(), distance + source.below(2)) + 1);
    const LightMethod method = round % 4 == 0 ? LightMethod::levels : LightMethod::stages;
    ASSERT_EQ(lowWeights(*code, std::ssize(weights) - 1, 0, method), weights);
  }
  EXPECT_GT(codes, rounds / 3);
}

TEST(Spread, ThousandsOfCodesAgreeWithPlainEnumeration) { expectPlainEnumeration(6000, 70'000); }
TEST(LongSpread, LargerCodesAgreeWithPlainEnumeration) {
  expectPlainEnumeration(20'000, 20'000'000);
}

// Counts notice a single missing orbit, where a distance would not.
TEST(Spread, MidSizedCodesAgreeWithLevelsOnEveryTarget) {
  Random source(22);
  forEachVectorTarget([&] {
    for (int round = 0; round < 64; ++round) {
      const auto [q, n] = std::vector<std::pair<Index, Index>>{{2, 74}, {3, 42}, {4, 36},  {5, 26},
                                                               {8, 24}, {9, 24}, {16, 18}, {25, 14}}
                              .at(round % 8);
      const Index blocks = 1 + source.below(2);
      const Index period = (n - source.below(4)) / blocks;
      if (const auto code = randomShiftCode(gf(q), period, blocks, n / 2, source)) {
        SCOPED_TRACE(text("round ", round));
        const Index distance = distanceWith({code->form, 1}, {});
        ASSERT_EQ(distanceWith(*code, {}), distance);
        ASSERT_EQ(distanceWith(*code, randomlyForced(source)), distance);
        ASSERT_EQ(lowWeights(*code, distance, round % 3, LightMethod::stages),
                  lowWeights(*code, distance, round % 2, LightMethod::levels));
      }
    }
  });
}

enum class Shape { even, bunched, twoBunches, random };

std::set<Index> supportOf(Shape shape, Index period, Index blocks, Index weight, Random& source) {
  const Index n = period * blocks;
  const Index turn = source.below(period);
  std::set<Index> support;
  for (Index j = 0; std::ssize(support) < weight; ++j) {
    const std::array places{j * n / weight, j, j / 2 + j % 2 * (n / 2), source.below(n)};
    const Index place = places.at(static_cast<std::size_t>(shape)) % n;
    support.insert(place % blocks * period + (place / blocks + turn) % period);
  }
  return support;
}

// Whether the stage for D finds the word, in a random code that holds it.
bool isFound(const Vector& word, Index period, Index k, Index heaviest, const StageRules& rules,
             Random& source) {
  Matrix rows{word};
  while (std::ssize(rows) < k) {
    rows.push_back(Vector::random(word.field(), word.size(), source));
  }
  // Positions count from the first information column.
  rows.back().set(0, Element::one(word.field()));
  InformationSet set(linearCode(word.field(), rows, word.size(), period).form);
  const ShiftOrder order = ShiftOrder::of(set.form, period).value();
  const WordFilter isPlanted = [&](const Vector& other) {
    Matrix pair{word, other};
    return reduceToBasis(pair).size() == 1;
  };
  Race race(word.weight() + 1, 1, word.weight(), isPlanted);
  StagePlanner planner;
  JoinMemory memory;
  const std::function<void()> noTick;
  for (const Stage::Step& step : planner.stage(set.form, order, heaviest, rules).steps) {
    set.search({set.form, order.placeRows(), step.level, step.plan, race, 0, noTick}, memory);
  }
  return race.winner().has_value();
}

// Each spread shift is planted alone, so that no other shift can hide a bound that is off by one.
TEST(Spread, EveryWindowFindsEachSpreadShiftOfAPlantedWord) {
  Random source(23);
  for (int round = 0; round < 2400; ++round) {
    const Field& field = gf(std::array{2, 3, 4, 9, 4}.at(round % 5));
    const Index blocks = 1 + source.below(3);
    const Index period = (18 + source.below(20)) / blocks;
    const Index n = period * blocks;
    const Index weight = 2 + source.below(field.size() < 9 ? 8 : 6);
    const Index heaviest = weight + source.below(4) / 3;
    const auto support = supportOf(static_cast<Shape>(round % 4), period, blocks, weight, source);
    const StageRules rules{{std::array{Method::scan, Method::collision}.at(source.below(2)), true},
                           1,
                           source.below(4)};
    int spread = 0;
    for (Index turn = 0; turn < period; ++turn) {
      Vector word(field, n);
      std::vector<Index> sums(period);
      for (const Index column : support) {
        word.set(column - column % period + (column + turn) % period, randomUnit(field, source));
        ++sums[(column + turn) % period];
      }
      std::partial_sum(sums.begin(), sums.end(), sums.begin());
      Index t = 0;
      if (std::all_of(sums.begin(), sums.end(),
                      [&](Index sum) { return sum * period <= ++t * heaviest; }) &&
          ++spread <= 2) {
        ASSERT_TRUE(isFound(word, period, n / 2 + source.below(5), heaviest, rules, source))
            << round;
      }
    }
    ASSERT_GT(spread, 0) << round;
  }
}

TEST(LightWords, ListsAndCountsAgreeWithAllWords) {
  Random source(24);
  for (int round = 0; round < 500; ++round) {
    const Field& field = gf(std::array{2, 3, 4, 7, 8, 9, 27, 125, 257}.at(round % 9));
    const Index blocks = 1 + source.below(2);
    const auto most = static_cast<Index>(std::log(round % 9 < 7 ? 1000 : 70'000) /
                                         std::log(field.size().get_d()));
    const auto code = randomShiftCode(field, 2 + source.below(10 / blocks), blocks, most, source);
    if (!code || (round % 9 >= 7 && round > 100)) {
      continue;
    }
    const Index heaviest = source.below(code->form.length() + 1);
    Matrix expected;
    forEachVector(field, code->form.dimension(), [&](const Vector& message) {
      const Vector word = code->form.encode(message);
      if (!word.isZero() && word.weight() <= heaviest && word[word.firstNonzero()].isOne()) {
        expected.push_back(word);
      }
    });
    std::sort(expected.begin(), expected.end());
    Weights weights = weightsOfAllWords(code->form);
    weights.resize(heaviest + 1);
    for (const LightMethod method :
         {LightMethod::stages, LightMethod::levels, LightMethod::columns}) {
      ASSERT_EQ(wordsUpTo(*code, heaviest, round % 3, std::ssize(expected), method), expected)
          << round;
      ASSERT_EQ(lowWeights(*code, heaviest, round % 3, method), weights) << round;
    }
    if (!expected.empty()) {
      ASSERT_THROW(wordsUpTo(*code, heaviest, 0, std::ssize(expected) - 1), UserError);
    }
  }
}

}  // namespace
}  // namespace skewcodes
