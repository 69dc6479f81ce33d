#include "search/judge.hpp"

#include "codes/constacyclic.hpp"

namespace skewcodes {
namespace {

// Beyond this many words, a join finds a light one sooner.
constexpr Index maxSieveWords = 40'000;
// The sieve weighs about five words in a nanosecond.
constexpr double wordsPerProofNanosecond = 2;

}  // namespace

Judge::Judge(const Ring& ring, Index n) : n_(n), sieveWords_(n + 1, maxSieveWords) {
  if (ShortRing::serves(ring, n)) {
    short_ = std::make_unique<Short>(Short{ShortRing(ring), Sieve(ring.field()), {}});
  }
}

Index Judge::sift(const Polynomial& g, Index enough, Index words) {
  ShortRows& rows = short_->rows;
  short_->ring.findRows(ShortPolynomial(g), n_, rows);
  const Index lightest =
      short_->sieve.pairs({rows.row(0), rows.stride, rows.count, rows.columns}, enough);
  return lightest <= enough ? lightest : std::min(lightest, short_->sieve.triples(enough, words));
}

Index Judge::weigh(const Polynomial& g, Index needed) {
  Index lightest = g.coefficients().weight();
  if (lightest >= needed && short_) {
    lightest = sift(g, needed - 1, sieveWords_[n_ - g.degree()]);
  }
  return lightest < needed ? lightest : search(g, needed);
}

Index Judge::search(const Polynomial& g, Index needed) {
  DistanceOptions options;
  options.giveUpBelow = needed;
  options.memory = &memory_;
  DistanceSearch distance(constacyclicCode(g, n_), std::move(options));
  if (short_) {
    sieveWords_[n_ - g.degree()] = static_cast<Index>(std::min<double>(
        maxSieveWords, wordsPerProofNanosecond * distance.nanosecondsToProve(needed)));
  }
  distance.run();
  return distance.upperBound();
}

Index Judge::glance(const Polynomial& g) {
  if (g.degree() == 0) {
    return 1;
  }
  if (short_) {
    return sift(g, 0, maxSieveWords);
  }
  DistanceOptions options;
  options.maxLevel = g.field().size() <= 4 ? 3 : 2;
  DistanceSearch distance(constacyclicCode(g, n_), std::move(options));
  distance.run();
  return distance.upperBound();
}

}  // namespace skewcodes
