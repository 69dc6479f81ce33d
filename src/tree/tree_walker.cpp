// See "Pruning" and "Symmetries" in the manual's chapter "Why the results are exact".
//
// Invariants of the node at each level of path_, from the root to the current one:
// - Its code is the chosen one of its orbit. In the streamed part, each step took the child with
//   the greatest generator under the stabiliser of its parent. In the listed parts, no symmetry
//   that fixes the streamed component gives a greater list of components.
// - Some nonzero word of its code, and so of every code below it, weighs `lightest` or less. The
//   root has n.
// - `rivals` holds every symmetry that could still fix a code below it or give a greater one.
// For the current node, components_ holds the number of its component in each listed part.
#include "tree/tree_walker.hpp"

#include "codes/griesmer.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// With this many codes below a node, it pays to look for a word that rules out those too.
constexpr Index manyCodes = 6;
constexpr Index wordsPerCodeBelow = 100;
constexpr Index maxWordsForPruning = 40'000;

}  // namespace

TreeWalker::TreeWalker(const CodeTree& tree)
    : tree_(tree),
      ring_(tree.ring()),
      listed_(tree.listed()),
      n_(tree.binomial().degree()),
      partCount_(std::ssize(tree.parts())),
      needed_(n_ + 1),
      live_(n_ + 1),
      path_(1),
      components_(partCount_),
      componentImages_(partCount_),
      streamed_(tree.parts()[0], ring_, n_),
      images_(tree.factored(), ring_),
      sieve_(ring_.ring().field()) {
  for (Index k = 0; k <= n_; ++k) {
    ceilings_.push_back(griesmerCeiling(n_, k, ring_.ring().field().size().get_si()));
  }
  Node& root = path_[0];
  root.generator = tree.binomial();
  root.lightest = n_;
  root.rivals = &root.settled;
  for (const Symmetry& symmetry : tree.symmetries()) {
    root.settled.push_back({static_cast<std::int32_t>(root.settled.size()),
                            static_cast<std::int32_t>(tree.firstListed())});
    sources_.insert(sources_.end(), symmetry.sourceSlot.begin(), symmetry.sourceSlot.end());
  }
  for (const PartSteps& part : tree.parts()) {
    path_.resize(path_.size() + part.exponent());
  }
}

void TreeWalker::walk(const NodeShape& root, Index begin, Index end, Referee& referee) {
  referee_ = &referee;
  readNeeds();
  for (Index part = tree_.firstListed(); part < partCount_; ++part) {
    chooseComponent(part, 0);
  }
  visit(0, root, begin, end);
}

void TreeWalker::readNeeds() {
  std::fill(live_.begin(), live_.end(), Dimensions());
  for (Index k = 1; k < n_; ++k) {
    needed_[k] = referee_->needed(k);
    if (needed_[k] <= ceilings_[k]) {
      live_[needed_[k]].set(k);
    }
  }
  for (Index weight = 1; weight <= n_; ++weight) {
    live_[weight] |= live_[weight - 1];
  }
}

void TreeWalker::chooseComponent(Index part, Index id) {
  components_[part] = static_cast<ListedPart::Id>(id);
  componentImages_[part] = listed_[part]->imagesOf(components_[part]);
}

const ShortRows& TreeWalker::rowsOf(Node& node) const {
  if (!node.hasRows) {
    ring_.findRows(node.generator, n_, node.rows);
    node.hasRows = true;
  }
  return node.rows;
}

// [begin, end) counts from the first wanted code at or below the node.
void TreeWalker::visit(Index level, const NodeShape& shape, Index begin, Index end) {
  Node& node = path_[level];
  const auto own = static_cast<Index>(shape.isWanted);
  if (level > 0) {
    examine(node, shape, shape.isWanted && begin <= 0,
            std::min(end, shape.codes) - std::max(begin, own));
  }
  begin -= own;
  end -= own;
  // The stabiliser of a streamed component is settled when the node is entered.
  bool isSettled = level == 0 || shape.part < tree_.firstListed();
  for (auto branch = shape.branches.begin(); branch != shape.branches.end() && end > 0; ++branch) {
    const Index codes = branch->step->count * branch->child->codes;
    if (begin < codes && (branch->child->reach & live_[node.lightest]).any()) {
      const bool isLater = branch->child->part != shape.part;
      if (isLater && !isSettled) {
        settle(node, shape.part);
        isSettled = true;
      }
      visitBranch(level, *branch, isLater ? node.settled : *node.rivals, begin,
                  std::min(end, codes));
    }
    begin -= codes;
    end -= codes;
  }
}

void TreeWalker::visitBranch(Index level, const NodeShape::Branch& branch, const Rivals& rivals,
                             Index begin, Index end) {
  pollInterrupt();
  const NodeShape& shape = *branch.child;
  const bool isListed = shape.part >= tree_.firstListed();
  const Index parentId = components_[shape.part];
  const Index lightest = path_[level].lightest;
  Node& child = path_[level + 1];
  for (Index number = begin <= 0 ? 0 : begin / shape.codes;
       number * shape.codes < end && (shape.reach & live_[lightest]).any(); ++number) {
    if (isListed) {
      chooseComponent(shape.part, parentId + branch.idOffset + number * branch.idStride);
    }
    if (isListed ? enterListed(level, shape.part, rivals)
                 : enterStreamed(level, branch, number, rivals)) {
      child.lightest = lightest;
      child.hasRows = false;
      visit(level + 1, shape, begin - number * shape.codes, end - number * shape.codes);
    }
  }
  if (isListed) {
    chooseComponent(shape.part, parentId);
  }
}

