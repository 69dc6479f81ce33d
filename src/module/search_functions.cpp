// Kernel functions for families of codes, searches and their files.
#include <tuple>

#include "search/search.hpp"

#include "module/numbers.hpp"
#include "module/recent.hpp"

namespace skewcodes::module {
namespace {

struct SelfDualCodes {
  SelfDualCodes(const Ring& ring, Index n, const Element& a, Form form)
      : family(ring, n, a, Kind::selfDual, form), numbering(family.numbering({n / 2})) {}

  CodeFamily family;
  GradedProduct numbering;
};

Recent<std::tuple<Ring, Polynomial, Form>, SelfDualCodes> recent;

Obj forgetSelfDual() {
  recent.clear();
  return nullptr;
}

const SelfDualCodes& selfDualCodes(Obj binomial, Obj formName) {
  const Polynomial f = polynomialOf(binomial);
  const Form form = formNamed(stringOf(formName));
  return recent.get({f.ring(), f, form}, f.ring(), f.degree(), -f[0], form);
}

Obj countSelfDual(Obj binomial, Obj form) {
  return toGap(selfDualCodes(binomial, form).numbering.count());
}

Obj selfDualAt(Obj binomial, Obj form, Obj number) {
  const SelfDualCodes& codes = selfDualCodes(binomial, form);
  const Integer index = integerOf(number) - 1;
  ensure(index >= 0 && index < codes.numbering.count(), "the number is in range");
  return GapRing(binomial).wrap(codes.family.codeOf(codes.numbering.at(index)));
}

std::filesystem::path pathOf(Obj name) { return stringOf(name); }

Obj stateToGap(const SearchState& state) {
  const SearchProblem& problem = state.problem;
  Obj record = ringToGap(problem.ring);
  setComponent(record, "name", stringToGap(state.indeterminate));
  setComponent(record, "length", toGap(problem.n));
  setComponent(record, "isWhole", toGap(problem.samples == 0 && problem.shardCount == 1));
  setComponent(record, "best", listToGap(state.best.entries(), [&](const auto& entry) {
                 const BestCodes& codes = entry.second;
                 Obj row = NEW_PREC(0);
                 setComponent(row, "dimension", toGap(entry.first));
                 setComponent(row, "distance", toGap(codes.distance));
                 setComponent(row, "nrCodes", toGap(state.codeCounts.at(entry.first)));
                 setComponent(row, "nrBest", problem.counts ? toGap(codes.count) : Fail);
                 setComponent(row, "generator", coefficientNumbers(codes.generator));
                 if (problem.keeps != Keep::none) {
                   std::vector<Polynomial> kept = codes.kept;
                   std::sort(kept.begin(), kept.end());
                   setComponent(row, "orbits", listToGap(kept, coefficientNumbers));
                 }
                 return row;
               }));
  return record;
}

Obj search(Obj like, Obj request) {
  const GapRing ring(like);
  const auto small = [&](const char* name) { return indexOf(component(request, name)); };
  const auto string = [&](const char* name) { return stringOf(component(request, name)); };
  SearchProblem problem(ring.ring(), small("length"));
  problem.constants =
      listOf(component(request, "constants"), [&](Obj a) { return ring.scalar(a); });
  problem.kind = kindNamed(string("kind"));
  problem.form = formNamed(string("form"));
  problem.dimensions = listOf(component(request, "dimensions"), indexOf);
  problem.minDistance = small("minDistance");
  problem.samples = small("samples");
  problem.seed = integerOf(component(request, "seed"));
  problem.shard = small("shardNumber");
  problem.shardCount = small("shardCount");
  problem.counts = component(request, "count") == True;
  problem.order = optionalIndexOf(component(request, "order"));
  Obj keeps = component(request, "keepsOrbits");
  problem.keeps = keeps == False ? Keep::none : (keeps == True ? Keep::leastOfOrbits : Keep::all);
  Obj file = component(request, "file");
  ensure(file == Fail || problem.keeps == Keep::none, "a search with a file lists no orbits");
  return stateToGap(runSearch(problem, string("name"), static_cast<int>(small("threads")),
                              file == Fail ? std::nullopt : std::optional(pathOf(file))));
}

Obj merge(Obj files) { return stateToGap(mergeSearches(listOf(files, pathOf))); }

const Exports searchExports{exported<countSelfDual>("NrSelfDual"),
                            exported<selfDualAt>("SelfDualAt"),
                            exported<forgetSelfDual>("ForgetSelfDual"), exported<search>("Search"),
                            exported<merge>("Merge")};

}  // namespace
}  // namespace skewcodes::module
