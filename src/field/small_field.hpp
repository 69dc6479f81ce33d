// What the fields of at most 65536 elements share: logarithms to the base t.
#pragma once

#include "field/field.hpp"

namespace skewcodes {

// 0 for zero and i + 1 for t^i. GAP stores its small field elements in the same way.
using LogValue = std::uint16_t;

class SmallField : public Field {
 public:
  [[nodiscard]] virtual LogValue toLogValue(const Byte* a) const = 0;
  virtual void fromLogValue(Byte* out, LogValue value) const = 0;

  [[nodiscard]] std::uint32_t units() const { return units_; }
  // The digits as one number in base p, and back.
  [[nodiscard]] std::uint32_t number(LogValue a) const { return number_[a]; }
  [[nodiscard]] LogValue ofNumber(Index number) const { return ofNumber_[number]; }

  void readDigits(Word* digits, const Byte* a) const final;
  void writeDigits(Byte* out, const Word* digits) const final;

 protected:
  SmallField(const FieldSpec& spec, Index elementSize);

  [[nodiscard]] LogValue product(LogValue a, LogValue b) const {
    if (a == 0 || b == 0) {
      return 0;
    }
    const std::uint32_t value = a + b - 1U;
    return static_cast<LogValue>(value > units_ ? value - units_ : value);
  }

  [[nodiscard]] LogValue sum(LogValue a, LogValue b) const {
    if (a == 0 || b == 0) {
      return a | b;
    }
    return product(a, onePlusPower_[b >= a ? b - a : b + units_ - a]);
  }

  [[nodiscard]] LogValue inverse(LogValue a) const {
    return static_cast<LogValue>(a == 1 ? 1 : units_ + 2 - a);
  }

  [[nodiscard]] LogValue conjugate(LogValue a, int frobenius) const {
    return frobenius == 0 ? a : conjugates_[frobenius - 1][a];
  }

  // The position in GAP's order: by the least field that holds the element, then by logarithm.
  [[nodiscard]] std::uint16_t rank(LogValue a) const { return rank_[a]; }

 private:
  void rankElements();

  std::uint32_t prime_;
  std::uint32_t units_;
  std::vector<LogValue> onePlusPower_;
  std::vector<std::uint16_t> number_;
  std::vector<LogValue> ofNumber_;
  std::vector<std::vector<LogValue>> conjugates_;
  std::vector<std::uint16_t> rank_;
};

}  // namespace skewcodes
