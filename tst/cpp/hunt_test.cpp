#include "hunt/hunt.hpp"

#include <unistd.h>

#include "codes/griesmer.hpp"
#include "distance/weights.hpp"
#include "fixtures.hpp"
#include "hunt/recipe_sieve.hpp"
#include "ring/division.hpp"
#include "search/sealed_lines.hpp"
#include "search/search.hpp"

namespace skewcodes {
namespace {

// A table that any code beats, so that the hunt has to climb.
HuntProblem weakTable(const Ring& ring, Index shortest, Index longest, Index maxDimension,
                      Family family) {
  HuntProblem problem{ring};
  problem.families.at(static_cast<std::size_t>(family)) = true;
  for (Index n = shortest; n <= longest; ++n) {
    for (Index k = 1; k < n && k <= maxDimension; ++k) {
      problem.cells[{n, k}] = {0, griesmerCeiling(n, k, ring.field().size().get_si())};
    }
  }
  return problem;
}

// Stops after a number of reports rather than at a time, so that the steps are always the same. A
// family without an end must have that many reports in it.
HuntState hunted(const HuntProblem& problem, int threads, int reports = 1000,
                 const std::optional<std::filesystem::path>& file = {}) {
  Hunt hunt(problem, file, threads, 1000);
  while (reports-- > 0 && !hunt.advance().empty()) {
  }
  return hunt.state();
}

TEST(Hunt, ItExhaustsSmallCellsAndAgreesWithASearchOfAllConstants) {
  for (const auto& [q, step, longest] : std::vector<std::array<Index, 3>>{{2, 0, 23},
                                                                          {3, 0, 14},
                                                                          {4, 1, 16},
                                                                          {4, 0, 11},
                                                                          {7, 0, 8},
                                                                          {8, 1, 9},
                                                                          {9, 1, 10},
                                                                          {125, 1, 3}}) {
    const Ring ring(gf(q), step);
    const HuntState state = hunted(weakTable(ring, 2, longest, longest, Family::constacyclic), 2);
    std::map<Cell, Index> expected;
    for (Index n = 2; n <= longest; ++n) {
      SearchProblem problem(ring, n);
      for (Index a = 1; a < q; ++a) {
        problem.constants.push_back(Element::fromNumber(gf(q), a));
      }
      for (Index k = 1; k < n; ++k) {
        problem.dimensions.push_back(k);
      }
      const SearchState search = runSearch(problem, "x", 1, std::nullopt);
      for (const auto& [k, codes] : search.best.entries()) {
        expected[{n, k}] = codes.distance;
      }
    }
    std::map<Cell, Index> found;
    for (const Cell& cell : state.exhausted) {
      found[cell] = state.finds.at(cell).distance;
    }
    EXPECT_EQ(found, expected) << q;
  }
}

TEST(Hunt, EachFindHasItsCellAndTheDistanceOfAllItsWords) {
  for (const auto& [q, step, most] : std::vector<std::array<Index, 3>>{
           {2, 0, 10}, {3, 0, 7}, {4, 1, 6}, {5, 0, 5}, {8, 1, 4}, {9, 1, 4}}) {
    for (const Family family : {Family::quasiTwisted, Family::constructionX}) {
      const HuntState state = hunted(weakTable(Ring(gf(q), step), 12, 40, most, family), 2, 3);
      EXPECT_GT(state.finds.size(), 8U) << q;
      for (const auto& [cell, find] : state.finds) {
        const SystematicForm form = find.recipe.whole().form;
        ASSERT_EQ(Cell(form.length(), form.dimension()), cell);
        ASSERT_EQ(find.recipe.tail.has_value(), family == Family::constructionX);
        ASSERT_EQ(leastWeight(weightDistribution({form, 1}, 0, WeightMethod::enumeration)),
                  find.distance);
      }
    }
  }
}

// The least weight of the words with up to `most` nonzeros on the information set.
Index lightestOnFewRows(const SystematicForm& form, Index most) {
  const Field& field = *form.field;
  Index least = form.length();
  const std::function<void(const Vector&, Index, Index)> extend = [&](const Vector& word, Index row,
                                                                      Index left) {
    least = std::min(least, word.weight());
    for (; left > 0 && row < form.dimension(); ++row) {
      for (Index c = 1; c < field.size(); ++c) {
        Vector sum = word;
        sum.addMultiple(Element::fromNumber(field, c), form.basisWord(row));
        extend(sum, row + 1, left - 1);
      }
    }
  };
  for (Index first = 0; first < form.dimension(); ++first) {
    extend(form.basisWord(first), first + 1, most - 1);
  }
  return least;
}

TEST(RecipeSieve, ItFindsTheLightestWordWithFewNonzerosOnTheFirstBlock) {
  Random source(31);
  for (const auto& [q, step, n, a] : std::vector<std::array<Index, 4>>{{2, 0, 15, 1},
                                                                       {3, 0, 10, 2},
                                                                       {4, 1, 12, 1},
                                                                       {4, 0, 9, 2},
                                                                       {7, 0, 8, 3},
                                                                       {8, 1, 9, 1},
                                                                       {9, 1, 8, 2},
                                                                       {25, 1, 6, 2},
                                                                       {125, 1, 6, 4},
                                                                       {256, 4, 4, 1}}) {
    const Ring ring(gf(q), step);
    const Element constant = Element::fromNumber(gf(q), a);
    const DivisorLattice lattice(Polynomial::binomial(ring, n, constant));
    RecipeSieve sieve(gf(q));
    for (int round = 0; round < 30; ++round) {
      const Index degree = source.below(n);
      if (lattice.count(degree) == 0) {
        continue;
      }
      Recipe recipe{n, constant, lattice.at(degree, source.below(lattice.count(degree)))};
      for (Index blocks = source.below(6); blocks > 0; --blocks) {
        recipe.f.push_back(Polynomial::randomBelow(ring, n - degree, source));
      }
      std::vector<Index> order(recipe.length());
      std::iota(order.begin(), order.end(), 0);
      std::rotate(order.begin(), order.begin() + degree, order.end());
      const SystematicForm form = systematicForm(gf(q), recipe.whole().form.basis(), order);
      const Index most = q < 10 ? 3 : 2;
      const Index words = q < 10 ? 1'000'000 : 0;
      const Index expected = lightestOnFewRows(form, most);
      forEachVectorTarget([&] {
        EXPECT_EQ(sieve.lightest(recipe, 0, words), expected) << describe(ring);
        EXPECT_EQ(sieve.lightest(recipe, expected, words), expected) << describe(ring);
      });
    }
  }
}

HuntProblem ofAllFamilies() {
  HuntProblem problem = weakTable(Ring(gf(4), 1), 20, 25, 12, Family::constacyclic);
  problem.families.fill(true);
  return problem;
}

TEST(Hunt, ThreadsTargetsAndRestartsChangeNoStep) {
  const std::string whole = formatHunt(hunted(ofAllFamilies(), 1, 12));
  forEachVectorTarget([&] { EXPECT_EQ(formatHunt(hunted(ofAllFamilies(), 5, 12)), whole); });
  const std::filesystem::path file = text(testing::TempDir(), "skewcodes-hunt-", getpid());
  for (int part = 0; part < 3; ++part) {
    hunted(ofAllFamilies(), 2, 4, file);
  }
  EXPECT_EQ(readFile(file), whole);
  std::filesystem::remove(file);
}

Index distanceOfAllWords(const Recipe& recipe) {
  return leastWeight(weightDistribution({recipe.whole().form, 1}, 0, WeightMethod::enumeration));
}

// The same pair, but with each other code above its subcode, or each other subcode.
std::vector<Recipe> otherPairs(const Recipe& recipe, const Site& site, bool keepsSubcode) {
  const Recipe::Tail& tail = recipe.tail.value();
  const DivisorLattice lattice(
      keepsSubcode ? tail.sub : exactRightQuotient(site.family->binomial(), recipe.g));
  const Index degree = keepsSubcode ? recipe.g.degree() : site.step;
  std::vector<Recipe> pairs;
  // A proof looks at every partner only if there are few.
  for (Index i = 0; i < lattice.count(degree) && lattice.count(degree) <= 32; ++i) {
    const Polynomial divisor = lattice.at(degree, i);
    pairs.push_back(
        {recipe.n, recipe.a, keepsSubcode ? divisor : recipe.g, recipe.f,
         Recipe::Tail{keepsSubcode ? tail.sub : divisor * recipe.g, tail.length, tail.rows}});
  }
  return pairs;
}

TEST(Hunt, AProofKeepsAGoodCodeWhosePartnerFails) {
  HuntProblem problem = weakTable(Ring(gf(4), 1), 16, 24, 8, Family::constructionX);
  const HuntState state = hunted(problem, 1, 6);
  for (const auto& [cell, find] : state.finds) {
    problem.cells.at(cell).lower = find.distance - 1;
  }
  const AuxiliaryCodes auxiliaries(problem.ring);
  const SiteList list(problem, auxiliaries);
  Prospects prospects(problem, list, auxiliaries);
  TrialMemory memory;
  std::map<bool, int> mended;
  for (Index site = 0; site < std::ssize(list.sites()); ++site) {
    const Site& place = list.sites()[site];
    const Trials& trials = prospects.trials(site);
    const Index needed = problem.cells.at(place.cell).lower + 1;
    const std::optional<Find> good =
        trials.run(0, std::min<Index>(trials.count(), 200), needed, memory).best;
    if (!good) {
      continue;
    }
    const bool drawsSubcodes = trials.dimension() < place.cell.second;
    for (const Recipe& pair : otherPairs(good->recipe, place, drawsSubcodes)) {
      if (distanceOfAllWords(pair) < good->distance) {
        const Find find = trials.prove(pair, good->distance, {}, memory).best.value();
        EXPECT_TRUE(place.fits(find.recipe));
        EXPECT_GE(find.distance, good->distance);
        EXPECT_EQ(distanceOfAllWords(find.recipe), find.distance);
        ++mended[drawsSubcodes];
      }
    }
  }
  EXPECT_GT(mended[false], 5);
  EXPECT_GT(mended[true], 5);
}

TEST(HuntFile, AnUnprovedCodeMustHaveTheShapeOfItsSite) {
  const HuntProblem problem = weakTable(Ring(gf(4), 1), 12, 12, 3, Family::quasiTwisted);
  const SiteList list(problem, AuxiliaryCodes(problem.ring));
  const Recipe recipe = hunted(problem, 1, 1).finds.at({12, 3}).recipe;
  const std::filesystem::path file = text(testing::TempDir(), "skewcodes-shape-", getpid());
  std::set<bool> outcomes;
  for (Index site = 0; site < std::ssize(list.sites()); ++site) {
    const Site& place = list.sites()[site];
    if (place.cell != Cell(12, 3)) {
      continue;
    }
    HuntState state{problem};
    state.sites[site].unproved = {recipe};
    replaceFile(file, formatHunt(state));
    const bool isItsSite = place.n == recipe.n && place.a == recipe.a;
    if (isItsSite) {
      EXPECT_EQ(hunted(problem, 1, 0, file).sites.at(site).unproved.size(), 1U);
    } else {
      EXPECT_THROW(hunted(problem, 1, 0, file), UserError);
    }
    outcomes.insert(isItsSite);
  }
  EXPECT_EQ(outcomes.size(), 2U);
  std::filesystem::remove(file);
}

TEST(HuntFile, FuzzedFilesAreRefusedOrReadBackEqually) {
  HuntProblem problem = weakTable(Ring(gf(4), 1), 12, 15, 4, Family::constructionX);
  problem.families.fill(true);
  const std::string file = formatHunt(hunted(problem, 1, 1));
  ASSERT_EQ(formatHunt(parseHunt(file)), file);
  const std::array<std::string, 10> pieces{
      "0", "1", "2", "-1", " ", "\n", "\nf 1\n", "\nsite", "999", "99999999999999999999"};
  Random source(25);
  int accepted = 0;
  for (int round = 0; round < 800; ++round) {
    std::string lines = file.substr(0, file.find("checksum"));
    lines.replace(source.below(std::ssize(lines)), source.below(3), pieces.at(source.below(10)));
    try {
      const std::string read = formatHunt(parseHunt(sealed(lines)));
      ASSERT_EQ(formatHunt(parseHunt(read)), read);
      ++accepted;
    } catch (const UserError& error) {
      ASSERT_TRUE(std::string(error.what()).starts_with("is ")) << error.what();
    }
  }
  EXPECT_GT(accepted, 20);
}

}  // namespace
}  // namespace skewcodes
