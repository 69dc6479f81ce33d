#include "divisors/chain_ring.hpp"

#include "ring/euclid.hpp"
#include "support/workers.hpp"

namespace skewcodes {

ChainRing::ChainRing(const Ring& ring, PrimaryPart part)
    : part_(std::move(part)), fixedField_(&ring.fixedField()) {}

Polynomial ChainRing::residue(Integer number) const {
  Vector coefficients(prime().field(), prime().degree());
  for (Index i = 0; number != 0; ++i) {
    coefficients.set(i, fixedField_->fromNumber(takeDigit(number, fixedField_->size())));
  }
  return {prime().ring(), std::move(coefficients)};
}

Integer ChainRing::number(const Polynomial& residue) const {
  std::vector<Integer> digits(residue.length());
  for (Index i = 0; i < residue.length(); ++i) {
    digits[i] = fixedField_->number(residue[i]);
  }
  return numberInBase(digits, fixedField_->size());
}

std::vector<Coordinates> ChainRing::rowsOf(const HermiteForm& form) const {
  std::vector<Coordinates> rows;
  for (const HermiteRow& digits : form) {
    Coordinates& row = rows.emplace_back(part_.rank(), Polynomial(prime().ring()));
    for (Index level = 0; level < part_.exponent(); ++level) {
      pollInterrupt();
      for (Index j = 0; j < part_.layers[level]; ++j) {
        if (!row[j].isZero()) {
          row[j] = prime() * row[j];
        }
        if (level < std::ssize(digits.levels) && digits.levels[level][j] != 0) {
          row[j] = std::move(row[j]) + residue(digits.levels[level][j]);
        }
      }
    }
  }
  return rows;
}

Index ChainRing::order(Polynomial entry, Index j) const {
  if (entry.isZero()) {
    return 0;
  }
  for (Index result = part_.summandLength(j);; --result) {
    Division division = divideRight(std::move(entry), prime());
    if (!division.remainder.isZero()) {
      return result;
    }
    entry = std::move(division.quotient);
  }
}

HermiteRow ChainRing::digitsOf(Coordinates row, Index pivot, Index rowOrder) const {
  HermiteRow digits{pivot, std::vector<DigitRow>(rowOrder)};
  for (Index level = part_.exponent() - 1; level >= 0; --level) {
    for (Index j = 0; j < part_.layers[level]; ++j) {
      Division division = divideRight(std::move(row[j]), prime());
      row[j] = std::move(division.quotient);
      if (level < rowOrder) {
        digits.levels[level].push_back(number(division.remainder));
      }
    }
  }
  return digits;
}

HermiteForm ChainRing::formOf(std::vector<Coordinates> rows) const {
  std::vector<Polynomial> moduli;
  for (Index j = 0; j < part_.rank(); ++j) {
    moduli.push_back(power(prime(), part_.summandLength(j)));
  }
  struct Pivot {
    Index order = 0;
    Index column = 0;
    std::size_t row = 0;
  };
  std::vector<Pivot> pivots;
  for (std::size_t done = 0; done < rows.size(); ++done) {
    Pivot pivot;
    for (Index j = 0; j < part_.rank(); ++j) {
      for (std::size_t i = done; i < rows.size(); ++i) {
        if (const Index found = order(rows[i][j], j); found > pivot.order) {
          pivot = {found, j, i};
        }
      }
    }
    if (pivot.order == 0) {
      break;
    }
    pivots.push_back(pivot);
    std::swap(rows[done], rows[pivot.row]);
    const Polynomial lead = power(prime(), part_.summandLength(pivot.column) - pivot.order);
    const Polynomial unit = exactRightQuotient(rows[done][pivot.column], lead);
    const Polynomial scale = inverseModulo(unit, moduli[pivot.column]).value();
    for (Index j = 0; j < part_.rank(); ++j) {
      rows[done][j] = rightRemainder(scale * rows[done][j], moduli[j]);
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Polynomial factor = divideRight(rows[i][pivot.column], lead).quotient;
      for (Index j = 0; i != done && j < part_.rank(); ++j) {
        rows[i][j] = rightRemainder(rows[i][j] - factor * rows[done][j], moduli[j]);
      }
    }
  }
  HermiteForm form;
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    form.push_back(digitsOf(std::move(rows[i]), pivots[i].column, pivots[i].order));
  }
  return form;
}

}  // namespace skewcodes
