#include "field/carryless.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "field/carryless.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace skewcodes::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

#if HWY_TARGET == HWY_SCALAR

void scaleWords(const CarrylessModulus& modulus, Word* values, Index count, Word c) {
  for (Index i = 0; i < count; ++i) {
    Word product = 0;
    Word multiple = c << modulus.shift;
    for (Word rest = values[i]; rest != 0; rest >>= 1U) {
      product ^= (rest & 1U) * multiple;
      multiple = (multiple << 1U) ^ ((multiple >> 63U) * modulus.tail);
    }
    values[i] = product >> modulus.shift;
  }
}

#else

void scaleWords(const CarrylessModulus& modulus, Word* values, Index count, Word c) {
  const hn::Full128<std::uint64_t> tag;
  const auto factor = hn::Set(tag, c << modulus.shift);
  const auto reciprocal = hn::Set(tag, modulus.reciprocal);
  const auto tail = hn::Set(tag, modulus.tail);
  for (Index i = 0; i < count; ++i) {
    const auto product = hn::CLMulLower(hn::Set(tag, values[i]), factor);
    const auto quotient = hn::Xor(product, hn::CLMulUpper(product, reciprocal));
    values[i] = hn::GetLane(hn::Xor(product, hn::CLMulUpper(quotient, tail))) >> modulus.shift;
  }
}

#endif

}  // namespace skewcodes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace skewcodes {

HWY_EXPORT(scaleWords);

CarrylessModulus::CarrylessModulus(const FieldSpec& spec) : shift(wordBits - spec.degree()) {
  for (int bit = 0; bit < spec.degree(); ++bit) {
    tail |= spec.modulus[bit].get_ui() << (bit + shift);
  }
  Word remainder = tail;
  for (int bit = 0; bit < wordBits; ++bit) {
    const Word top = remainder >> 63U;
    reciprocal = (reciprocal << 1U) | top;
    remainder = (remainder << 1U) ^ (top * tail);
  }
}

void scaleCarryless(const CarrylessModulus& modulus, Word* values, Index count, Word c) {
  HWY_DYNAMIC_DISPATCH(scaleWords)(modulus, values, count, c);
}

}  // namespace skewcodes
#endif
