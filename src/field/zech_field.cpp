// Fields of at most 65536 elements, on FLINT's table of Zech logarithms.
#include "field/backends.hpp"
#include "field/small_field.hpp"

namespace skewcodes {
namespace {

class ZechField final : public SmallField {
 public:
  explicit ZechField(const FieldSpec& spec) : SmallField(spec, sizeof(LogValue)) { findUnits(); }

  LogValue toLogValue(const Byte* a) const override { return at(a); }
  void fromLogValue(Byte* out, LogValue value) const override { store(out, value); }

  void add(Byte* out, const Byte* a, const Byte* b) const override {
    store(out, sum(at(a), at(b)));
  }
  void multiply(Byte* out, const Byte* a, const Byte* b) const override {
    store(out, product(at(a), at(b)));
  }
  void invert(Byte* out, const Byte* nonzero) const override { store(out, inverse(at(nonzero))); }
  void applyFrobenius(Byte* out, const Byte* a, int frobenius) const override {
    store(out, conjugate(at(a), frobenius));
  }

  std::strong_ordering compare(const Byte* a, const Byte* b, Index length) const override {
    for (Index i = length - 1; i >= 0; --i) {
      if (at(a, i) != at(b, i)) {
        return rank(at(a, i)) <=> rank(at(b, i));
      }
    }
    return std::strong_ordering::equal;
  }

  void addMultiple(TargetRow target, SourceRow source, Index length, const Byte* c,
                   int frobenius) const override {
    const LogValue factor = at(c);
    for (Index i = 0; i < length; ++i) {
      const LogValue term = product(factor, conjugate(at(source, i), frobenius));
      store(target + i * sizeof(LogValue), sum(at(target, i), term));
    }
  }

  [[nodiscard]] Index longProductLength() const override { return Index{12} * degree(); }

 private:
  static LogValue at(const Byte* row, Index i = 0) {
    return load<LogValue>(row + i * sizeof(LogValue));
  }
};

}  // namespace

std::unique_ptr<Field> makeZechField(const FieldSpec& spec) {
  return std::make_unique<ZechField>(spec);
}

}  // namespace skewcodes
