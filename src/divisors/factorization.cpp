#include "divisors/factorization.hpp"

#include <map>

#include "divisors/primary.hpp"
#include "divisors/splitting.hpp"
#include "ring/euclid.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// `top` divides P(x^m). A multiple of the projector generates a simple submodule, which splits
// one irreducible off on the left.
std::vector<Polynomial> splitSemisimple(Polynomial top, Index factorDegree,
                                        const Polynomial& projector, Random& source) {
  std::vector<Polynomial> factors;
  while (top.degree() > factorDegree) {
    pollInterrupt();
    Polynomial rest =
        gcrd(top, projector * Polynomial::randomBelow(top.ring(), top.degree(), source));
    if (rest.degree() < top.degree()) {
      factors.push_back(exactRightQuotient(std::move(top), rest));
      top = std::move(rest);
    }
  }
  factors.push_back(std::move(top));
  return factors;
}

// Maximal chains of submodules. A maximal submodule shortens one summand: the shortest of those
// on which its linear form is nonzero.
Integer countChains(const PrimaryPart& part, const Integer& residueSize) {
  std::vector<Index> lengths;
  for (Index j = 0; j < part.rank(); ++j) {
    lengths.push_back(part.summandLength(j));
  }
  std::map<std::vector<Index>, Integer> waysToType{{lengths, 1}};
  for (Index remaining = part.length(); remaining > 0; --remaining) {
    std::map<std::vector<Index>, Integer> next;
    for (const auto& [type, ways] : waysToType) {
      pollInterrupt();
      for (Index first = 0, end = 0; first < std::ssize(type) && type[first] > 0; first = end) {
        while (end < std::ssize(type) && type[end] == type[first]) {
          ++end;
        }
        std::vector<Index> shorter = type;
        --shorter[end - 1];
        next[shorter] +=
            ways * ((power(residueSize, end) - power(residueSize, first)) / (residueSize - 1));
      }
    }
    waysToType = std::move(next);
  }
  return waysToType.begin()->second;
}

}  // namespace

std::vector<Polynomial> factorize(const Polynomial& f) {
  const Ring& ring = f.ring();
  std::vector<Polynomial> fromRight;
  Polynomial rest = f.monic();
  Random source(5);
  const std::vector<PrimaryPart> parts = primaryParts(f);
  // The last part goes first, so that the list rises by degree as GAP's own does.
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    const Polynomial maximal = radical(ring, *part);
    const Polynomial projector =
        part->rank() > 1 ? rankOneElement(ring, part->prime, 1) : Polynomial::one(ring);
    for (Index level = 0; level < part->exponent(); ++level) {
      pollInterrupt();
      const Polynomial top = gcrd(rest, maximal);
      rest = exactRightQuotient(std::move(rest), top);
      const auto factors = splitSemisimple(top, part->factorDegree(), projector, source);
      fromRight.insert(fromRight.end(), factors.rbegin(), factors.rend());
    }
  }
  return {fromRight.rbegin(), fromRight.rend()};
}

Integer countFactorizations(const Polynomial& f) {
  Integer count = 1;
  Index length = 0;
  for (const PrimaryPart& part : primaryParts(f)) {
    length += part.length();
    count *= binomial(length, part.length()) * countChains(part, part.residueSize(f.ring()));
  }
  return count;
}

}  // namespace skewcodes
