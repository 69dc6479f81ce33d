// The submodules of one part as a tree, in which the parent of M is tM. See "The tree of codes" in
// the manual's chapter "Why the results are exact".
//
// The part is free of rank r over K[y]/(t^e), with the basis b_0, ..., b_(r-1). A step adds some
// pivots and picks a residue for each free entry; the submodule at depth D has one generator for
// each pivot i:
//   the sum, over the steps l <= D, of t^(e-1-D+l) * (the entries of row i in step l) * b,
// where the step that adds the pivot has a 1 in column i.
#pragma once

#include "kinds/duality.hpp"
#include "ring/short_polynomial.hpp"

namespace skewcodes {

// Bit i stands for b_i.
using Pivots = unsigned;

// Counts stop at this value, which is more than any search takes.
inline constexpr Index countCeiling = (Index{1} << 62) + 1;
inline Index cappedProduct(Index a, Index b) {
  return b > 0 && a > countCeiling / b ? countCeiling : a * b;
}
inline Index cappedSum(Index a, Index b) { return a > countCeiling - b ? countCeiling : a + b; }

struct Step {
  struct Entry {
    int row;
    int column;
  };

  Pivots before;
  Pivots after;
  std::vector<Entry> freeEntries;
  Index count;  // Of the children that it leads to.
};

class PartSteps {
 public:
  PartSteps(const EmbeddedPart& part, Index n);

  [[nodiscard]] int rank() const { return rank_; }
  [[nodiscard]] Index exponent() const { return exponent_; }
  // The dimension that each pivot adds in each step.
  [[nodiscard]] Index unit() const { return unit_; }
  [[nodiscard]] Index prime() const { return prime_; }
  // A residue has this many digits in base p.
  [[nodiscard]] Index digits() const { return digits_; }

  [[nodiscard]] const std::vector<Step>& stepsFrom(Pivots pivots) const { return steps_[pivots]; }
  // The submodules at and below such a node.
  [[nodiscard]] Index subtreeSize(Pivots pivots, Index depth) const {
    return sizes_[(depth << rank_) + pivots];
  }

  // The word t^height * residue * b_column, for the residue with a single digit 1.
  [[nodiscard]] const Vector& word(int column, Index height, Index digit) const {
    return words_[(column * exponent_ + height) * digits_ + digit];
  }

 private:
  void addStep(Pivots before, Pivots after);

  int rank_;
  Index exponent_;
  Index unit_;
  Index prime_;
  Index digits_;
  std::vector<std::vector<Step>> steps_;
  std::vector<Index> sizes_;
  Matrix words_;
};

// One thread's path in that tree.
class PartPath {
 public:
  PartPath(const PartSteps& part, const ShortRing& ring, Index n);

  // Moves to a child of the node at the depth, and returns the words that generate it.
  std::span<ShortPolynomial> enter(Index depth, const Step& step, Index number);

 private:
  struct Term {
    Step::Entry entry;
    Index digit;
    Byte value;
  };
  struct Node {
    std::vector<Term> terms;  // Of the step that led here.
    bool hasSums = false;
    std::vector<ShortPolynomial> sums;  // By pivot: what the path so far adds to a child's words.
  };

  void add(ShortPolynomial& sum, const Term& term, Index height) const;
  void findSums(Index depth);

  const PartSteps& part_;
  const ShortRing& ring_;
  Index n_;
  std::vector<Node> nodes_;
  std::vector<ShortPolynomial> words_;
};

}  // namespace skewcodes
