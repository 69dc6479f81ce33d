// All codes inside one part, numbered in the order of a walk down its tree. The zero code is 0.
#pragma once

#include <string_view>
#include <unordered_map>

#include "tree/images.hpp"
#include "tree/part_steps.hpp"

namespace skewcodes {

class ListedPart {
 public:
  using Id = std::uint32_t;

  ListedPart(const PartSteps& part, const ShortRing& ring, const ShortPolynomial& binomial);
  ListedPart(const ListedPart&) = delete;
  ListedPart& operator=(const ListedPart&) = delete;

  [[nodiscard]] SourceRow generator(Id id) const { return bytes_.data().from(starts_[id]); }
  [[nodiscard]] Index generatorLength(Id id) const { return starts_[id + 1] - starts_[id]; }

  // `targets` holds the part onto which each symmetry moves this one.
  void findImages(Images images, const std::vector<const ListedPart*>& targets);
  // By symmetry, the number of the image in its part.
  [[nodiscard]] const Id* imagesOf(Id id) const { return images_.data() + id * symmetries_; }

 private:
  void list(const PartSteps& part, const ShortRing& ring, PartPath& path, const ShortPolynomial& g,
            Pivots pivots, Index depth);

  PaddedVector<Byte> bytes_;
  std::vector<Index> starts_{0};
  std::unordered_map<std::string_view, Id> ids_;
  std::size_t symmetries_ = 0;
  std::vector<Id> images_;
};

}  // namespace skewcodes
