#include "hunt/state.hpp"

#include <set>

#include "ring/centre.hpp"
#include "ring/division.hpp"
#include "search/sealed_lines.hpp"

namespace skewcodes {
namespace {

// Any change to the list of sites, or to the order of the codes in a site with one block, needs a
// new version.
constexpr Index formatVersion = 1;
constexpr Index maxCount = Index{1} << 62;

KeyedLines problemLines(const HuntProblem& problem) {
  Words families;
  for (std::size_t i = 0; i < familyNames.size(); ++i) {
    if (problem.families.at(i)) {
      families.emplace_back(familyNames.at(i));
    }
  }
  KeyedLines lines = ringLines(problem.ring);
  lines.insert(lines.end(), {{"families", joined(families)},
                             {"seed", text(problem.seed)},
                             {"shards", text(problem.shardCount)},
                             {"cells", text(problem.cells.size())}});
  for (const auto& [cell, known] : problem.cells) {
    lines.emplace_back("cell",
                       text(cell.first, " ", cell.second, " ", known.lower, " ", known.upper));
  }
  return lines;
}

std::string recipeLines(const Recipe& recipe) {
  std::string lines =
      text("block ", recipe.n, " ", recipe.a.number(), "\ng ", numbersOf(recipe.g), "\n");
  for (const Polynomial& f : recipe.f) {
    lines += text("f ", numbersOf(f), "\n");
  }
  if (recipe.tail) {
    lines += text("sub ", numbersOf(recipe.tail->sub), "\ntail ", recipe.tail->length, "\n");
    for (const Polynomial& row : recipe.tail->rows) {
      lines += text("aux ", numbersOf(row), "\n");
    }
  }
  return lines;
}

class Parser : SealedLines {
 public:
  explicit Parser(const std::string& contents) : SealedLines(contents, "hunt", formatVersion) {}

  HuntState state() {
    HuntState result{problem()};
    const HuntProblem& problem = result.problem;
    while (startsWith("find")) {
      const Index distance = small("find", 1, maxHuntLength);
      const Recipe code = recipe(problem);
      const Cell cell{code.length(), code.dimension()};
      const HuntProblem::Known& known = problem.cells.at(cell);
      require(distance > known.lower && distance <= known.upper &&
                  result.finds.emplace(cell, Find{distance, code}).second,
              "the only find of a cell, with a distance between its bounds");
    }
    while (startsWith("exhausted")) {
      const std::vector<Index> values = indices("exhausted", 2, maxHuntLength);
      require(problem.cells.contains({values[0], values[1]}), "a cell of the hunt");
      result.exhausted.emplace_back(values[0], values[1]);
    }
    while (!isAtEnd()) {
      const std::vector<Index> values = indices("site", 4, maxCount);
      require(!result.sites.contains(values[0]), "a new site");
      SiteProgress& site = result.sites[values[0]] = {values[1], values[2], values[3]};
      while (startsWith("block")) {
        site.unproved.push_back(recipe(problem));
      }
    }
    return result;
  }

 private:
  std::vector<Index> indices(const std::string& key, std::size_t count, Index most) {
    std::vector<Index> values;
    for (const Integer& value : numbers(key)) {
      values.push_back(within(value, 0, most));
    }
    require(values.size() == count, text(count, " numbers"));
    return values;
  }

  HuntProblem problem() {
    HuntProblem result{takeRing()};
    require(result.ring.field().size() <= maxHuntField, "the twist of a small field");
    for (const std::string& word : take("families")) {
      const auto* name = std::find(familyNames.begin(), familyNames.end(), word);
      require(name != familyNames.end(), "names of families");
      result.families.at(name - familyNames.begin()) = true;
    }
    result.seed = number(single("seed"));
    result.shardCount = small("shards", 1, maxCount);
    for (Index left = small("cells", 0, maxCount); left > 0; --left) {
      const std::vector<Index> v = indices("cell", 4, maxHuntLength);
      require(0 < v[1] && v[1] < v[0] && result.cells.insert({{v[0], v[1]}, {v[2], v[3]}}).second,
              "a new length and dimension");
    }
    result.shard = small("shard", 1, result.shardCount);
    return result;
  }

