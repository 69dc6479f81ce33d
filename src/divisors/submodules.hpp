// The submodules of a module over a finite chain ring, counted by Birkhoff's formula and
// numbered by Hermite forms. Only the type of the module and Q matter here.
#pragma once

#include <optional>

#include "divisors/subspaces.hpp"
#include "support/lazy.hpp"

namespace skewcodes {

// An element has one digit for each level 0 <= i < e and each summand j < layers[i]: the
// coefficient of the multiple of summand j that P^(i+1) kills and P^i does not.
struct HermiteRow {
  Index pivot;
  // One row for each level up to the element's order. The top rows of one order are in reduced
  // echelon form. A digit is zero in the pivot column of any other row that reaches its level.
  std::vector<DigitRow> levels;
};

// Rows by falling order, then by pivot. Each submodule has exactly one.
using HermiteForm = std::vector<HermiteRow>;

std::vector<Index> pivotsOf(const HermiteForm& form);

// The conjugate partition of a type: entry i counts the summands longer than i.
using Layers = std::vector<Index>;

// A length, or nothing for "every length".
using Grade = std::optional<Index>;

class Submodules {
 public:
  Submodules(Layers layers, const Integer& residueSize);

  [[nodiscard]] const Subspaces& subspaces() const { return subspaces_; }
  [[nodiscard]] const Integer& count(Grade length) const;

  [[nodiscard]] HermiteForm at(Grade length, Integer index) const;
  [[nodiscard]] Integer indexOf(Grade length, const HermiteForm& form) const;

  [[nodiscard]] Integer countOfType(const Layers& type) const;
  [[nodiscard]] HermiteForm ofType(const Layers& type, Integer index) const;

 private:
  // For each number of rows that come from above, the ways to fill the lowest levels, by the
  // length that those levels add.
  using Completions = std::vector<std::vector<Integer>>;

  [[nodiscard]] Integer waysAtLevel(Index level, Index rowsAbove, Index rows) const;
  void fillLevel(HermiteForm& form, Index level, Index rows, Integer choice) const;
  [[nodiscard]] Completions addLevel(const Completions& below, Index level, bool isGraded) const;
  [[nodiscard]] std::vector<Completions> tabulate(bool isGraded, bool keepsAll) const;
  [[nodiscard]] const Integer& completions(Index levels, Index rowsAbove, Grade length) const;

  Layers layers_;
  Subspaces subspaces_;
  Lazy<std::vector<Completions>> totals_;
  Lazy<std::vector<Completions>> graded_;
  Lazy<std::vector<Integer>> countsByLength_;
  Integer zero_;
};

// What is left of a grade after `used`.
inline Grade operator-(Grade grade, Index used) { return grade ? Grade(*grade - used) : grade; }

}  // namespace skewcodes
