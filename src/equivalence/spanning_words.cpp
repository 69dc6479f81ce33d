#include "equivalence/spanning_words.hpp"

#include <numeric>

#include "distance/light_words.hpp"
#include "distance/minimum_distance.hpp"
#include "equivalence/lines.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// Visiting this many words takes about as long as it takes to plan something better.
constexpr Index fewVisits = 1'000'000;
constexpr Index fewLines = 5000;
constexpr Index largestSlicedField = 256;

bool spans(const Matrix& words, Index dimension) {
  Span span;
  span.add(words, dimension);
  return span.dimension() == dimension;
}

// Whether listing the words up to a weight visits more than `limit` words on an information set.
// A light word has at most the share k/n of its weight on one of the sets. Over a large field
// the listing goes through all supports instead.
bool visitsMore(const Field& field, Index n, Index k, Index weight, Index limit) {
  if (field.size() > largestSlicedField) {
    return binomial(n, std::min(weight, n / 2)) > limit / 1000;
  }
  Integer visits;
  for (Index level = 1; level <= std::min(k, weight * k / n) && visits <= limit; ++level) {
    visits += binomial(k, level) *
              std::min(power(field.size() - 1, level - 1), binomial(n - k, level - 1));
  }
  return visits > limit;
}

// The least weight up to which an average code has a few times k lines.
Index averageSpanningWeight(const Field& field, Index n, Index k) {
  const Integer enough = 4 * k * power(field.size(), n - k);
  Index weight = 1;
  for (Integer lines = n; weight <= n - k && lines < enough; ++weight) {
    lines = lines * (n - weight) * (field.size() - 1) / (weight + 1);
  }
  return weight;
}

[[noreturn]] void refuse(const SystematicForm& form, const std::string& need) {
  throw UserError("equivalence would need ", need, " of a [", form.length(), ",", form.dimension(),
                  "] code");
}

[[noreturn]] void refuseWords(const SystematicForm& form) {
  refuse(form, text("more than ", maxLightWords, " light words"));
}

void requireFewVisits(const SystematicForm& form, Index weight) {
  if (visitsMore(*form.field, form.length(), form.dimension(), weight, maxVisitedWords)) {
    refuse(form, "to visit too many words");
  }
}

// Looks at random information sets, so that a hopeless code is refused before any long work. What
// it sees depends on the order of the columns, so it decides nothing else.
void refuseIfHopeless(const SystematicForm& form) {
  const Index n = form.length();
  const Index k = form.dimension();
  if (!visitsMore(*form.field, n, k, n - k + 1, fewVisits)) {
    return;
  }
  const Matrix basis = form.basis();
  std::vector<Index> order(n);
  std::iota(order.begin(), order.end(), 0);
  std::vector<Matrix> byWeight(n + 1);
  Random source(13);
  for (Index round = std::clamp<Index>(fewVisits / (k * k), 1, 16); round > 0; --round) {
    for (Index i = 1; i < n; ++i) {
      std::swap(order[i], order[source.below(i + 1)]);
    }
    Matrix rows = basis;
    reduceOnColumns(rows, order);
    for (Vector& row : rows) {
      byWeight[row.weight()].push_back(std::move(row));
    }
  }
  const bool looksMds = std::all_of(byWeight.begin(), byWeight.begin() + (n - k + 1),
                                    [](const Matrix& words) { return words.empty(); });
  if (looksMds && binomial(n, k - 1) > maxLightWords) {
    refuseWords(form);
  }
  const Index average = averageSpanningWeight(*form.field, n, k);
  Index weight = 0;
  for (Span span; span.dimension() < k && weight < average;) {
    span.add(byWeight[++weight], k);
  }
  requireFewVisits(form, weight);
}

Matrix lightestSpanningAmong(Matrix words, Index dimension) {
  std::vector<Matrix> byWeight(words[0].size() + 1);
  for (Vector& word : words) {
    byWeight[word.weight()].push_back(std::move(word));
  }
  words.clear();
  Span span;
  for (auto level = byWeight.begin(); span.dimension() < dimension; ++level) {
    span.add(*level, dimension);
    std::move(level->begin(), level->end(), std::back_inserter(words));
  }
  return words;
}

// The words of the least weights that span the code. Sums of lighter words can be very many, so
// only a short code with a small field keeps them.
Matrix lightestSpanning(const LinearCode& code, int threads) {
  const SystematicForm& form = code.form;
  const Integer& q = form.field->size();
  const Index k = form.dimension();
  if (power(q, k - 1) <= fewLines) {
    return lightestSpanningAmong(allLines(form), k);
  }
  if (binomial(form.length(), k - 1) <= (q + 2 >= form.length() ? maxLightWords : fewLines)) {
    return lightestSpanningAmong(minimalLines(form), k);
  }
  refuseIfHopeless(form);
  DistanceOptions options;
  options.threads = threads;
  DistanceSearch search(code, options);
  search.run();
  Matrix words;
  Span span;
  for (Index weight = search.upperBound(); span.dimension() < k; ++weight) {
    requireFewVisits(form, weight);
    std::optional<Matrix> more =
        linesOutside(code, span, weight, threads, maxLightWords - std::ssize(words));
    if (!more) {
      refuseWords(form);
    }
    span.add(*more, k);
    std::move(more->begin(), more->end(), std::back_inserter(words));
  }
  return words;
}

// The words that are both few and quickly found. They span a code that has a sparse basis.
Matrix veryLightWords(const LinearCode& code, int threads) {
  const Field& field = *code.form.field;
  const Index n = code.form.length();
  const Index k = code.form.dimension();
  Index heaviest = 1;
  while (heaviest <= n - k && !visitsMore(field, n, k, heaviest + 1, fewVisits)) {
    ++heaviest;
  }
  const Weights counts = lowWeights(code, heaviest, threads);
  Integer words = std::accumulate(counts.begin() + 1, counts.end(), Integer(0));
  for (; words > 100 * n * (field.size() - 1); --heaviest) {
    words -= counts[heaviest];
  }
  return words == 0 ? Matrix() : wordsUpTo(code, heaviest, threads, maxLightWords);
}

// Keeps a class only if it enlarges the span of those before it.
std::vector<Matrix> neededClasses(Matrix words, Index dimension) {
  std::vector<Matrix> needed;
  Span span;
  for (Matrix& wordClass : wordClasses(std::move(words))) {
    const Index before = span.dimension();
    span.add(wordClass, dimension);
    if (span.dimension() > before) {
      needed.push_back(std::move(wordClass));
    }
  }
  ensure(span.dimension() == dimension, "the light words span the code");
  return needed;
}

}  // namespace

// The side of the lesser dimension has the fewer light words, unless the other side is sparse.
SpanningWords spanningWords(const LinearCode& code, int threads) {
  const Index n = code.form.length();
  const bool dualIsSmaller = 2 * code.form.dimension() > n;
  const LinearCode smaller = dualIsSmaller ? dualOf(code) : code;
  const Index k = smaller.form.dimension();
  if (visitsMore(*code.form.field, n, k, n - k + 1, 1000 * fewVisits)) {
    Matrix words = veryLightWords(dualOf(smaller), threads);
    if (spans(words, n - k)) {
      return {neededClasses(std::move(words), n - k), !dualIsSmaller};
    }
  }
  return {neededClasses(lightestSpanning(smaller, threads), k), dualIsSmaller};
}

}  // namespace skewcodes
