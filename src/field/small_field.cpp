#include "field/small_field.hpp"

#include "field/flint.hpp"

#include <flint/fq_zech.h>

namespace skewcodes {

SmallField::SmallField(const FieldSpec& spec, Index elementSize)
    : Field(spec, elementSize),
      prime_(static_cast<std::uint32_t>(spec.characteristic.get_ui())),
      units_(static_cast<std::uint32_t>(size().get_ui() - 1)),
      onePlusPower_(units_),
      number_(units_ + 1),
      ofNumber_(units_ + 1),
      conjugates_(degree() - 1, std::vector<LogValue>(units_ + 1)),
      rank_(units_ + 1) {
  auto polynomials = flintWordField(spec);
  const Owned<fq_zech_ctx_struct> zech(
      [&](fq_zech_ctx_struct* result) { fq_zech_ctx_init_fq_nmod_ctx(result, polynomials); },
      fq_zech_ctx_clear);
  for (std::uint32_t log = 0; log < units_; ++log) {
    const Word onePlus = zech->zech_log_table[log];
    onePlusPower_[log] = static_cast<LogValue>(onePlus == units_ ? 0 : onePlus + 1);
    number_[log + 1] = static_cast<std::uint16_t>(zech->eval_table[log]);
    ofNumber_[number_[log + 1]] = static_cast<LogValue>(log + 1);
    std::uint32_t conjugateLog = log;
    for (std::vector<LogValue>& table : conjugates_) {
      conjugateLog = conjugateLog * prime_ % units_;
      table[log + 1] = static_cast<LogValue>(conjugateLog + 1);
    }
  }
  rankElements();
}

void SmallField::rankElements() {
  std::uint32_t next = 1;
  std::uint32_t subfieldSize = 1;
  for (int subdegree = 1; subdegree <= degree(); ++subdegree) {
    subfieldSize *= prime_;
    if (degree() % subdegree != 0) {
      continue;
    }
    for (std::uint32_t log = 0; log < units_; log += units_ / (subfieldSize - 1)) {
      if (rank_[log + 1] == 0) {
        rank_[log + 1] = static_cast<std::uint16_t>(next++);
      }
    }
  }
}

void SmallField::readDigits(Word* digits, const Byte* a) const {
  std::uint32_t rest = number_[toLogValue(a)];
  for (int i = 0; i < degree(); ++i, rest /= prime_) {
    digits[i] = rest % prime_;
  }
}

void SmallField::writeDigits(Byte* out, const Word* digits) const {
  Word value = 0;
  for (int i = degree() - 1; i >= 0; --i) {
    value = value * prime_ + digits[i];
  }
  fromLogValue(out, ofNumber_[value]);
}

}  // namespace skewcodes
