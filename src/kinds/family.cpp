#include "kinds/family.hpp"

#include <numeric>

#include "ring/euclid.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// When duals have another constant, only the zero code lies in its dual.
Slot trivialSlot(const Polynomial& binomial, Kind kind) {
  const std::vector<Integer> counts{Index{kind == Kind::selfOrthogonal},
                                    Index{kind == Kind::dualContaining}};
  const Polynomial one = Polynomial::one(binomial.ring());
  return {one, binomial.degree(), counts, counts,
          [=](Index size, const Integer& /*number*/) { return size == 0 ? binomial : one; }};
}

Slot slotOfKind(const EmbeddedPart& part, const EmbeddedPart& partner, const Duality& duality,
                Kind kind) {
  const bool isSingle = &part == &partner;
  switch (kind) {
    case Kind::selfDual:
      return isSingle ? selfOrthogonalSlot(part, duality, true)
                      : selfDualPairSlot(part, partner, duality);
    case Kind::selfOrthogonal:
      return isSingle ? selfOrthogonalSlot(part, duality, false)
                      : selfOrthogonalPairSlot(part, partner, duality);
    case Kind::dualContaining:
      return dualSlot(slotOfKind(part, partner, duality, Kind::selfOrthogonal), duality);
    default:
      return isSingle ? lcdSlot(part, duality) : lcdPairSlot(part, partner, duality);
  }
}

Integer totalRange(const Slot& slot) {
  return std::accumulate(slot.ranges.begin(), slot.ranges.end(), Integer());
}

}  // namespace

CodeFamily::CodeFamily(const Ring& ring, Index n, const Element& a, Kind kind, Form form)
    : lattice_(Polynomial::binomial(ring, n, a)) {
  for (const PartLattice& part : lattice_.parts()) {
    parts_.emplace_back(lattice_, part);
  }
  if (kind != Kind::all && isSelfPaired(a, form)) {
    duality_.emplace(binomial(), form);
    addSlotsOfKind(kind);
  } else if (kind == Kind::all || kind == Kind::lcd) {
    std::transform(parts_.begin(), parts_.end(), std::back_inserter(slots_), allCodesSlot);
  } else {
    slots_.push_back(trivialSlot(binomial(), kind));
  }
  std::stable_sort(slots_.begin(), slots_.end(),
                   [](const Slot& s, const Slot& t) { return totalRange(s) > totalRange(t); });
  counts_ = countByGrade(gradedSets(&Slot::counts), n);
}

void CodeFamily::addSlotsOfKind(Kind kind) {
  for (auto part = parts_.begin(); part != parts_.end(); ++part) {
    pollInterrupt();
    const Polynomial prime = duality_->partner(part->type().prime);
    const auto partner = std::find_if(
        part, parts_.end(), [&](const EmbeddedPart& other) { return other.type().prime == prime; });
    // An earlier partner has made the slot already.
    if (partner != parts_.end()) {
      slots_.push_back(slotOfKind(*part, *partner, *duality_, kind));
    }
  }
}

std::vector<GradedSet> CodeFamily::gradedSets(std::vector<Integer> Slot::*sizes) const {
  std::vector<GradedSet> sets;
  for (const Slot& slot : slots_) {
    sets.push_back({slot.unit, slot.*sizes});
  }
  return sets;
}

GradedProduct CodeFamily::numbering(const std::vector<Index>& dimensions) const {
  return {gradedSets(&Slot::ranges), dimensions};
}

std::optional<Polynomial> CodeFamily::codeOf(const std::vector<Choice>& choices,
                                             const LookUp& lookUp) const {
  Polynomial g = binomial();
  for (std::size_t i = 0; i < slots_.size(); ++i) {
    std::optional<Polynomial> component = lookUp
                                              ? lookUp(slots_[i], choices[i])
                                              : slots_[i].codeAt(choices[i].size, choices[i].index);
    if (!component) {
      return std::nullopt;
    }
    g = gcrd(std::move(g), std::move(*component));
  }
  return g;
}

}  // namespace skewcodes
