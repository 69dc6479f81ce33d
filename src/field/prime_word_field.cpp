// GF(p) for p < 2^64, on FLINT's nmod.
#include "field/backends.hpp"
#include "field/flint.hpp"

namespace skewcodes {
namespace {

class PrimeWordField final : public Field {
 public:
  explicit PrimeWordField(const FieldSpec& spec) : Field(spec, sizeof(Word)) {
    nmod_init(&prime_, spec.characteristic.get_ui());
    findUnits();
  }

  void add(Byte* out, const Byte* a, const Byte* b) const override {
    store(out, nmod_add(load<Word>(a), load<Word>(b), prime_));
  }
  void multiply(Byte* out, const Byte* a, const Byte* b) const override {
    store(out, nmod_mul(load<Word>(a), load<Word>(b), prime_));
  }
  void invert(Byte* out, const Byte* nonzero) const override {
    store(out, nmod_inv(load<Word>(nonzero), prime_));
  }
  void applyFrobenius(Byte* out, const Byte* a, int /*frobenius*/) const override { copy(out, a); }
  void readDigits(Word* digits, const Byte* a) const override { *digits = load<Word>(a); }
  void writeDigits(Byte* out, const Word* digits) const override { store(out, *digits); }

  void addMultiple(TargetRow target, SourceRow source, Index length, const Byte* c,
                   int /*frobenius*/) const override {
    _nmod_vec_scalar_addmul_nmod(reinterpret_cast<Word*>(target.get()),
                                 reinterpret_cast<const Word*>(source.get()), length, load<Word>(c),
                                 prime_);
  }

  [[nodiscard]] Index longProductLength() const override { return 64; }

 private:
  nmod_t prime_{};
};

}  // namespace

std::unique_ptr<Field> makePrimeWordField(const FieldSpec& spec) {
  return std::make_unique<PrimeWordField>(spec);
}

}  // namespace skewcodes
