// Canonical forms, automorphism groups and equivalences of linear codes.
#pragma once

#include "codes/systematic.hpp"
#include "equivalence/code_map.hpp"

namespace skewcodes {

struct CanonicalForm {
  Labelling labelling;
  Matrix basis;  // The reduced echelon basis of the canonical code.
};

// Every map is checked before it is returned. The generators give all scalars only if the root of
// the field's modulus is primitive. `threads` is as for runTasks.
CanonicalForm canonicalForm(const LinearCode& code, Equivalence kind, int threads);

// A map from one code onto another of the same field, length and dimension, if there is one.
std::optional<CodeMap> equivalenceBetween(const LinearCode& source, const LinearCode& target,
                                          Equivalence kind, int threads);

}  // namespace skewcodes
