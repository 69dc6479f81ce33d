// Kernel functions for derivations and alphabets. `beta` is a constant of the ring with the
// derivation, and words are polynomials of the ring of `like`, which has the same field.
#include "derivations/best_sum.hpp"
#include "derivations/variable.hpp"

#include "module/objects.hpp"

namespace skewcodes::module {
namespace {

Obj fromWord(Obj word, Obj beta) {
  const GapRing ring(beta);
  const Polynomial entries = polynomialOf(word);
  ensure(&entries.field() == &ring.field(), "both rings have one field");
  return ring.wrap(fromPowersOfX(ring.ring(), entries.coefficients(), ring.scalar(beta)));
}

Obj toWord(Obj like, Obj f, Obj beta) {
  const GapRing ring(beta);
  return GapRing(like).wrap(onPowersOfX(ring.polynomial(f), ring.scalar(beta)));
}

Obj multiples(Obj like, Obj g, Obj beta, Obj n) {
  const GapRing ring(beta);
  return GapRing(like).wrap(wordsOfMultiples(ring.polynomial(g), ring.scalar(beta), indexOf(n)));
}

// A list of independent rows, or a generator in the ring of `beta`.
Summand summandOf(const GapRing& ring, Obj summand, Obj beta, Index n) {
  if (!isPolynomial(summand)) {
    return {LEN_PLIST(summand), [rows = ring.rows(summand, n)] { return rows; }};
  }
  const Polynomial g = GapRing(beta).polynomial(summand);
  return {n - g.degree(),
          [g, n, c = GapRing(beta).scalar(beta)] { return wordsOfMultiples(g, c, n); }};
}

Obj resultToGap(const BestSum& best) {
  Obj record = NEW_PREC(3);
  setComponent(record, "distance", toGap(best.distance));
  setComponent(record, "count", toGap(best.count));
  setComponent(record, "choice", listToGap(best.choice, [](Index i) { return toGap(i + 1); }));
  return record;
}

Obj searchSums(Obj like, Obj lists, Obj beta, Obj request) {
  const GapRing ring(like);
  const auto number = [&](const char* name) { return indexOf(component(request, name)); };
  const Index n = number("length");
  const auto summandsOf = [&](Obj list) {
    return listOf(list, [&](Obj summand) { return summandOf(ring, summand, beta, n); });
  };
  const SumProblem problem{.field = &ring.field(),
                           .length = n,
                           .period = number("period"),
                           .lists = listOf(lists, summandsOf),
                           .dimensions = listOf(component(request, "dimensions"), indexOf),
                           .minDistance = number("minDistance"),
                           .countsTies = component(request, "count") == True,
                           .threads = static_cast<int>(number("threads"))};
  return listToGap(bestSums(problem), resultToGap);
}

const Exports derivationExports{
    exported<fromWord>("FromPowersOfX"), exported<toWord>("OnPowersOfX"),
    exported<multiples>("WordsOfMultiples"), exported<searchSums>("BestSums")};

}  // namespace
}  // namespace skewcodes::module
