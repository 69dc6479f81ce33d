#include "distance/divisibility.hpp"

#include "support/workers.hpp"

namespace skewcodes {
namespace {

bool dividesBasisWeights(const SystematicForm& form, Index divisor) {
  return std::all_of(form.rows.begin(), form.rows.end(),
                     [&](const Vector& row) { return (row.weight() + 1) % divisor == 0; });
}

// Over these fields the product of a word with itself is its weight, which is checked apart.
bool isBasisOrthogonal(const SystematicForm& form, int conjugation) {
  for (Index i = 0; i < form.dimension(); ++i) {
    const Vector conjugate = form.rows[i].conjugated(conjugation);
    for (Index j = 0; j < i; ++j) {
      pollInterrupt();
      if (!dot(conjugate, form.rows[j]).isZero()) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

Index weightDivisor(const SystematicForm& form) {
  const auto holds = [&](Index divisor, int conjugation) {
    return dividesBasisWeights(form, divisor) && isBasisOrthogonal(form, conjugation);
  };
  const Integer& q = form.field->size();
  if (q == 2) {
    return holds(4, 0) ? 4 : (dividesBasisWeights(form, 2) ? 2 : 1);
  }
  if (q == 3) {
    return holds(3, 0) ? 3 : 1;
  }
  return q == 4 && holds(2, 1) ? 2 : 1;
}

}  // namespace skewcodes
