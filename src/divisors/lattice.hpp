// All monic right divisors of a nonzero polynomial, by number.
#pragma once

#include <deque>

#include "divisors/graded_product.hpp"
#include "divisors/part_lattice.hpp"

namespace skewcodes {

// A grade is a degree here. One thread at a time may use a grade.
class DivisorLattice {
 public:
  explicit DivisorLattice(const Polynomial& f);
  DivisorLattice(const DivisorLattice&) = delete;
  DivisorLattice& operator=(const DivisorLattice&) = delete;

  [[nodiscard]] const Polynomial& top() const { return top_; }
  [[nodiscard]] const std::deque<PartLattice>& parts() const { return parts_; }

  [[nodiscard]] Integer count(Grade degree) const;
  // 0 <= index < count(degree).
  [[nodiscard]] Polynomial at(Grade degree, Integer index) const;
  // Nothing if g is not among them.
  [[nodiscard]] std::optional<Integer> indexOf(Grade degree, const Polynomial& g) const;

  // The tuples of divisors of the parts that have this degree in total.
  [[nodiscard]] const GradedProduct& ofDegree(Index degree) const;

 private:
  [[nodiscard]] std::vector<GradedSet> gradedParts() const;

  Polynomial top_;
  std::deque<PartLattice> parts_;
  Lazy<std::vector<Integer>> countsByDegree_;
  mutable std::optional<std::pair<Index, GradedProduct>> lastDegree_;
};

}  // namespace skewcodes
