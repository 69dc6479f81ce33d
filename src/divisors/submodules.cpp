#include "divisors/submodules.hpp"

#include <numeric>

#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {

std::vector<Index> pivotsOf(const HermiteForm& form) {
  std::vector<Index> pivots;
  for (const HermiteRow& row : form) {
    pivots.push_back(row.pivot);
  }
  return pivots;
}

Submodules::Submodules(Layers layers, const Integer& residueSize)
    : layers_(std::move(layers)), subspaces_(residueSize, layers_[0]) {}

// One factor of Birkhoff's formula: the new rows, and one more level of the old ones.
Integer Submodules::waysAtLevel(Index level, Index rowsAbove, Index rows) const {
  return subspaces_.count(layers_[level] - rowsAbove, rows - rowsAbove) *
         power(subspaces_.fieldSize(), rowsAbove * (layers_[level] - rows));
}

Submodules::Completions Submodules::addLevel(const Completions& below, Index level,
                                             bool isGraded) const {
  Completions result(layers_[level] + 1);
  for (Index rowsAbove = 0; rowsAbove <= layers_[level]; ++rowsAbove) {
    std::vector<Integer>& sums = result[rowsAbove];
    sums.resize(below[0].size() + (isGraded ? layers_[level] : 0));
    for (Index rows = rowsAbove; rows <= layers_[level]; ++rows) {
      pollInterrupt();
      const Integer ways = waysAtLevel(level, rowsAbove, rows);
      for (Index length = 0; length < std::ssize(below[rows]); ++length) {
        addProduct(sums[length + (isGraded ? rows : 0)], ways, below[rows][length]);
      }
    }
  }
  return result;
}

std::vector<Submodules::Completions> Submodules::tabulate(bool isGraded, bool keepsAll) const {
  if (isGraded && keepsAll) {
    const Index length = std::reduce(layers_.begin(), layers_.end());
    requireMemory(static_cast<double>(std::ssize(layers_) * (layers_[0] + 1) * length) *
                      (16 + static_cast<double>(bitLength(count(std::nullopt))) / 48),
                  "numbering the divisors of one degree");
  }
  std::vector<Completions> table{Completions(layers_[0] + 1, {Integer(1)})};
  for (Index level = 0; level < std::ssize(layers_); ++level) {
    Completions next = addLevel(table.back(), level, isGraded);
    if (!keepsAll) {
      table.clear();
    }
    table.push_back(std::move(next));
  }
  return table;
}

const Integer& Submodules::completions(Index levels, Index rowsAbove, Grade length) const {
  if (!length) {
    return totals_.get([&] { return tabulate(false, true); })[levels][rowsAbove][0];
  }
  const auto& counts = graded_.get([&] { return tabulate(true, true); })[levels][rowsAbove];
  return *length < 0 || *length >= std::ssize(counts) ? zero_ : counts[*length];
}

const Integer& Submodules::count(Grade length) const {
  if (!length) {
    return completions(std::ssize(layers_), 0, length);
  }
  const auto& counts = countsByLength_.get([&] { return tabulate(true, false).back()[0]; });
  return *length < 0 || *length >= std::ssize(counts) ? zero_ : counts[*length];
}

void Submodules::fillLevel(HermiteForm& form, Index level, Index rows, Integer choice) const {
  const Index width = layers_[level];
  const Index rowsAbove = std::ssize(form);
  std::vector<Index> pivots = pivotsOf(form);
  if (rows > rowsAbove) {
    const Integer& echelonForms = subspaces_.count(width - rowsAbove, rows - rowsAbove);
    EchelonForm born = subspaces_.at(freeColumns(width, pivots), width, rows - rowsAbove,
                                     takeDigit(choice, echelonForms));
    for (std::size_t i = 0; i < born.rows.size(); ++i) {
      form.push_back({born.pivots[i], std::vector<DigitRow>(level + 1)});
      form.back().levels[level] = std::move(born.rows[i]);
      pivots.push_back(born.pivots[i]);
    }
  }
  const std::vector<Index> columns = freeColumns(width, pivots);
  for (Index row = 0; row < rowsAbove; ++row) {
    form[row].levels[level].resize(width);
    for (const Index column : columns) {
      form[row].levels[level][column] = takeDigit(choice, subspaces_.fieldSize());
    }
  }
}

HermiteForm Submodules::at(Grade length, Integer index) const {
  HermiteForm form;
  for (Index level = std::ssize(layers_) - 1; level >= 0; --level) {
    for (Index rows = std::ssize(form);; ++rows) {
      const Integer ways = waysAtLevel(level, std::ssize(form), rows);
      const Integer block = ways * completions(level, rows, length - rows);
      if (index < block) {
        length = length - rows;
        fillLevel(form, level, rows, takeDigit(index, ways));
        break;
      }
      index -= block;
    }
  }
  return form;
}

Integer Submodules::countOfType(const Layers& type) const {
  Integer product = 1;
  for (Index level = 0; level < std::ssize(type); ++level) {
    product *= waysAtLevel(level, level + 1 < std::ssize(type) ? type[level + 1] : 0, type[level]);
  }
  return product;
}

HermiteForm Submodules::ofType(const Layers& type, Integer index) const {
  HermiteForm form;
  for (Index level = std::ssize(type) - 1; level >= 0; --level) {
    const Integer ways = waysAtLevel(level, std::ssize(form), type[level]);
    fillLevel(form, level, type[level], takeDigit(index, ways));
  }
  return form;
}

Integer Submodules::indexOf(Grade length, const HermiteForm& form) const {
  Integer index;
  Integer weight = 1;
  std::vector<Index> pivots;
  for (Index level = std::ssize(layers_) - 1; level >= 0; --level) {
    const Index width = layers_[level];
    const Index rowsAbove = std::ssize(pivots);
    const std::vector<Index> candidates = freeColumns(width, pivots);
    EchelonForm born;
    Index rows = rowsAbove;
    for (; rows < std::ssize(form) && std::ssize(form[rows].levels) > level; ++rows) {
      index +=
          weight * waysAtLevel(level, rowsAbove, rows) * completions(level, rows, length - rows);
      born.pivots.push_back(form[rows].pivot);
      born.rows.push_back(form[rows].levels[level]);
      pivots.push_back(form[rows].pivot);
    }
    length = length - rows;
    index += weight * subspaces_.indexOf(candidates, born);
    weight *= subspaces_.count(width - rowsAbove, rows - rowsAbove);
    const std::vector<Index> columns = freeColumns(width, pivots);
    for (Index row = 0; row < rowsAbove; ++row) {
      for (const Index column : columns) {
        index += weight * form[row].levels[level][column];
        weight *= subspaces_.fieldSize();
      }
    }
  }
  return index;
}

}  // namespace skewcodes
