#include "field/vector.hpp"

#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {

Vector Vector::random(const Field& field, Index size, Random& source) {
  Vector result(field, size);
  if (bitLength(field.characteristic()) >= wordBits - 1) {
    for (Index i = 0; i < size; ++i) {
      pollInterrupt();
      result.set(i, Element::random(field, source));
    }
    return result;
  }
  const Index p = field.characteristic().get_si();
  std::vector<Word> digits(field.degree());
  for (Index i = 0; i < size; ++i) {
    pollInterrupt();
    std::generate(digits.begin(), digits.end(), [&] { return source.below(p); });
    field.writeDigits(result.data(i), digits.data());
  }
  return result;
}

Index Vector::firstNonzero() const {
  const Byte* first = std::find_if(data(), data(size_), [](Byte byte) { return byte != 0; });
  return (first - data()) / field_->elementSize();
}

Index Vector::weight() const {
  if (field_->elementSize() == 1) {
    return size_ - std::count(data(), data(size_), 0);
  }
  Index count = 0;
  for (Index i = 0; i < size_; ++i) {
    count += isZeroAt(i) ? 0 : 1;
  }
  return count;
}

Vector Vector::timesEntries(const Vector& factors) const {
  Vector result(*field_, size_);
  for (Index i = 0; i < size_; ++i) {
    field_->multiply(result.data(i), data(i), factors.data(i));
  }
  return result;
}

Vector Vector::reversed() const {
  Vector result(*field_, size_);
  for (Index i = 0; i < size_; ++i) {
    field_->copy(result.data(i), data(size_ - 1 - i));
  }
  return result;
}

void Vector::requireRoom(const Field& field, Index size) {
  requireDegree(size - 1);
  // Arithmetic keeps a few rows of this size at a time.
  requireMemory(4.0 * static_cast<double>(size * field.elementSize()), "a polynomial or row");
}

void Vector::grow(Index size) {
  if (const Index needed = checkedBytes(*field_, size); needed > bytes_.size()) {
    bytes_.resize(needed);
  }
  std::fill(data(size_), data(size), 0);
}

Element dot(const Vector& a, const Vector& b) {
  Element sum(a.field());
  for (Index i = 0; i < std::min(a.size(), b.size()); ++i) {
    sum = sum + a[i] * b[i];
  }
  return sum;
}

}  // namespace skewcodes
