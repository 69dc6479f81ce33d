// A finite field as raw operations on packed elements. Element and Vector manage the storage.
#pragma once

#include <compare>
#include <cstring>
#include <vector>

#include "support/padded.hpp"

namespace skewcodes {

// F_p[t]/(modulus). Up to 65536 elements, t must generate the multiplicative group.
struct FieldSpec {
  Integer characteristic;
  std::vector<Integer> modulus;  // Monic and irreducible, from degree 0 up.

  [[nodiscard]] int degree() const { return static_cast<int>(modulus.size()) - 1; }
  [[nodiscard]] Integer size() const { return power(characteristic, degree()); }
};

// A row operation may read, and write back unchanged, the bytes that follow such a row.
using TargetRow = Padded<Byte>;
using SourceRow = Padded<const Byte>;

// An element is elementSize() bytes. Equal elements have equal bytes, and zero is all zeros.
// `out` may be one of the inputs of a scalar operation. A `frobenius` argument j, with
// 0 <= j < degree(), stands for the automorphism c -> c^(p^j).
class Field {
 public:
  virtual ~Field() = default;
  Field(const Field&) = delete;
  Field& operator=(const Field&) = delete;

  [[nodiscard]] const FieldSpec& spec() const { return spec_; }
  [[nodiscard]] const Integer& characteristic() const { return spec_.characteristic; }
  [[nodiscard]] int degree() const { return degree_; }
  [[nodiscard]] const Integer& size() const { return size_; }
  [[nodiscard]] double approximateSize() const { return approximateSize_; }
  [[nodiscard]] Index elementSize() const { return elementSize_; }
  [[nodiscard]] Index wordsPerDigit() const { return wordsPerDigit_; }
  [[nodiscard]] const Byte* one() const { return one_.data(); }
  [[nodiscard]] const Byte* minusOne() const { return minusOne_.data(); }

  [[nodiscard]] bool isZero(const Byte* a) const {
    return a[0] == 0 && (elementSize_ == 1 || std::memcmp(a, a + 1, elementSize_ - 1) == 0);
  }
  void copy(Byte* out, const Byte* a) const {
    if (elementSize_ == 1) {
      *out = *a;
    } else {
      std::memmove(out, a, elementSize_);
    }
  }
  // Frobenius exponents add modulo the degree.
  [[nodiscard]] int compose(int frobenius, int step) const {
    return frobenius + step >= degree_ ? frobenius + step - degree_ : frobenius + step;
  }

  virtual void add(Byte* out, const Byte* a, const Byte* b) const = 0;
  virtual void multiply(Byte* out, const Byte* a, const Byte* b) const = 0;
  virtual void invert(Byte* out, const Byte* nonzero) const = 0;
  virtual void applyFrobenius(Byte* out, const Byte* a, int frobenius) const = 0;

  // The digits are the coordinates on 1, t, t^2, ..., each of wordsPerDigit() words.
  virtual void readDigits(Word* digits, const Byte* a) const = 0;
  virtual void writeDigits(Byte* out, const Word* digits) const = 0;

  // Compares two rows from their last entries down, in a fixed order that has zero first.
  [[nodiscard]] virtual std::strong_ordering compare(const Byte* a, const Byte* b,
                                                     Index length) const;

  // Among rows of one length, a smaller key means a smaller row. Equal keys tell nothing.
  [[nodiscard]] virtual Word sortKey(const Byte* /*row*/, Index /*length*/) const { return 0; }

  // The row operation: target[i] += c * frobenius(source[i]). The rows do not overlap.
  virtual void addMultiple(TargetRow target, SourceRow source, Index length, const Byte* c,
                           int frobenius) const;

  // out[i + j] += f[i] * step^i(g[j]) for all i and j, by the schoolbook method.
  virtual void convolve(TargetRow out, const Byte* f, Index lengthF, SourceRow g, Index lengthG,
                        int step) const;

  // Applies the Frobenius exponent first + i * step to row[i].
  virtual void twistByPosition(Byte* row, Index length, int first, int step) const;

  // From this length of the shorter factor on, longProduct beats convolve. The values are measured.
  [[nodiscard]] virtual Index longProductLength() const = 0;

 protected:
  Field(FieldSpec spec, Index elementSize);

  // The last step of a back end's constructor.
  void findUnits();

 private:
  FieldSpec spec_;
  int degree_;
  Integer size_;
  double approximateSize_ = size_.get_d();
  Index elementSize_;
  Index wordsPerDigit_;
  std::vector<Byte> one_;
  std::vector<Byte> minusOne_;
};

template <class Value>
Value load(const Byte* bytes) {
  Value value;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

template <class Value>
void store(Byte* bytes, Value value) {
  std::memcpy(bytes, &value, sizeof value);
}

enum class Backend { bytes, zech, binaryWord, binaryLong, primeWord, oddWords, huge };

Backend fastestBackend(const FieldSpec& spec);

// Fields are made once and never freed, so plain pointers to them stay valid on every thread.
const Field& finiteField(const FieldSpec& spec, Backend backend);
inline const Field& finiteField(const FieldSpec& spec) {
  return finiteField(spec, fastestBackend(spec));
}

}  // namespace skewcodes