bool TreeWalker::enterStreamed(Index level, const NodeShape::Branch& branch, Index number,
                               const Rivals& rivals) {
  Node& parent = path_[level];
  Node& child = path_[level + 1];
  child.generator = parent.generator;
  for (const ShortPolynomial& word : streamed_.enter(level, *branch.step, number)) {
    ring_.reduce(word.data(), word.degree() + 1, rowsOf(parent), remainder_);
    ring_.gcrd(child.generator, remainder_);
  }
  child.settled.clear();
  child.rivals = &child.settled;
  images_.setCode(child.generator);
  for (const Rival rival : rivals) {
    const std::strong_ordering order = images_.compare(rival.symmetry);
    if (std::is_gt(order)) {
      return false;
    }
    if (std::is_eq(order)) {
      child.settled.push_back(rival);
    }
  }
  child.stabiliser = std::ssize(child.settled);
  return true;
}

// An image that agrees up to the last nonzero component has no other.
bool TreeWalker::enterListed(Index level, Index part, const Rivals& rivals) {
  Index stabiliser = 0;
  for (const Rival rival : rivals) {
    const Index* sources = &sources_[rival.symmetry * partCount_];
    Index i = rival.agreed;
    for (; i <= part; ++i) {
      const ListedPart::Id image = componentImages_[sources[i]][rival.symmetry];
      if (image > components_[i]) {
        return false;
      }
      if (image < components_[i]) {
        break;
      }
    }
    stabiliser += static_cast<Index>(i > part);
  }
  Node& parent = path_[level];
  Node& child = path_[level + 1];
  child.stabiliser = stabiliser;
  child.rivals = &rivals;
  child.generator = parent.generator;
  const ListedPart& listed = *listed_[part];
  ring_.reduce(listed.generator(components_[part]), listed.generatorLength(components_[part]),
               rowsOf(parent), remainder_);
  ring_.gcrd(child.generator, remainder_);
  return true;
}

// The components up to `part` stay as they are, so an image that is smaller there stays smaller.
void TreeWalker::settle(Node& node, Index part) const {
  node.settled.clear();
  for (Rival rival : *node.rivals) {
    const Index* sources = &sources_[rival.symmetry * partCount_];
    const auto isKnown = [&] { return rival.agreed <= part && sources[rival.agreed] <= part; };
    while (isKnown() &&
           componentImages_[sources[rival.agreed]][rival.symmetry] == components_[rival.agreed]) {
      ++rival.agreed;
    }
    if (!isKnown()) {
      node.settled.push_back(rival);
    }
  }
}

void TreeWalker::examine(Node& node, const NodeShape& shape, bool isJudged, Index codesBelow) {
  const Index k = shape.dimension;
  ensure(node.generator.degree() == n_ - k, "a step adds its dimension");
  isJudged = isJudged && live_[node.lightest][k];
  if (!isJudged && codesBelow < 2) {
    return;
  }
  Index forAll = needed_[k] - 1;
  if (!isJudged || codesBelow >= manyCodes) {
    for (forAll = 0; forAll < n_ && (live_[forAll + 1] & shape.reach).none();) {
      ++forAll;
    }
  }
  const ShortRows& rows = rowsOf(node);
  node.lightest =
      std::min(node.lightest, sieve_.pairs({rows.row(0), rows.stride, k, rows.columns}, forAll));
  // Unless the sieve stopped early, no word that it has not seen is lighter than this.
  const Index unseen = k <= 2 ? n_ : ceilDiv(3 * n_, k);
  const bool isExact = node.lightest <= unseen;
  const Index forPruning =
      std::min(codesBelow, maxWordsForPruning / wordsPerCodeBelow) * wordsPerCodeBelow;
  if (!isExact && isJudged && node.lightest >= needed_[k] && unseen < needed_[k]) {
    node.lightest =
        std::min(node.lightest, sieve_.triples(needed_[k] - 1, referee_->sieveWords(k)));
  } else if (!isExact && node.lightest > forAll && codesBelow >= manyCodes) {
    node.lightest = std::min(node.lightest, sieve_.triples(forAll, forPruning));
  }
  if (!isJudged || node.lightest < needed_[k]) {
    return;
  }
  const Index order = std::ssize(tree_.symmetries()) + 1;
  ensure(order % (node.stabiliser + 1) == 0, "the symmetries are a group");
  images_.setCode(node.generator);
  const Survivor survivor{node.generator, k,       order / (node.stabiliser + 1),
                          node.lightest,  isExact, images_};
  node.lightest = std::min(node.lightest, referee_->judge(survivor));
  if (referee_->needed(k) != needed_[k]) {
    readNeeds();
  }
}

}  // namespace skewcodes
