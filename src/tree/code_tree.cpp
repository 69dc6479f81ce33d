#include "tree/code_tree.hpp"

#include <bit>

#include "support/workers.hpp"

namespace skewcodes {
namespace {

// These limits decide the order in which a search goes, so they are part of the file format.
constexpr Index maxListedCodes = Index{1} << 21;
constexpr Index maxListedImages = Index{1} << 27;
constexpr Index alwaysListed = 4096;

}  // namespace

std::unique_ptr<CodeTree> CodeTree::of(const CodeFamily& family, Kind kind,
                                       const std::vector<Index>& dimensions) {
  const Polynomial& binomial = family.binomial();
  if (kind != Kind::all || !ShortRing::serves(binomial.ring(), binomial.degree())) {
    return nullptr;
  }
  Integer codes;
  for (const Index dimension : dimensions) {
    codes += family.count(dimension);
  }
  std::unique_ptr<CodeTree> tree(new CodeTree(family));
  return codes < countCeiling && tree->isWorthListing(codes) ? std::move(tree) : nullptr;
}

std::unique_ptr<CodeTree> CodeTree::ofSmallLists(const CodeFamily& family, Index maxImages) {
  if (!ShortRing::serves(family.binomial().ring(), family.binomial().degree())) {
    return nullptr;
  }
  std::unique_ptr<CodeTree> tree(new CodeTree(family));
  const Index images = cappedProduct(tree->listedCodes(), std::ssize(tree->symmetries_) + 16);
  return images <= maxImages ? std::move(tree) : nullptr;
}

CodeTree::CodeTree(const CodeFamily& family)
    : symmetries_(symmetriesOf(family)),
      firstListed_(static_cast<Index>(
          std::all_of(symmetries_.begin(), symmetries_.end(),
                      [](const Symmetry& symmetry) { return symmetry.sourceSlot[0] == 0; }))),
      factored_(symmetries_, family.binomial()),
      ring_(family.binomial().ring()) {
  for (const Slot& slot : family.slots()) {
    parts_.emplace_back(
        *std::find_if(family.parts().begin(), family.parts().end(),
                      [&](const EmbeddedPart& part) { return part.wholeCode() == slot.whole; }),
        family.binomial().degree());
  }
}

Index CodeTree::listedCodes() const {
  Index listed = 0;
  for (Index part = firstListed_; part < std::ssize(parts_); ++part) {
    listed = cappedSum(listed, parts_[part].subtreeSize(0, 0));
  }
  return listed;
}

bool CodeTree::isWorthListing(const Integer& codes) const {
  const Index listed = listedCodes();
  return listed <= maxListedCodes && listed * std::ssize(symmetries_) <= maxListedImages &&
         (listed <= alwaysListed || listed <= codes);
}

const std::deque<std::optional<ListedPart>>& CodeTree::listed() const {
  return *listed_.get([&] {
    auto lists = std::make_unique<std::deque<std::optional<ListedPart>>>(parts_.size());
    for (Index part = firstListed_; part < std::ssize(parts_); ++part) {
      (*lists)[part].emplace(parts_[part], ring_, binomial());
    }
    Images images(factored_, ring_);
    for (Index part = firstListed_; part < std::ssize(parts_); ++part) {
      std::vector<const ListedPart*> targets;
      for (const Symmetry& symmetry : symmetries_) {
        const std::vector<Index>& sources = symmetry.sourceSlot;
        targets.push_back(
            &*(*lists)[std::find(sources.begin(), sources.end(), part) - sources.begin()]);
      }
      (*lists)[part]->findImages(images, targets);
    }
    return lists;
  });
}

const NodeShape& CodeTree::root(const std::vector<Index>& dimensions) {
  Dimensions wanted;
  for (const Index dimension : dimensions) {
    wanted.set(dimension);
  }
  return shapeOf(shapes_[dimensions], wanted, 0, 0, 0, 0);
}

const NodeShape& CodeTree::shapeOf(Shapes& shapes, const Dimensions& wanted, Index part,
                                   Pivots pivots, Index depth, Index dimension) {
  const std::array<Index, 4> key{part, pivots, depth, dimension};
  if (const auto known = shapes.find(key); known != shapes.end()) {
    return known->second;
  }
  pollInterrupt();
  NodeShape shape{part, depth, dimension, wanted[dimension]};
  shape.codes = static_cast<Index>(shape.isWanted);
  shape.reach.set(dimension, shape.isWanted);
  for (Index next = part; next < std::ssize(parts_) && (wanted >> (dimension + 1)).any(); ++next) {
    const PartSteps& steps = parts_[next];
    const Index nextDepth = next == part ? depth + 1 : 1;
    if (nextDepth > steps.exponent()) {
      continue;
    }
    Index offset = 1;
    for (const Step& step : steps.stepsFrom(next == part ? pivots : 0)) {
      const NodeShape& child = shapeOf(shapes, wanted, next, step.after, nextDepth,
                                       dimension + std::popcount(step.after) * steps.unit());
      const Index stride = steps.subtreeSize(step.after, nextDepth);
      if (child.codes > 0) {
        shape.branches.push_back({&step, &child, offset, stride});
        shape.codes += step.count * child.codes;
        shape.reach |= child.reach;
      }
      offset = cappedSum(offset, cappedProduct(step.count, stride));
    }
  }
  return shapes.emplace(key, std::move(shape)).first->second;
}

}  // namespace skewcodes
