// All codes of one constant as a tree. The parent of a code has t times its last nonzero component
// in place of that component, so each node is a subcode of all nodes below it. See "The tree of
// codes" in the manual's chapter "Why the results are exact".
#pragma once

#include <bitset>
#include <deque>
#include <map>
#include <memory>

#include "tree/listed_part.hpp"

namespace skewcodes {

using Dimensions = std::bitset<maxShortDegree + 1>;

// What all nodes share that have the same last part, pivots, depth in that part, and dimension.
// The wanted codes at and below a node are numbered: first the node, then branch by branch.
struct NodeShape {
  struct Branch {
    const Step* step;
    const NodeShape* child;
    // Child i is code number idOffset + i * idStride of its part, counted from the node's own
    // component there.
    Index idOffset;
    Index idStride;
  };

  Index part;
  Index depth;
  Index dimension;
  bool isWanted;
  Index codes = 0;
  Dimensions reach = {};              // Those of the codes.
  std::vector<Branch> branches = {};  // Only those that lead to a wanted code.
};

class CodeTree {
 public:
  // Null for a kind that restricts the codes, a large field or length, or parts too large to list.
  // The family outlives the tree.
  static std::unique_ptr<CodeTree> of(const CodeFamily& family, Kind kind,
                                      const std::vector<Index>& dimensions);
  // For a family of all codes, and for any dimensions with fewer than 2^62 of them.
  static std::unique_ptr<CodeTree> ofSmallLists(const CodeFamily& family, Index maxImages);

  [[nodiscard]] const ShortRing& ring() const { return ring_; }
  [[nodiscard]] const ShortPolynomial& binomial() const { return factored_.binomial; }
  [[nodiscard]] const std::vector<Symmetry>& symmetries() const { return symmetries_; }
  [[nodiscard]] const FactoredSymmetries& factored() const { return factored_; }
  [[nodiscard]] const std::deque<PartSteps>& parts() const { return parts_; }

  // The largest part comes first. If no symmetry moves it, it is streamed: its codes are made as
  // the walk reaches them. All other parts are listed, on first use.
  [[nodiscard]] Index firstListed() const { return firstListed_; }
  [[nodiscard]] const std::deque<std::optional<ListedPart>>& listed() const;

  // Numbers the codes of some of the dimensions. One thread at a time may call it.
  const NodeShape& root(const std::vector<Index>& dimensions);

 private:
  using Shapes = std::map<std::array<Index, 4>, NodeShape>;

  explicit CodeTree(const CodeFamily& family);

  [[nodiscard]] Index listedCodes() const;
  [[nodiscard]] bool isWorthListing(const Integer& codes) const;
  const NodeShape& shapeOf(Shapes& shapes, const Dimensions& wanted, Index part, Pivots pivots,
                           Index depth, Index dimension);

  std::vector<Symmetry> symmetries_;
  Index firstListed_;
  FactoredSymmetries factored_;
  ShortRing ring_;
  std::deque<PartSteps> parts_;
  Lazy<std::unique_ptr<std::deque<std::optional<ListedPart>>>> listed_;
  std::map<std::vector<Index>, Shapes> shapes_;
};

}  // namespace skewcodes
