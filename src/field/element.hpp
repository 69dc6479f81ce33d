// A field element that owns its bytes.
#pragma once

#include "field/field.hpp"
#include "support/random.hpp"

namespace skewcodes {

class Element {
 public:
  // Zero.
  explicit Element(const Field& field) : field_(&field) {
    if (field.elementSize() > Index{sizeof(Word)}) {
      wide_.resize(field.elementSize() / sizeof(Word));
    }
  }
  Element(const Field& field, const Byte* bytes) : Element(field) { field.copy(data(), bytes); }

  static Element one(const Field& field) { return {field, field.one()}; }
  static Element minusOne(const Field& field) { return {field, field.minusOne()}; }
  // The root t of the modulus.
  static Element generator(const Field& field);
  // The element whose digits are those of 0 <= number < q in base p.
  static Element fromNumber(const Field& field, Integer number);
  static Element random(const Field& field, Random& source);

  [[nodiscard]] const Field& field() const { return *field_; }
  [[nodiscard]] Byte* data() {
    return reinterpret_cast<Byte*>(wide_.empty() ? &narrow_ : wide_.data());
  }
  [[nodiscard]] const Byte* data() const {
    return reinterpret_cast<const Byte*>(wide_.empty() ? &narrow_ : wide_.data());
  }

  [[nodiscard]] bool isZero() const { return field_->isZero(data()); }
  [[nodiscard]] bool isOne() const { return *this == one(*field_); }
  [[nodiscard]] Integer number() const;
  [[nodiscard]] std::vector<Integer> digits() const;

  [[nodiscard]] Element inverse() const;
  [[nodiscard]] Element power(const Integer& exponent) const;
  [[nodiscard]] Element frobenius(int exponent) const {
    Element result(*field_);
    field_->applyFrobenius(result.data(), data(), exponent);
    return result;
  }

  friend Element operator+(Element a, const Element& b) {
    a.field_->add(a.data(), a.data(), b.data());
    return a;
  }
  friend Element operator*(Element a, const Element& b) {
    a.field_->multiply(a.data(), a.data(), b.data());
    return a;
  }
  friend Element operator-(Element a) {
    a.field_->multiply(a.data(), a.data(), a.field_->minusOne());
    return a;
  }
  friend Element operator-(const Element& a, const Element& b) { return a + -b; }
  friend Element operator/(const Element& a, const Element& b) { return a * b.inverse(); }
  friend bool operator==(const Element& a, const Element& b) = default;

 private:
  const Field* field_;
  Word narrow_ = 0;
  std::vector<Word> wide_;
};

}  // namespace skewcodes
