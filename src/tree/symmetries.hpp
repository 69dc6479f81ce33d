// The group of weight-preserving maps that permute the codes of a family. See "Symmetries" in the
// manual's chapter "Why the results are exact".
#pragma once

#include "kinds/family.hpp"

namespace skewcodes {

// A field automorphism together with x -> c * x^j. It sends x^i to factors[i] * x^(i j mod n).
struct Symmetry {
  int frobenius;
  Index multiplier;
  Vector factors;
  std::vector<Index> sourceSlot;  // The slot that it moves onto each slot.

  // The generator of the image of a code.
  [[nodiscard]] Polynomial apply(const Polynomial& g, const Polynomial& binomial) const;
};

// The whole group but the identity, the cheap maps first.
std::vector<Symmetry> symmetriesOf(const CodeFamily& family);

// The order of that group, which costs far less.
Index symmetryCount(const CodeFamily& family);

}  // namespace skewcodes
