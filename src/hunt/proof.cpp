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
Verdict judgeRecipe(const Recipe& recipe, Index needed, const DistanceOptions& options) {
  if (!recipe.tail) {
    return judgeCode(recipe.base(recipe.g), needed, options);
  }
  const Index gain = judgeCode(recipe.auxiliary(), 1, {}).distance;
  double nanoseconds = 0;
  Verdict outer{};
  Verdict inner{};
  // Both go up in step, so that no long proof of one comes before a short refutation of the other.
  for (DistanceOptions step = options;
       outer.kind != Verdict::Kind::proved || inner.kind != Verdict::Kind::proved;) {
    step.maxNanoseconds = std::min(options.maxNanoseconds, std::max(1e7, 10 * nanoseconds));
    for (Verdict* part : {&outer, &inner}) {
      if (part->kind != Verdict::Kind::proved) {
        *part = part == &outer ? judgeCode(recipe.base(recipe.g), needed - gain, step)
                               : judgeCode(recipe.base(recipe.tail->sub), needed, step);
        nanoseconds += part->kind == Verdict::Kind::open
                           ? std::max(part->nanoseconds, step.maxNanoseconds / 4)
                           : part->nanoseconds;
        if (part->kind == Verdict::Kind::refuted ||
            (part->kind == Verdict::Kind::open && step.maxNanoseconds == options.maxNanoseconds)) {
          return {part->kind, 0, nanoseconds};
        }
      }
    }
  }
  if (inner.distance <= outer.distance + gain) {
    return {Verdict::Kind::proved, inner.distance, nanoseconds};
  }
  // The whole code has no shift. But a word that meets the bound is mostly near.
  DistanceOptions rest = options;
  rest.knownLowerBound = outer.distance + gain;
  rest.maxNanoseconds = std::min(options.maxNanoseconds, 100 * nanoseconds + 1e9);
  Verdict whole = judgeCode(recipe.whole(), needed, rest);
  whole.nanoseconds += nanoseconds;
  if (whole.kind == Verdict::Kind::open && rest.maxNanoseconds < options.maxNanoseconds) {
    whole.kind = Verdict::Kind::refuted;
  }
  return whole;
}

}  // namespace skewcodes
