// A small set of words that determines a code, and that every equivalence respects.
#pragma once

#include "codes/systematic.hpp"

namespace skewcodes {

// The limits of the method. The manual states them.
inline constexpr Index maxLightWords = 1'000'000;
inline constexpr Index maxVisitedWords = 1'000'000'000'000'000;
inline constexpr Index maxGraphEntries = 20'000'000;

// One word of each line. A semilinear map from C onto D sends the lines of each class of C onto
// those of the same class of D. So no choice that is made here may depend on the order of the
// columns, on their scalars, or on the machine.
struct SpanningWords {
  std::vector<Matrix> classes;
  bool spanTheDual;
};

// The dimension is strictly between 0 and the length. A UserError beyond the limits.
SpanningWords spanningWords(const LinearCode& code, int threads);

// The dual code, with the same period.
inline LinearCode dualOf(const LinearCode& code) {
  return linearCode(*code.form.field, code.form.dual().basis(), code.form.length(), code.period);
}

// Splits words by properties that every semilinear map keeps. The small classes come first.
std::vector<Matrix> wordClasses(Matrix words);

}  // namespace skewcodes
