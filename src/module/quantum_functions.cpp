// The kernel function for the search that ranks codes by their quantum distance.
#include "quantum/quantum_search.hpp"

#include "module/objects.hpp"

namespace skewcodes::module {
namespace {

// The request is that of the classical search.
Obj quantumSearch(Obj like, Obj request, Obj keepsOrbits) {
  const GapRing ring(like);
  const auto small = [&](const char* name) { return indexOf(component(request, name)); };
  SearchProblem problem(ring.ring(), small("length"));
  problem.kind = kindNamed(stringOf(component(request, "kind")));
  problem.form = formNamed(stringOf(component(request, "form")));
  problem.constants =
      listOf(component(request, "constants"), [&](Obj a) { return ring.scalar(a); });
  problem.seed = integerOf(component(request, "seed"));
  problem.samples = small("samples");
  problem.minDistance = small("minDistance");
  problem.dimensions = listOf(component(request, "dimensions"), indexOf);
  const KeptCodes some = keepsOrbits == True ? KeptCodes::leastOfEachOrbit : KeptCodes::all;
  return listToGap(bestQuantumCodes(problem, keepsOrbits == False ? KeptCodes::least : some,
                                    static_cast<int>(small("threads"))),
                   [&](const BestQuantumCodes& best) {
                     Obj row = NEW_PREC(0);
                     setComponent(row, "dimension", toGap(best.dimension));
                     setComponent(row, "nrCodes", toGap(best.codeCount));
                     setComponent(row, "distance", toGap(best.distance));
                     setComponent(row, "nrBest", toGap(best.bestCount));
                     setComponent(row, "generators", ring.wrap(best.generators));
                     return row;
                   });
}

const Exports quantumExports{exported<quantumSearch>("QuantumSearch")};

}  // namespace
}  // namespace skewcodes::module
