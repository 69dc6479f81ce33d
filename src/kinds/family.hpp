// All (theta, a)-constacyclic codes of one length and kind, built part by part.
#pragma once

#include "kinds/slots.hpp"

namespace skewcodes {

enum class Kind { all, selfDual, selfOrthogonal, dualContaining, lcd };

class CodeFamily {
 public:
  CodeFamily(const Ring& ring, Index n, const Element& a, Kind kind, Form form);

  [[nodiscard]] const Polynomial& binomial() const { return lattice_.top(); }
  // The form, if the kind restricts the codes at all.
  [[nodiscard]] const std::optional<Duality>& duality() const { return duality_; }
  [[nodiscard]] const std::deque<EmbeddedPart>& parts() const { return parts_; }
  // Those with the most codes come first.
  [[nodiscard]] const std::vector<Slot>& slots() const { return slots_; }

  [[nodiscard]] const Integer& count(Index dimension) const { return counts_[dimension]; }

  // Numbers the choices that give one of the dimensions. Only for LCD codes do some give no code.
  [[nodiscard]] GradedProduct numbering(const std::vector<Index>& dimensions) const;
  // `lookUp` may stand in for Slot::codeAt, to answer from a cache.
  using LookUp = std::function<std::optional<Polynomial>(const Slot&, const Choice&)>;
  [[nodiscard]] std::optional<Polynomial> codeOf(const std::vector<Choice>& choices,
                                                 const LookUp& lookUp = {}) const;

 private:
  void addSlotsOfKind(Kind kind);
  [[nodiscard]] std::vector<GradedSet> gradedSets(std::vector<Integer> Slot::*sizes) const;

  DivisorLattice lattice_;
  std::deque<EmbeddedPart> parts_;
  std::optional<Duality> duality_;
  std::vector<Slot> slots_;
  std::vector<Integer> counts_;
};

}  // namespace skewcodes
