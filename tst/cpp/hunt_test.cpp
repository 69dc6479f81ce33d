#include "hunt/hunt.hpp"

#include <unistd.h>

#include "codes/griesmer.hpp"
#include "distance/weights.hpp"
#include "fixtures.hpp"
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
