#include "field/long_product.hpp"

#include <NTL/GF2X.h>

#include <numeric>
#include <utility>

#include "field/flint.hpp"
#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// Each coefficient gets 2k - 1 digits, the room for a product of two polynomials in t.
Index slotLength(const Field& field) { return 2 * Index{field.degree()} - 1; }

// `digitsAt(i)` points at the slot of coefficient i, followed by one more readable digit.
template <class DigitsAt>
Vector reduceSlots(const Field& field, Index length, DigitsAt digitsAt) {
  const int k = field.degree();
  Vector low(field, length);
  Vector high(field, length);
  for (Index i = 0; i < length; ++i) {
    Word* digits = digitsAt(i);
    const Word next = std::exchange(digits[2 * k - 1], 0);
    field.writeDigits(low.data(i), digits);
    field.writeDigits(high.data(i), digits + k);
    digits[2 * k - 1] = next;
  }
  low.addMultiple(Element::generator(field).power(k), high);
  return low;
}

NTL::GF2X packBits(const Vector& f) {
  const Field& field = f.field();
  const Index slot = slotLength(field);
  NTL::GF2X packed;
  packed.xrep.SetLength(ceilDiv(f.size() * slot, wordBits));
  auto* words = packed.xrep.elts();
  std::fill_n(words, packed.xrep.length(), 0);
  std::vector<Word> digits(field.degree());
  for (Index i = 0; i < f.size(); ++i) {
    field.readDigits(digits.data(), f.data(i));
    Word bit = i * slot;
    for (const Word digit : digits) {
      words[bit / wordBits] |= digit << (bit % wordBits);
      ++bit;
    }
  }
  packed.normalize();
  return packed;
}

// The remainder modulo t^64 + 1.
NTL::GF2X folded(const NTL::GF2X& f) {
  NTL::GF2X remainder;
  remainder.xrep.SetLength(1);
  remainder.xrep[0] =
      std::accumulate(f.xrep.elts(), f.xrep.elts() + f.xrep.length(), Word{0}, std::bit_xor<>());
  remainder.normalize();
  return remainder;
}

// Where NTL hands its products to gf2x, it does not notice if that runs out of memory.
NTL::GF2X checkedProduct(const NTL::GF2X& a, const NTL::GF2X& b) {
  NTL::GF2X product = a * b;
  const long degree = deg(a) < 0 || deg(b) < 0 ? -1 : deg(a) + deg(b);
  if (deg(product) != degree || (folded(product) != folded(folded(a) * folded(b))) != 0) {
    throw std::bad_alloc();
  }
  return product;
}

Vector binaryProduct(const Vector& f, const Vector& g) {
  const Index slot = slotLength(f.field());
  const Index length = f.size() + g.size() - 1;
  const NTL::GF2X a = packBits(f);
  const NTL::GF2X b = packBits(g);
  // gf2x needs up to 16 times the size of the product.
  requireFreeMemory(2.0 * static_cast<double>(length * slot), "the product");
  const NTL::GF2X product = checkedProduct(a, b);
  std::vector<Word> words(ceilDiv(length * slot, wordBits));
  std::copy_n(product.xrep.elts(), product.xrep.length(), words.begin());
  std::vector<Word> digits(slot + 1);
  return reduceSlots(f.field(), length, [&](Index i) {
    for (Index j = 0; j < slot; ++j) {
      const Word bit = i * slot + j;
      digits[j] = (words[bit / wordBits] >> (bit % wordBits)) & 1U;
    }
    return digits.data();
  });
}

std::vector<Word> packWords(const Vector& f) {
  const Index slot = slotLength(f.field());
  std::vector<Word> packed(f.size() * slot);
  for (Index i = 0; i < f.size(); ++i) {
    f.field().readDigits(&packed[i * slot], f.data(i));
  }
  return packed;
}

Vector oddProduct(const Vector& longer, const Vector& shorter) {
  const Field& field = longer.field();
  const Index slot = slotLength(field);
  const Index length = longer.size() + shorter.size() - 1;
  requireMemory(48.0 * static_cast<double>(length * slot), "the product");
  const std::vector<Word> a = packWords(longer);
  const std::vector<Word> b = packWords(shorter);
  std::vector<Word> product(a.size() + b.size());
  nmod_t prime;
  nmod_init(&prime, field.characteristic().get_ui());
  // FLINT packs the digits into long integers, whose product takes up to eight times its own size.
  // From FLINT 3 on it may use transforms modulo several primes instead.
  const Index packedBits = 2 * bitLength(field.characteristic()) + bitLength(length * slot);
  requireFreeMemory(static_cast<double>((2 * packedBits + 48) * length * slot), "the product");
  _nmod_poly_mul(product.data(), a.data(), std::ssize(a), b.data(), std::ssize(b), prime);
  return reduceSlots(field, length, [&](Index i) { return &product[i * slot]; });
}

}  // namespace

Vector longProduct(const Vector& f, const Vector& g) {
  const bool isLong = (f.size() + g.size()) * slotLength(f.field()) > 1 << 20;
  pollInterrupt();
  return runAbandonable(isLong, [f, g] {
    if (f.field().characteristic() == 2) {
      return binaryProduct(f, g);
    }
    return f.size() >= g.size() ? oddProduct(f, g) : oddProduct(g, f);
  });
}

}  // namespace skewcodes
