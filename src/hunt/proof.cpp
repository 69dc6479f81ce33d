#include "hunt/proof.hpp"

namespace skewcodes {

Verdict judgeCode(LinearCode code, Index needed, DistanceOptions options) {
  const auto k = static_cast<double>(code.form.dimension());
  const double setUp = 2000 + (code.period < code.form.length() ? 25 * k * k : 0);
  options.giveUpBelow = needed;
  DistanceSearch search(std::move(code), std::move(options));
  search.run();
  const Verdict::Kind kind = search.upperBound() < needed                ? Verdict::Kind::refuted
                             : search.lowerBound() < search.upperBound() ? Verdict::Kind::open
                                                                         : Verdict::Kind::proved;
  return {kind, search.upperBound(), setUp + search.nanosecondsSpent()};
}

// A word of the subcode keeps its weight, and any other word gains at least the tail's distance.
Verdict judgeWithTail(const Recipe& recipe, const Verdict& outer, const Verdict& inner,
                      Index needed, const DistanceOptions& options) {
  if (outer.kind == Verdict::Kind::open || inner.kind == Verdict::Kind::open) {
    return {Verdict::Kind::open, 0, 0};
  }
  const Index gain = judgeCode(recipe.auxiliary(), 1, {}).distance;
  if (inner.distance <= outer.distance + gain) {
    return {Verdict::Kind::proved, inner.distance, 0};
  }
  // The whole code has no shift. But a word that meets the bound is mostly near.
  DistanceOptions rest = options;
  rest.knownLowerBound = outer.distance + gain;
  rest.maxNanoseconds =
      std::min(options.maxNanoseconds, 100 * (outer.nanoseconds + inner.nanoseconds) + 1e9);
  Verdict whole = judgeCode(recipe.whole(), needed, rest);
  if (whole.kind == Verdict::Kind::open && rest.maxNanoseconds < options.maxNanoseconds) {
    whole.kind = Verdict::Kind::refuted;
  }
  return whole;
}

}  // namespace skewcodes
