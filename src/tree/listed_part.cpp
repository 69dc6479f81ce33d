#include "tree/listed_part.hpp"

#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

std::string_view keyOf(const Byte* bytes, Index length) {
  return {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(length)};
}

}  // namespace

ListedPart::ListedPart(const PartSteps& part, const ShortRing& ring,
                       const ShortPolynomial& binomial) {
  PartPath path(part, ring, binomial.degree());
  list(part, ring, path, binomial, 0, 0);
  for (Id id = 0; id + 1 < starts_.size(); ++id) {
    ensure(ids_.emplace(keyOf(generator(id), generatorLength(id)), id).second,
           "the tree holds each submodule once");
  }
}

void ListedPart::list(const PartSteps& part, const ShortRing& ring, PartPath& path,
                      const ShortPolynomial& g, Pivots pivots, Index depth) {
  pollInterrupt();
  bytes_.resize(starts_.back() + g.degree() + 1);
  std::memcpy(bytes_.data().from(starts_.back()), g.data(), g.degree() + 1);
  starts_.push_back(bytes_.size());
  if (depth == part.exponent()) {
    return;
  }
  for (const Step& step : part.stepsFrom(pivots)) {
    for (Index number = 0; number < step.count; ++number) {
      ShortPolynomial child = g;
      for (ShortPolynomial& word : path.enter(depth, step, number)) {
        ring.gcrd(child, word);
      }
      list(part, ring, path, child, step.after, depth + 1);
    }
  }
}

void ListedPart::findImages(Images images, const std::vector<const ListedPart*>& targets) {
  symmetries_ = targets.size();
  images_.resize(ids_.size() * symmetries_);
  std::array<Byte, maxShortDegree + 1> image{};
  for (Id id = 1; id < ids_.size(); ++id) {
    pollInterrupt();
    const Index length = generatorLength(id);
    const ShortPolynomial g(generator(id), length);
    images.setCode(g);
    for (std::size_t s = 0; s < symmetries_; ++s) {
      images.write(static_cast<Index>(s), image.data());
      images_[id * symmetries_ + s] = targets[s]->ids_.at(keyOf(image.data(), length));
    }
  }
}

}  // namespace skewcodes
