// The codes of a family whose quantum codes have the greatest distance.
#pragma once

#include "search/problem.hpp"

namespace skewcodes {

struct BestQuantumCodes {
  Index dimension;
  Integer codeCount;
  Index distance;  // Of the quantum code.
  Integer bestCount;
  // In rising order, the generators that were asked for.
  std::vector<Polynomial> generators;
};

enum class KeptCodes { least, leastOfEachOrbit, all };

// The kind is self-dual, self-orthogonal or dual-containing, and there is one shard. A dimension
// is left out if it has no code that reaches the problem's minDistance.
std::vector<BestQuantumCodes> bestQuantumCodes(const SearchProblem& problem, KeptCodes kept,
                                               int threads);

}  // namespace skewcodes
