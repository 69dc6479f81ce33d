// GF(2^k) for any k, on NTL's GF2X. GF2E would add a modulus that is hidden in each thread.
#include <NTL/GF2X.h>

#include <algorithm>
#include <cmath>

#include "field/backends.hpp"

namespace skewcodes {
namespace {

class BinaryLongField final : public Field {
 public:
  explicit BinaryLongField(const FieldSpec& spec)
      : Field(spec, ceilDiv(spec.degree(), wordBits) * Index{sizeof(Word)}),
        substitutions_(degree()) {
    NTL::GF2X modulus;
    for (int i = 0; i <= degree(); ++i) {
      NTL::SetCoeff(modulus, i, spec.modulus[i].get_si());
    }
    NTL::build(modulus_, modulus);
    NTL::GF2X conjugate = NTL::GF2X(NTL::INIT_MONO, 1) % modulus_;
    for (NTL::GF2XArgument& substitution : substitutions_) {
      NTL::build(substitution, conjugate, modulus_, std::lround(2 * std::sqrt(degree())));
      NTL::SqrMod(conjugate, conjugate, modulus_);
    }
    findUnits();
  }

  void add(Byte* out, const Byte* a, const Byte* b) const override {
    std::transform(a, a + elementSize(), b, out, std::bit_xor<>());
  }
  void multiply(Byte* out, const Byte* a, const Byte* b) const override {
    write(out, NTL::MulMod(read(a), read(b), modulus_));
  }
  void invert(Byte* out, const Byte* nonzero) const override {
    write(out, NTL::InvMod(read(nonzero), modulus_.val()));
  }
  void applyFrobenius(Byte* out, const Byte* a, int frobenius) const override {
    if (frobenius == 0) {
      copy(out, a);
    } else {
      write(out, NTL::CompMod(read(a), substitutions_[frobenius], modulus_));
    }
  }

  void readDigits(Word* digits, const Byte* a) const override {
    for (int bit = 0; bit < degree(); ++bit) {
      digits[bit] = (a[bit / 8] >> (bit % 8)) & 1;
    }
  }
  void writeDigits(Byte* out, const Word* digits) const override {
    std::fill_n(out, elementSize(), 0);
    for (int bit = 0; bit < degree(); ++bit) {
      out[bit / 8] |= static_cast<Byte>(digits[bit] << (bit % 8));
    }
  }

  [[nodiscard]] Index longProductLength() const override { return 16; }

 private:
  [[nodiscard]] NTL::GF2X read(const Byte* a) const { return NTL::GF2XFromBytes(a, elementSize()); }
  void write(Byte* out, const NTL::GF2X& a) const { NTL::BytesFromGF2X(out, a, elementSize()); }

  NTL::GF2XModulus modulus_;
  std::vector<NTL::GF2XArgument> substitutions_;
};

}  // namespace

std::unique_ptr<Field> makeBinaryLongField(const FieldSpec& spec) {
  return std::make_unique<BinaryLongField>(spec);
}

}  // namespace skewcodes
