#include "kinds/residue_field.hpp"

#include "ring/euclid.hpp"
#include "support/workers.hpp"

namespace skewcodes {

Involution::Involution(Polynomial modulus, int conjugation)
    : modulus_(std::move(modulus)),
      conjugation_(conjugation),
      inversePowerOfY_(
          inverseModulo(Polynomial::xPower(modulus_.ring(), modulus_.degree() - 1), modulus_)
              .value()) {}

Polynomial Involution::operator()(const Polynomial& a) const {
  const Vector reduced = rightRemainder(a, modulus_).word(modulus_.degree());
  const Polynomial mirrored(a.ring(), reduced.reversed().conjugated(conjugation_));
  return rightRemainder(mirrored * inversePowerOfY_, modulus_);
}

ResidueField::ResidueField(const Ring& ring, const ChainRing& chainRing, int conjugation)
    : chainRing_(&chainRing),
      fixedField_(&ring.fixedField()),
      size_(chainRing.part().residueSize(ring)),
      involution_(prime(), conjugation) {
  for (Integer number = 1; number < size_; number *= characteristic()) {
    primeBasis_.push_back(at(number));
  }
}

Polynomial ResidueField::reduce(Polynomial a) const {
  return rightRemainder(std::move(a), prime());
}

Polynomial ResidueField::over(const Polynomial& a, const Polynomial& b) const {
  return times(a, inverseModulo(b, prime()).value());
}

// Peralta: in L[T]/(T^2 - a) = L x L, half of the powers (z + T)^((Q-1)/2) are (1, -1) or (-1, 1).
std::optional<Polynomial> ResidueField::squareRoot(const Polynomial& a) const {
  const Integer half = size_ / 2;
  const Polynomial halfPower = powerModulo(a, half, prime());
  if (characteristic() == 2 || a.isZero()) {
    return halfPower;
  }
  if (halfPower != one()) {
    return std::nullopt;
  }
  using Pair = std::pair<Polynomial, Polynomial>;
  const auto product = [&](const Pair& u, const Pair& v) {
    return Pair{reduce(u.first * v.first + times(u.second, v.second) * a),
                reduce(u.first * v.second + u.second * v.first)};
  };
  for (Random source(7);;) {
    pollInterrupt();
    Polynomial z = at(source.below(size_));
    if (times(z, z) == a) {
      return z;
    }
    const Pair value = powerBySquaring(Pair{z, one()}, half, Pair{one(), zero()}, product);
    if (value.first.isZero()) {
      return over(one(), value.second);
    }
  }
}

bool ResidueField::hasTrivialInvolution() const {
  return std::all_of(primeBasis_.begin(), primeBasis_.end(),
                     [&](const Polynomial& b) { return conjugate(b) == b; });
}

Vector ResidueField::primeCoordinates(const std::vector<Polynomial>& elements) const {
  const Field& field = prime().field();
  const Index degree = fixedField_->degree();
  Vector coordinates(field, std::ssize(elements) * std::ssize(primeBasis_));
  for (Index e = 0; e < std::ssize(elements); ++e) {
    for (Index i = 0; i < elements[e].length(); ++i) {
      Index position = e * std::ssize(primeBasis_) + i * degree;
      if (degree == 1) {
        coordinates.set(position, elements[e][i]);
        continue;
      }
      for (const Integer& digit : fixedField_->digits(elements[e][i])) {
        coordinates.set(position++, Element::fromNumber(field, digit));
      }
    }
  }
  return coordinates;
}

void ResidueField::addMultiple(Coordinates& row, const Polynomial& c,
                               const Coordinates& other) const {
  for (std::size_t j = 0; j < row.size(); ++j) {
    row[j] = reduce(row[j] + c * other[j]);
  }
}

PrimeLinearSystem::PrimeLinearSystem(const ResidueField& field, Index unknowns, Index equations,
                                     const Sides& sides)
    : field_(&field),
      solver_(field.zero().field(), equations * std::ssize(field.primeBasis()),
              unknowns * std::ssize(field.primeBasis())) {
  for (Index unknown = 0; unknown < unknowns; ++unknown) {
    for (const Polynomial& value : field.primeBasis()) {
      if (auto relation = solver_.add(field.primeCoordinates(sides(unknown, value)))) {
        kernel_.push_back(std::move(*relation));
      }
    }
  }
  solutionCount_ = power(field.characteristic(), std::ssize(kernel_));
}

std::optional<std::vector<Polynomial>> PrimeLinearSystem::solution(
    const std::vector<Polynomial>& rightSides, Integer index) const {
  std::optional<Vector> digits = solver_.solve(field_->primeCoordinates(rightSides));
  if (!digits) {
    return std::nullopt;
  }
  for (const Vector& direction : kernel_) {
    const Integer digit = takeDigit(index, field_->characteristic());
    digits->addMultiple(Element::fromNumber(digits->field(), digit), direction);
  }
  const std::vector<Polynomial>& basis = field_->primeBasis();
  std::vector<Polynomial> values(digits->size() / std::ssize(basis), field_->zero());
  for (Index i = 0; i < digits->size(); ++i) {
    values[i / std::ssize(basis)].addTerm((*digits)[i], 0, basis[i % std::ssize(basis)]);
  }
  return values;
}

}  // namespace skewcodes
