#include "search/search.hpp"

#include <set>

#include "codes/constacyclic.hpp"
#include "distance/minimum_distance.hpp"
#include "fixtures.hpp"
#include "search/state_file.hpp"

namespace skewcodes {
namespace {

constexpr std::array allKinds{Kind::all, Kind::selfDual, Kind::selfOrthogonal, Kind::dualContaining,
                              Kind::lcd};

// By the rank of the Gram matrix, which knows nothing of polynomials.
Index hullDimension(const Polynomial& g, Index n, Form form) {
  const Matrix basis = multiplesOf(g, n).basis();
  Matrix gram;
  for (const Vector& u : basis) {
    const Vector conjugate = u.conjugated(conjugationOf(g.field(), form));
    Vector& row = gram.emplace_back(g.field(), std::ssize(basis));
    for (Index j = 0; j < row.size(); ++j) {
      row.set(j, dot(conjugate, basis[j]));
    }
  }
  return std::ssize(basis) - std::ssize(reduceToBasis(gram));
}

bool isOfKind(Kind kind, Index n, Index k, Index hull) {
  return kind == Kind::all || (kind == Kind::lcd && hull == 0) ||
         (kind == Kind::selfOrthogonal && hull == k) ||
         (kind == Kind::dualContaining && hull == n - k) ||
         (kind == Kind::selfDual && hull == k && 2 * k == n);
}

SearchProblem problemFor(const Ring& ring, Index n, const Element& a) {
  SearchProblem problem(ring, n);
  problem.constants = {a};
  for (Index k = 1; k < n; ++k) {
    problem.dimensions.push_back(k);
  }
  return problem;
}

std::string tableOf(const BestTable& table) {
  std::string result;
  for (const auto& [k, codes] : table.entries()) {
    result += text(k, " ", codes.distance, " ", codes.count, " ",
                   testing::PrintToString(codes.generator), "\n");
  }
  return result;
}

std::string searched(const SearchProblem& problem, int threads = 2) {
  return tableOf(runSearch(problem, "x", threads, std::nullopt).best);
}

struct Measured {
  Polynomial g;
  Index hull;
  Index distance;
};

std::vector<Measured> measureAll(const DivisorLattice& lattice, Form form) {
  const Index n = lattice.top().degree();
  std::vector<Measured> codes;
  for (Integer i = 0; i < lattice.count(std::nullopt); ++i) {
    const Polynomial g = lattice.at(std::nullopt, i);
    codes.push_back({g, hullDimension(g, n, form), 0});
    if (g.degree() < n) {
      DistanceSearch search(constacyclicCode(g, n), {});
      search.run();
      codes.back().distance = search.upperBound();
    }
  }
  return codes;
}

void expectFamily(const CodeFamily& family, Index k, const std::multiset<Polynomial>& expected) {
  ASSERT_EQ(family.count(k), expected.size()) << k;
  const GradedProduct numbering = family.numbering({k});
  std::multiset<Polynomial> built;
  for (Integer i = 0; i < numbering.count(); ++i) {
    if (const std::optional<Polynomial> g = family.codeOf(numbering.at(i))) {
      built.insert(*g);
    }
  }
  ASSERT_EQ(built, expected) << k;
}

void expectFilteredDivisors(SearchProblem problem, const std::vector<Measured>& codes) {
  SCOPED_TRACE(text(describe(problem.ring), " n ", problem.n, " a ", problem.constants[0].number(),
                    " ", nameOf(problem.kind), " ", nameOf(problem.form)));
  const Index n = problem.n;
  std::vector<std::multiset<Polynomial>> byDimension(n + 1);
  BestTable best;
  for (const Measured& code : codes) {
    const Index k = n - code.g.degree();
    if (isOfKind(problem.kind, n, k, code.hull)) {
      byDimension[k].insert(code.g);
      if (k > 0 && k < n) {
        best.add(k, {code.distance, 1, code.g});
      }
    }
  }
  const CodeFamily family(problem.ring, n, problem.constants[0], problem.kind, problem.form);
  for (Index k = 0; k <= n; ++k) {
    expectFamily(family, k, byDimension[k]);
  }
  for (const Index order : {slotOrder, treeOrder}) {
    if (order == slotOrder || problem.kind == Kind::all) {
      problem.order = order;
      ASSERT_EQ(searched(problem), tableOf(best));
    }
  }
  problem.samples = std::ssize(codes);
  ASSERT_EQ(searched(problem), tableOf(best));
}

void expectSmallRings(Index maxLength, Index maxCodes) {
  for (const auto& [q, step] : {std::pair(2, 0),
                                {3, 0},
                                {4, 0},
                                {4, 1},
                                {5, 0},
                                {8, 1},
                                {9, 0},
                                {9, 1},
                                {16, 1},
                                {16, 2},
                                {25, 1},
                                {27, 1},
                                {49, 1},
                                {64, 1},
                                {64, 2},
                                {64, 3},
                                {81, 1},
                                {81, 2},
                                {729, 3}}) {
    const Field& field = gf(q);
    const Ring ring(field, step);
    const Element t = Element::generator(field);
    const Element normOne = t.power(power(field.characteristic(), field.degree() / 2) - 1);
    for (Index n = 1; n <= (q < 10 ? maxLength : maxLength / 2); ++n) {
      for (const Element& a :
           {Element::one(field), q % 2 == 0 ? t : Element::minusOne(field), normOne}) {
        const DivisorLattice lattice(Polynomial::binomial(ring, n, a));
        for (const Form form : {Form::euclidean, Form::hermitian}) {
          if (lattice.count(std::nullopt) > maxCodes ||
              (form == Form::hermitian && field.degree() % 2 != 0)) {
            continue;
          }
          const std::vector<Measured> codes = measureAll(lattice, form);
          SearchProblem problem = problemFor(ring, n, a);
          problem.form = form;
          for (const Kind kind : allKinds) {
            problem.kind = kind;
            ASSERT_NO_FATAL_FAILURE(expectFilteredDivisors(problem, codes));
          }
        }
      }
    }
  }
}

TEST(Search, KindsAndTablesAgreeWithFilteringAllDivisors) { expectSmallRings(14, 1200); }
TEST(LongSearch, KindsAndTablesAgreeWithFilteringAllDivisors) { expectSmallRings(28, 130'000); }

TEST(Search, LargeFamiliesGiveCodesOfTheirKind) {
  Random source(16);
  for (const auto& [q, n] : {std::pair(4, 58),
                             {4, 64},
                             {4, 78},
                             {4, 72},
                             {9, 54},
                             {9, 68},
                             {16, 20},
                             {256, 24},
                             {625, 20}}) {
    for (const Form form : {Form::euclidean, Form::hermitian}) {
      for (const Kind kind : allKinds) {
        SCOPED_TRACE(text(q, " ", n, " ", nameOf(kind), " ", nameOf(form)));
        const CodeFamily family(Ring(gf(q), 1), n, Element::one(gf(q)), kind, form);
        std::vector<Index> dimensions(n + 1);
        std::iota(dimensions.begin(), dimensions.end(), 0);
        const GradedProduct numbering = family.numbering(dimensions);
        for (int round = 0; round < 5 && numbering.count() > 0; ++round) {
          if (const auto g = family.codeOf(numbering.at(source.below(numbering.count())))) {
            ASSERT_TRUE(isOfKind(kind, n, n - g->degree(), hullDimension(*g, n, form)));
          }
        }
      }
    }
  }
}

// Whole orbits, which the tree sees one code of, against the slots, which use other symmetries.
void expectBothOrdersAgree(const std::vector<std::array<Index, 3>>& cases) {
  Random source(18);
  for (const auto& [q, step, n] : cases) {
    SCOPED_TRACE(text("q ", q, " step ", step, " n ", n));
    SearchProblem problem = problemFor(Ring(gf(q), step), n, Element::one(gf(q)));
    problem.constants.push_back(q % 2 == 0 ? Element::generator(gf(q)) : Element::minusOne(gf(q)));
    if (q == 2) {
      problem.constants.pop_back();
    }
    if (n % 3 == 0) {
      std::erase_if(problem.dimensions, [&](Index /*k*/) { return source.below(3) == 0; });
    }
    problem.keeps = Keep::all;
    std::vector<std::map<Index, std::set<Polynomial>>> kept;
    std::vector<std::string> tables;
    for (const Index order : {slotOrder, treeOrder}) {
      problem.order = order;
      const SearchState state = runSearch(problem, "x", 2, std::nullopt);
      ASSERT_EQ(state.order, order);
      tables.push_back(tableOf(state.best));
      kept.emplace_back();
      for (const auto& [k, codes] : state.best.entries()) {
        kept.back()[k].insert(codes.kept.begin(), codes.kept.end());
        ASSERT_EQ(codes.count, kept.back()[k].size());
      }
    }
    ASSERT_EQ(tables[0], tables[1]);
    ASSERT_EQ(kept[0], kept[1]);
    problem.counts = false;
    problem.keeps = Keep::none;
    const BestTable uncounted = runSearch(problem, "x", 2, std::nullopt).best;
    ASSERT_EQ(uncounted.entries().size(), kept[0].size());
    for (const auto& [k, codes] : uncounted.entries()) {
      ASSERT_TRUE(kept[0][k].contains(codes.generator)) << k;
    }
  }
}

TEST(Search, TheTreeAgreesWithTheSlotsOnEveryTarget) {
  forEachVectorTarget([] {
    expectBothOrdersAgree({{2, 0, 63},
                           {3, 0, 40},
                           {4, 1, 18},
                           {4, 1, 20},
                           {7, 0, 14},
                           {8, 2, 9},
                           {9, 1, 12},
                           {16, 1, 8},
                           {25, 1, 8},
                           {27, 1, 6},
                           {32, 1, 5},
                           {17, 0, 8}});
  });
  expectBothOrdersAgree({{4, 1, 28},
                         {4, 1, 30},
                         {4, 1, 34},
                         {4, 1, 45},
                         {8, 1, 15},
                         {9, 1, 18},
                         {16, 2, 12},
                         {27, 1, 9},
                         {64, 2, 6},
                         {2, 0, 70}});
}

TEST(LongSearch, TheTreeAgreesWithTheSlots) {
  expectBothOrdersAgree({{4, 1, 32},
                         {4, 1, 36},
                         {4, 1, 40},
                         {4, 1, 42},
                         {8, 1, 18},
                         {8, 1, 21},
                         {9, 1, 20},
                         {9, 1, 24},
                         {9, 1, 26},
                         {16, 1, 12},
                         {16, 1, 16},
                         {25, 1, 16},
                         {27, 1, 12},
                         {2, 0, 105}});
}

TEST(Search, ShardsAndThreadsChangeNothing) {
  for (int round = 0; round < 6; ++round) {
    const Index samples = round < 4 ? 0 : 300;
    SearchProblem problem = problemFor(Ring(gf(4), 1), 24, Element::one(gf(4)));
    problem.constants.push_back(Element::generator(gf(4)));
    problem.samples = samples;
    problem.counts = round % 2 == 0;
    problem.order = round < 2 ? slotOrder : treeOrder;
    const std::string whole = searched(problem, 1);
    forEachVectorTarget([&] { EXPECT_EQ(searched(problem, 5), whole); });
    BestTable merged;
    problem.shardCount = 7;
    for (problem.shard = 1; problem.shard <= 7; ++problem.shard) {
      merged.add(runSearch(problem, "x", 2, std::nullopt).best);
    }
    EXPECT_EQ(tableOf(merged), whole);
  }
}

std::string sampleFile() {
  return formatState(
      runSearch(problemFor(Ring(gf(9), 1), 6, Element::one(gf(9))), "x", 1, std::nullopt));
}

TEST(SearchFile, EveryCutIsRefusedAndWindowsIsHarmless) {
  const std::string file = sampleFile();
  for (std::size_t length = 1; length + 1 < file.size(); ++length) {
    try {
      parseState(file.substr(0, length));
      FAIL() << length;
    } catch (const UserError& error) {
      ASSERT_TRUE(std::string(error.what()).starts_with("is cut off")) << error.what();
    }
  }
  std::string crlf = "\xEF\xBB\xBF";
  std::string wide = "\xFF\xFE";
  for (const char character : file) {
    crlf += character == '\n' ? "\r\n" : std::string(1, character);
    wide += {character, '\0'};
  }
  EXPECT_EQ(formatState(parseState(crlf)), file);
  EXPECT_EQ(formatState(parseState(wide)), file);
}

// Most mutations get a fresh checksum, or they would never reach the parser.
TEST(SearchFile, FuzzedFilesAreRefusedOrReadBackEqually) {
  const std::string file = sampleFile();
  const std::array<std::string, 12> pieces{"0",  "1",     "2",        "-1",
                                           " ",  "\n",    "7",        "best",
                                           "\r", "65537", "\xC3\xFF", "99999999999999999999"};
  Random source(17);
  int accepted = 0;
  for (int round = 0; round < 30'000; ++round) {
    std::string lines = file.substr(0, file.find("checksum"));
    for (Index edits = 1 + source.below(3); edits > 0; --edits) {
      const Index at = source.below(std::ssize(lines));
      lines.replace(
          at, source.below(3),
          round % 5 == 0 ? lines.substr(source.below(at + 1), 30) : pieces.at(source.below(12)));
    }
    try {
      const std::string read = formatState(parseState(round % 10 == 0 ? lines : sealed(lines)));
      ASSERT_EQ(formatState(parseState(read)), read);
      ++accepted;
    } catch (const UserError& error) {
      ASSERT_TRUE(std::string(error.what()).starts_with("is ")) << error.what();
    }
  }
  EXPECT_GT(accepted, 100);
}

}  // namespace
}  // namespace skewcodes
