// Kernel functions for cosets. A code comes as rec(zero, length, checks), with at least one check.
#include "cosets/leaders.hpp"
#include "cosets/near_words.hpp"

#include "module/codes.hpp"

namespace skewcodes::module {
namespace {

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

// The leaders one after the other, in pages of `perPage` words. `orders` has the field in the order
// for the entries of words, and in that for syndromes.
Obj leaders(Obj code, Obj orders, Obj preferEarliest, Obj perPage, Obj threads) {
  const GapRing ring = ringOf(code);
  const CosetTable table(checksOf(code), threadsOf(threads));
  const Matrix fields = ring.rows(orders, table.fieldSize());
  Vector page(ring.field(), indexOf(perPage) * table.length());
  Index filled = 0;
  Obj pages = NEW_PLIST(T_PLIST, 0);
  forEachLeader(table, fields.at(0), fields.at(1),
                preferEarliest == True ? LeaderRule::earliest : LeaderRule::latest,
                [&](const Vector& leader, const Vector& /*syndrome*/) {
                  if (filled == page.size()) {
                    PushPlist(pages, ring.wrap(page));
                    filled = 0;
                  }
                  page.overwrite(filled, leader);
                  filled += leader.size();
                });
  PushPlist(pages, ring.wrap(page.slice(0, filled)));
  return pages;
}

Obj around(Obj centre, Obj rows, Obj n, Obj least, Obj most) {
  const GapRing ring(centre);
  return ring.wrap(wordsAround(ring.rows(rows, indexOf(n)), ring.word(centre, indexOf(n)),
                               indexOf(least), indexOf(most)));
}

const Exports cosetExports{exported<radius>("CoveringRadius"), exported<deepHole>("DeepHole"),
                           exported<line>("HeaviestLine"), exported<leaders>("CosetLeaders"),
                           exported<around>("WordsAround")};

}  // namespace
}  // namespace skewcodes::module
