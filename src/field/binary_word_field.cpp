// GF(2^k) for k <= 64: an element is one word, and a product is three carry-less multiplications.
#include <array>
#include <bit>

#include "field/backends.hpp"
#include "field/carryless.hpp"

namespace skewcodes {
namespace {

// A linear map over GF(2), as the images of all values of each byte.
class WordMap {
 public:
  explicit WordMap(const std::vector<Word>& basisImages) {
    for (std::size_t bit = 0; bit < basisImages.size(); ++bit) {
      auto& table = images_[bit / 8];
      const std::size_t filled = std::size_t{1} << (bit % 8);
      for (std::size_t low = 0; low < filled; ++low) {
        table[filled + low] = table[low] ^ basisImages[bit];
      }
    }
  }

  Word operator()(Word a) const {
    Word image = 0;
    for (const auto& table : images_) {
      image ^= table[a & 0xFFU];
      a >>= 8U;
    }
    return image;
  }

 private:
  std::array<std::array<Word, 256>, sizeof(Word)> images_{};
};

class BinaryWordField final : public Field {
 public:
  explicit BinaryWordField(const FieldSpec& spec) : Field(spec, sizeof(Word)), modulus_(spec) {
    std::vector<Word> images(degree());
    for (int bit = 0; bit < degree(); ++bit) {
      images[bit] = Word{1} << bit;
    }
    for (int frobenius = 0; frobenius < degree(); ++frobenius) {
      conjugate_.emplace_back(images);
      for (Word& image : images) {
        image = product(image, image);
      }
    }
    findUnits();
  }

  void add(Byte* out, const Byte* a, const Byte* b) const override {
    store(out, load<Word>(a) ^ load<Word>(b));
  }
  void multiply(Byte* out, const Byte* a, const Byte* b) const override {
    store(out, product(load<Word>(a), load<Word>(b)));
  }
  void applyFrobenius(Byte* out, const Byte* a, int frobenius) const override {
    store(out, conjugate_[frobenius](load<Word>(a)));
  }

  // Itoh and Tsujii: the inverse is the square of a^(2^(k-1) - 1).
  void invert(Byte* out, const Byte* nonzero) const override {
    const auto a = load<Word>(nonzero);
    const auto target = static_cast<unsigned>(degree() - 1);
    Word chain = 1;  // a^(2^ones - 1)
    int ones = 0;
    for (unsigned bit = std::bit_floor(target); bit != 0; bit >>= 1U) {
      chain = product(chain, conjugate_[ones](chain));
      ones *= 2;
      if ((target & bit) != 0) {
        chain = product(product(chain, chain), a);
        ++ones;
      }
    }
    store(out, product(chain, chain));
  }

  void readDigits(Word* digits, const Byte* a) const override {
    for (int bit = 0; bit < degree(); ++bit) {
      digits[bit] = (load<Word>(a) >> bit) & 1U;
    }
  }
  void writeDigits(Byte* out, const Word* digits) const override {
    Word value = 0;
    for (int bit = 0; bit < degree(); ++bit) {
      value |= digits[bit] << bit;
    }
    store(out, value);
  }

  void addMultiple(TargetRow target, SourceRow source, Index length, const Byte* c,
                   int frobenius) const override {
    constexpr Index blockLength = 64;
    std::array<Word, blockLength> terms;
    for (Index start = 0; start < length; start += blockLength) {
      const Index count = std::min(blockLength, length - start);
      for (Index i = 0; i < count; ++i) {
        const auto entry = load<Word>(source + (start + i) * sizeof(Word));
        terms[i] = frobenius == 0 ? entry : conjugate_[frobenius](entry);
      }
      scaleCarryless(modulus_, terms.data(), count, load<Word>(c));
      for (Index i = 0; i < count; ++i) {
        Byte* entry = target + (start + i) * sizeof(Word);
        store(entry, load<Word>(entry) ^ terms[i]);
      }
    }
  }

  [[nodiscard]] Index longProductLength() const override { return Index{7} * degree(); }

 private:
  [[nodiscard]] Word product(Word a, Word b) const {
    scaleCarryless(modulus_, &a, 1, b);
    return a;
  }

  CarrylessModulus modulus_;
  std::vector<WordMap> conjugate_;
};

}  // namespace

std::unique_ptr<Field> makeBinaryWordField(const FieldSpec& spec) {
  return std::make_unique<BinaryWordField>(spec);
}

}  // namespace skewcodes
