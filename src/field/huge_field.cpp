// GF(p^k) for any p, on FLINT's fq. An element is its k digits.
#include "field/backends.hpp"
#include "field/flint.hpp"

#include <limits>

namespace skewcodes {
namespace {

class HugeField final : public Field {
 public:
  explicit HugeField(const FieldSpec& spec)
      : Field(spec, spec.degree() * ceilDiv(bitLength(spec.characteristic), wordBits) *
                        Index{sizeof(Word)}),
        context_(flintField(spec)) {
    findUnits();
  }

  void add(Byte* out, const Byte* a, const Byte* b) const override { combine(fq_add, out, a, b); }
  void multiply(Byte* out, const Byte* a, const Byte* b) const override {
    combine(fq_mul, out, a, b);
  }
  void invert(Byte* out, const Byte* nonzero) const override {
    auto value = read(nonzero);
    fq_inv(value, value, context_);
    write(out, value);
  }
  void applyFrobenius(Byte* out, const Byte* a, int frobenius) const override {
    auto value = read(a);
    fq_frobenius(value, value, frobenius, context_);
    write(out, value);
  }

  void readDigits(Word* digits, const Byte* a) const override {
    std::memcpy(digits, a, elementSize());
  }
  void writeDigits(Byte* out, const Word* digits) const override {
    std::memcpy(out, digits, elementSize());
  }

  [[nodiscard]] Index longProductLength() const override {
    return std::numeric_limits<Index>::max();
  }

 private:
  template <class Operation>
  void combine(Operation operation, Byte* out, const Byte* a, const Byte* b) const {
    auto value = read(a);
    operation(value, value, read(b), context_);
    write(out, value);
  }

  [[nodiscard]] Owned<fq_struct> read(const Byte* a) const {
    return {[&](fq_struct* value) {
              fq_init(value, context_);
              auto digit = flintInteger(0);
              for (Index i = 0; i < degree(); ++i) {
                fmpz_set_ui_array(digit, reinterpret_cast<const Word*>(a) + i * wordsPerDigit(),
                                  wordsPerDigit());
                fmpz_poly_set_coeff_fmpz(value, i, digit);
              }
            },
            [this](fq_struct* value) { fq_clear(value, context_); }};
  }

  void write(Byte* out, const fq_struct* value) const {
    std::memset(out, 0, elementSize());
    for (Index i = 0; i < value->length; ++i) {
      fmpz_get_ui_array(reinterpret_cast<Word*>(out) + i * wordsPerDigit(), wordsPerDigit(),
                        value->coeffs + i);
    }
  }

  Owned<fq_ctx_struct> context_;
};

}  // namespace

std::unique_ptr<Field> makeHugeField(const FieldSpec& spec) {
  return std::make_unique<HugeField>(spec);
}

}  // namespace skewcodes
