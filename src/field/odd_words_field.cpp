// GF(p^k) for p < 2^64, on FLINT's fq_nmod. An element is its k digits.
#include "field/backends.hpp"
#include "field/flint.hpp"
#include "support/lazy.hpp"
#include "support/workers.hpp"

#include <flint/nmod_mat.h>

#include <algorithm>
#include <array>

namespace skewcodes {
namespace {

const Word* digitsOf(const Byte* a) { return reinterpret_cast<const Word*>(a); }
Word* digitsOf(Byte* a) { return reinterpret_cast<Word*>(a); }

class OddWordsField final : public Field {
 public:
  explicit OddWordsField(const FieldSpec& spec)
      : Field(spec, spec.degree() * Index{sizeof(Word)}),
        context_(flintWordField(spec)),
        conjugateBases_(degree()) {
    nmod_init(&prime_, spec.characteristic.get_ui());
    findUnits();
  }

  void add(Byte* out, const Byte* a, const Byte* b) const override {
    _nmod_vec_add(digitsOf(out), digitsOf(a), digitsOf(b), degree(), prime_);
  }
  void multiply(Byte* out, const Byte* a, const Byte* b) const override {
    auto product = element();
    fq_nmod_mul(product, view(a).data(), view(b).data(), context_);
    write(digitsOf(out), product);
  }
  void invert(Byte* out, const Byte* nonzero) const override {
    auto inverse = element();
    fq_nmod_inv(inverse, view(nonzero).data(), context_);
    write(digitsOf(out), inverse);
  }

  void applyFrobenius(Byte* out, const Byte* a, int frobenius) const override {
    if (frobenius == 0) {
      copy(out, a);
      return;
    }
    const Word* images = conjugateBasis(frobenius).data();
    std::vector<Word> image(degree());
    for (Index i = 0; i < degree(); ++i) {
      _nmod_vec_scalar_addmul_nmod(image.data(), images + i * degree(), degree(), digitsOf(a)[i],
                                   prime_);
    }
    writeDigits(out, image.data());
  }

  void readDigits(Word* digits, const Byte* a) const override {
    std::memcpy(digits, a, elementSize());
  }
  void writeDigits(Byte* out, const Word* digits) const override {
    std::memcpy(out, digits, elementSize());
  }

  // c * frobenius(.) is linear over GF(p), so a long row is one matrix product.
  void addMultiple(TargetRow target, SourceRow source, Index length, const Byte* c,
                   int frobenius) const override {
    const Index k = degree();
    if (length < k) {
      Field::addMultiple(target, source, length, c, frobenius);
      return;
    }
    auto map = matrix(k);
    const auto* basis = reinterpret_cast<const Byte*>(conjugateBasis(frobenius).data());
    for (Index i = 0; i < k; ++i) {
      multiply(reinterpret_cast<Byte*>(row(map, i)), basis + i * elementSize(), c);
    }
    constexpr Index blockLength = 512;
    for (Index start = 0; start < length; start += blockLength) {
      pollInterrupt();
      const Index count = std::min(blockLength, length - start);
      auto entries = matrix(count);
      auto images = matrix(count);
      for (Index i = 0; i < count; ++i) {
        readDigits(row(entries, i), source + (start + i) * elementSize());
      }
      nmod_mat_mul(images, entries, map);
      for (Index i = 0; i < count; ++i) {
        Word* sum = digitsOf(target) + (start + i) * k;
        _nmod_vec_add(sum, sum, row(images, i), k, prime_);
      }
    }
  }

  [[nodiscard]] Index longProductLength() const override { return 16; }

 private:
  [[nodiscard]] Owned<fq_nmod_struct> element() const {
    return ownedIn(context_, fq_nmod_init, fq_nmod_clear);
  }

  [[nodiscard]] Owned<nmod_mat_struct> matrix(Index rows) const {
    return {[&](nmod_mat_struct* result) { nmod_mat_init(result, rows, degree(), prime_.n); },
            nmod_mat_clear};
  }

  static Word* row(nmod_mat_struct* matrix, Index i) { return nmod_mat_entry_ptr(matrix, i, 0); }

  // Lets FLINT read an element in place.
  [[nodiscard]] std::array<fq_nmod_struct, 1> view(const Byte* a) const {
    Index length = degree();
    while (length > 0 && digitsOf(a)[length - 1] == 0) {
      --length;
    }
    return {{{const_cast<Word*>(digitsOf(a)), degree(), length, prime_}}};
  }

  void write(Word* out, const fq_nmod_struct* a) const {
    std::fill(std::copy_n(a->coeffs, a->length, out), out + degree(), 0);
  }

  // The images of 1, t, t^2, ..., made on first use: all of them are k^3 words.
  [[nodiscard]] const std::vector<Word>& conjugateBasis(int frobenius) const {
    return conjugateBases_[frobenius].get([&] {
      auto conjugate = element();
      auto image = element();
      fq_nmod_gen(image, context_);
      fq_nmod_frobenius(conjugate, image, frobenius, context_);
      fq_nmod_one(image, context_);
      std::vector<Word> images(Index{degree()} * degree());
      for (Index i = 0; i < degree(); ++i) {
        write(&images[i * degree()], image);
        fq_nmod_mul(image, image, conjugate, context_);
      }
      return images;
    });
  }

  Owned<fq_nmod_ctx_struct> context_;
  nmod_t prime_{};
  std::vector<Lazy<std::vector<Word>>> conjugateBases_;
};

}  // namespace

std::unique_ptr<Field> makeOddWordsField(const FieldSpec& spec) {
  return std::make_unique<OddWordsField>(spec);
}

}  // namespace skewcodes
