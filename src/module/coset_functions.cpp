// Kernel functions for cosets. A code comes as rec(zero, length, checks), with at least one check.
#include "cosets/leaders.hpp"
#include "cosets/near_words.hpp"

#include "module/lists.hpp"

namespace skewcodes::module {
namespace {

GapRing ringOf(Obj code) { return GapRing(component(code, "zero")); }

Matrix checksOf(Obj code) {
  return ringOf(code).rows(component(code, "checks"), indexOf(component(code, "length")));
}

int threadsOf(Obj threads) { return static_cast<int>(indexOf(threads)); }

Obj radius(Obj code, Obj lowerBound, Obj threads) {
  return toGap(coveringRadius(checksOf(code), indexOf(lowerBound), threadsOf(threads)));
}

Obj deepHole(Obj code, Obj threads) {
  return ringOf(code).wrap(CosetTable(checksOf(code), threadsOf(threads)).deepHole());
}

Obj line(Obj code, Obj threads) {
  return toGap(heaviestLine(CosetTable(checksOf(code), threadsOf(threads))));
}

// Two lists of vectors: the leaders, and their syndromes.
Obj leaders(Obj code, Obj entries, Obj digits, Obj preferEarliest, Obj threads) {
  const GapRing ring = ringOf(code);
  const CosetTable table(checksOf(code), threadsOf(threads));
  Obj words = NEW_PLIST(T_PLIST, std::ssize(table.weights()));
  Obj syndromes = NEW_PLIST(T_PLIST, std::ssize(table.weights()));
  forEachLeader(table, ring.word(entries, table.fieldSize()), ring.word(digits, table.fieldSize()),
                preferEarliest == True ? LeaderRule::earliest : LeaderRule::latest,
                [&](const Vector& leader, const Vector& syndrome) {
                  PushPlist(words, writeList(ring, leader));
                  PushPlist(syndromes, writeList(ring, syndrome));
                });
  return tuple({words, syndromes});
}

Obj around(Obj centre, Obj rows, Obj n, Obj least, Obj most) {
  const GapRing ring(centre);
  return ring.wrap(wordsAround(ring.rows(rows, indexOf(n)), ring.word(centre, indexOf(n)),
                               indexOf(least), indexOf(most)));
}

const Exports exports{exported<radius>("CoveringRadius"), exported<deepHole>("DeepHole"),
                      exported<line>("HeaviestLine"), exported<leaders>("CosetLeaders"),
                      exported<around>("WordsAround")};

}  // namespace
}  // namespace skewcodes::module
