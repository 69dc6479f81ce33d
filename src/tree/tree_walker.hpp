// One thread's walk down a CodeTree. It drops each code that has a word below the distance that
// its dimension needs, and all but one code of each orbit, and shows a referee the rest.
#pragma once

#include "distance/sieve.hpp"
#include "tree/code_tree.hpp"

namespace skewcodes {

// A code in which the sieve found no word that is too light.
struct Survivor {
  const ShortPolynomial& generator;
  Index dimension;
  Index orbitSize;
  Index lightest;  // As DistanceOptions::sieved.
  bool isExact;    // Whether the sieve has proved that to be the distance.
  Images& images;  // Of this code.
};

class Referee {
 public:
  Referee() = default;
  Referee(const Referee&) = delete;
  Referee& operator=(const Referee&) = delete;
  virtual ~Referee() = default;

  // The distance that a code must reach. During a walk it may rise, but not fall.
  [[nodiscard]] virtual Index needed(Index dimension) const = 0;
  // How many words the sieve should spend on a code before it asks for a judgement.
  [[nodiscard]] virtual Index sieveWords(Index dimension) const = 0;
  // Returns at least the weight of some nonzero word of the code.
  virtual Index judge(const Survivor& survivor) = 0;
};

class TreeWalker {
 public:
  explicit TreeWalker(const CodeTree& tree);

  [[nodiscard]] const CodeTree& tree() const { return tree_; }

  // The wanted codes with the numbers [begin, end).
  void walk(const NodeShape& root, Index begin, Index end, Referee& referee);

 private:
  // A symmetry whose image of the node has the node's own components in the first `agreed` parts.
  struct Rival {
    std::int32_t symmetry;
    std::int32_t agreed;
  };
  using Rivals = std::vector<Rival>;

  struct Node {
    ShortPolynomial generator;
    Index lightest = 0;
    Index stabiliser = 0;  // Without the identity.
    bool hasRows = false;
    // For the children in the node's own part, and for those in later parts.
    const Rivals* rivals = nullptr;
    Rivals settled;
    ShortRows rows;
  };

  void visit(Index level, const NodeShape& shape, Index begin, Index end);
  void visitBranch(Index level, const NodeShape::Branch& branch, const Rivals& rivals, Index begin,
                   Index end);
  void examine(Node& node, const NodeShape& shape, bool isJudged, Index codesBelow);
  bool enterStreamed(Index level, const NodeShape::Branch& branch, Index number,
                     const Rivals& rivals);
  bool enterListed(Index level, Index part, const Rivals& rivals);
  void settle(Node& node, Index part) const;
  void chooseComponent(Index part, Index id);
  const ShortRows& rowsOf(Node& node) const;
  void readNeeds();

  const CodeTree& tree_;
  const ShortRing& ring_;
  const std::deque<std::optional<ListedPart>>& listed_;
  Index n_;
  Index partCount_;
  std::vector<Index> sources_;   // By symmetry and then by part.
  std::vector<Index> ceilings_;  // By dimension: no linear code has a larger distance.
  Referee* referee_ = nullptr;
  std::vector<Index> needed_;
  std::vector<Dimensions> live_;  // By weight: the dimensions that can bear such a word.

  std::deque<Node> path_;
  std::vector<ListedPart::Id> components_;
  std::vector<const ListedPart::Id*> componentImages_;
  PartPath streamed_;
  Images images_;
  Sieve sieve_;
  ShortPolynomial remainder_;
};

}  // namespace skewcodes
