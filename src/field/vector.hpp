// A packed row of field elements, with the padding that the row operation needs.
#pragma once

#include <algorithm>

#include "field/element.hpp"

namespace skewcodes {

class Vector {
 public:
  // `size` zeros.
  explicit Vector(const Field& field, Index size = 0)
      : field_(&field), size_(size), bytes_(checkedBytes(field, size)) {}
  Vector(const Field& field, const Byte* entries, Index size) : Vector(field, size) {
    std::memcpy(data(), entries, byteSize());
  }

  static Vector random(const Field& field, Index size, Random& source);

  [[nodiscard]] const Field& field() const { return *field_; }
  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] Index byteSize() const { return size_ * field_->elementSize(); }
  [[nodiscard]] Byte* data(Index i = 0) { return padded(i); }
  [[nodiscard]] const Byte* data(Index i = 0) const { return padded(i); }
  [[nodiscard]] TargetRow padded(Index i = 0) {
    return bytes_.data().from(i * field_->elementSize());
  }
  [[nodiscard]] SourceRow padded(Index i = 0) const {
    return bytes_.data().from(i * field_->elementSize());
  }

  Element operator[](Index i) const { return {*field_, data(i)}; }
  void set(Index i, const Element& value) { field_->copy(data(i), value.data()); }
  [[nodiscard]] bool isZeroAt(Index i) const { return field_->isZero(data(i)); }

  // The first nonzero position, or size().
  [[nodiscard]] Index firstNonzero() const;
  [[nodiscard]] bool isZero() const { return firstNonzero() == size_; }
  [[nodiscard]] Index weight() const;

  // Cuts the row or appends zeros.
  void resize(Index size) {
    if (size > size_) {
      grow(size);
    }
    size_ = size;
  }
  void dropTrailingZeros() {
    while (size_ > 0 && isZeroAt(size_ - 1)) {
      --size_;
    }
  }

  [[nodiscard]] Vector slice(Index start, Index count) const {
    return {*field_, data(start), count};
  }
  void overwrite(Index offset, const Vector& source) {
    std::memcpy(data(offset), source.data(), source.byteSize());
  }

  // Adds c * frobenius(source) to the entries from `offset` on.
  void addMultiple(const Element& c, const Vector& source, int frobenius = 0, Index offset = 0) {
    field_->addMultiple(padded(offset), source.padded(), source.size_, c.data(), frobenius);
  }
  [[nodiscard]] Vector scaled(const Element& c, int frobenius = 0) const {
    Vector result(*field_, size_);
    result.addMultiple(c, *this, frobenius);
    return result;
  }
  [[nodiscard]] Vector conjugated(int frobenius) const {
    return scaled(Element::one(*field_), frobenius);
  }
  // The entrywise product with the start of a row that is at least as long.
  [[nodiscard]] Vector timesEntries(const Vector& factors) const;
  [[nodiscard]] Vector reversed() const;

  friend bool operator==(const Vector& a, const Vector& b) {
    return a.size_ == b.size_ && std::memcmp(a.data(), b.data(), a.byteSize()) == 0;
  }
  // By length, then from the last entry down.
  friend std::strong_ordering operator<=>(const Vector& a, const Vector& b) {
    return a.size_ != b.size_ ? a.size_ <=> b.size_
                              : a.field_->compare(a.data(), b.data(), a.size_);
  }

 private:
  static Index checkedBytes(const Field& field, Index size) {
    if (size > 1 << 16) {
      requireRoom(field, size);
    }
    return size * field.elementSize();
  }
  static void requireRoom(const Field& field, Index size);
  void grow(Index size);

  const Field* field_;
  Index size_;
  PaddedVector<Byte> bytes_;
};

// The sum of a[i] * b[i] over the positions that both rows have.
Element dot(const Vector& a, const Vector& b);

}  // namespace skewcodes