  Polynomial polynomialBelow(const std::string& key, const Ring& ring, Index degree) {
    Polynomial f = polynomial(ring, numbers(key));
    require(f.degree() < degree, text("a polynomial of degree below ", degree));
    return f;
  }

  Polynomial divisor(const std::string& key, const Polynomial& binomial) {
    Polynomial g = polynomialBelow(key, binomial.ring(), binomial.degree());
    require(!g.isZero() && g.leading().isOne() && rightRemainder(binomial, g).isZero(),
            "a monic right divisor of x^n - a");
    return g;
  }

  Recipe recipe(const HuntProblem& problem) {
    const Ring& ring = problem.ring;
    const std::vector<Index> block = indices("block", 2, maxHuntLength);
    require(block[0] > 0 && block[1] > 0, "a length and a nonzero constant");
    const Element a = element(ring.field(), block[1]);
    const Polynomial binomial = Polynomial::binomial(ring, block[0], a);
    Recipe result{block[0], a, divisor("g", binomial)};
    while (startsWith("f")) {
      result.f.push_back(polynomialBelow("f", ring, result.n));
      require(isCentral(binomial), "a factor for a central x^n - a");
    }
    if (startsWith("sub")) {
      const Polynomial sub = divisor("sub", binomial);
      require(sub != result.g && rightRemainder(sub, result.g).isZero(),
              "a proper left multiple of g");
      result.tail = {sub, small("tail", 1, maxHuntLength), {}};
      for (Index i = result.g.degree(); i < sub.degree(); ++i) {
        result.tail->rows.push_back(polynomialBelow("aux", ring, result.tail->length));
      }
      require(result.auxiliary().form.dimension() == std::ssize(result.tail->rows),
              "independent rows");
    }
    require(problem.cells.contains({result.length(), result.dimension()}),
            "the end of a code in a cell of the hunt");
    return result;
  }
};

}  // namespace

std::string formatHunt(const HuntState& state) {
  std::string lines = text("SkewCodes hunt format ", formatVersion, "\n");
  for (const auto& [key, value] : problemLines(state.problem)) {
    lines.append(key).append(" ").append(value).append("\n");
  }
  lines += text("shard ", state.problem.shard, "\n");
  for (const auto& [cell, find] : state.finds) {
    lines += text("find ", find.distance, "\n", recipeLines(find.recipe));
  }
  for (const auto& [n, k] : state.exhausted) {
    lines += text("exhausted ", n, " ", k, "\n");
  }
  for (const auto& [number, site] : state.sites) {
    lines += text("site ", number, " ", site.trials, " ", site.recentTrials, " ",
                  site.recentMicroseconds, "\n");
    for (const Recipe& recipe : site.unproved) {
      lines += recipeLines(recipe);
    }
  }
  return sealed(lines);
}

HuntState parseHunt(const std::string& contents) { return Parser(contents).state(); }

HuntState resumeHunt(HuntProblem problem, const std::filesystem::path& file) {
  if (isAbsentOrEmpty(file)) {
    return {std::move(problem)};
  }
  HuntState stored = parseFile(file, parseHunt);
  const auto linesOf = [](const HuntProblem& of) {
    KeyedLines lines = problemLines(of);
    lines.emplace_back("shard", text(of.shard));
    return lines;
  };
  requireSameLines(linesOf(stored.problem), file, linesOf(problem), "this call", "hunt");
  return stored;
}

HuntState mergeHunts(const std::vector<std::filesystem::path>& files) {
  HuntState merged{parseFile(files.at(0), parseHunt).problem};
  std::set<Cell> exhausted;
  for (const std::filesystem::path& file : files) {
    const HuntState part = parseFile(file, parseHunt);
    requireSameLines(problemLines(part.problem), file, problemLines(merged.problem),
                     text("the file ", files[0]), "hunt");
    for (const auto& [cell, find] : part.finds) {
      Find& best = merged.finds.emplace(cell, find).first->second;
      best = find.distance > best.distance ? find : best;
    }
    exhausted.insert(part.exhausted.begin(), part.exhausted.end());
  }
  merged.exhausted.assign(exhausted.begin(), exhausted.end());
  return merged;
}

}  // namespace skewcodes
