// Sums and linear maps on vectors of bytes. Highway reads this file once for each target.
#if defined(SKEWCODES_BYTE_ARITHMETIC) == defined(HWY_TARGET_TOGGLE)
#ifdef SKEWCODES_BYTE_ARITHMETIC
#undef SKEWCODES_BYTE_ARITHMETIC
#else
#define SKEWCODES_BYTE_ARITHMETIC
#endif

#include <hwy/highway.h>

#include "field/byte_rows.hpp"

HWY_BEFORE_NAMESPACE();
namespace skewcodes::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

template <class Bytes>
HWY_INLINE Bytes all(int value) {
  return hn::Set(hn::DFromV<Bytes>(), static_cast<Byte>(value));
}

template <class Bytes>
HWY_INLINE Bytes lookUp(const Byte* table, Bytes nibbles) {
#if HWY_TARGET == HWY_SCALAR
  return all<Bytes>(table[hn::GetLane(nibbles)]);
#else
  return hn::TableLookupBytes(hn::LoadDup128(hn::DFromV<Bytes>(), table), nibbles);
#endif
}

// Safe where a + b overflows a byte.
template <class Bytes>
HWY_INLINE Bytes addModulo(Bytes a, Bytes b, int modulus) {
  const Bytes room = hn::Sub(all<Bytes>(modulus), b);
  return hn::IfThenElse(hn::Lt(a, room), hn::Add(a, b), hn::Sub(a, room));
}

template <int Prime, int Weight, class Bytes>
HWY_INLINE Bytes addBaseP(Bytes a, Bytes b) {
  if constexpr (Weight == 1) {
    return addModulo(a, b, Prime);
  } else {
    Bytes lowA = a;
    Bytes lowB = b;
    for (int i = 1; i < Prime; ++i) {
      lowA = hn::Min(lowA, hn::Sub(lowA, all<Bytes>(Weight)));
      lowB = hn::Min(lowB, hn::Sub(lowB, all<Bytes>(Weight)));
    }
    return hn::Add(addModulo(hn::Sub(a, lowA), hn::Sub(b, lowB), Prime * Weight),
                   addBaseP<Prime, Weight / Prime>(lowA, lowB));
  }
}

template <Packing Kind, bool FitsNibble>
struct Arithmetic {
  int prime;

  template <class Bytes>
  [[nodiscard]] HWY_INLINE Bytes add(Bytes a, Bytes b) const {
    if constexpr (Kind == Packing::bits) {
      return hn::Xor(a, b);
    } else if constexpr (Kind == Packing::residue) {
      return addModulo(a, b, prime);
    } else if constexpr (Kind == Packing::trits) {
      // Two digits reach 3 when both are 2, or when one is 1 and the other 2.
      const Bytes either = hn::Or(a, b);
      const Bytes wraps = hn::And(hn::Or(hn::And(a, b), hn::And(either, hn::Add(either, either))),
                                  all<Bytes>(0xAA));
      return hn::Sub(hn::Add(a, b), hn::Or(wraps, hn::ShiftRight<1>(wraps)));
    } else if constexpr (Kind == Packing::nibbles) {
      return hn::Or(
          addModulo(hn::And(a, all<Bytes>(0x0F)), hn::And(b, all<Bytes>(0x0F)), prime),
          addModulo(hn::And(a, all<Bytes>(0xF0)), hn::And(b, all<Bytes>(0xF0)), prime * 16));
    } else {
      return prime == 3 ? addBaseP<3, 81>(a, b) : addBaseP<5, 25>(a, b);
    }
  }

  template <class Bytes>
  [[nodiscard]] HWY_INLINE Bytes apply(const Byte* map, Bytes a) const {
    const Bytes low = hn::And(a, all<Bytes>(0x0F));
    if constexpr (FitsNibble) {
      return lookUp(map, low);
    } else if constexpr (Kind == Packing::baseP) {
      const Bytes high = hn::ShiftRight<4>(a);
      Bytes image = lookUp(map, low);
      for (Index block = 1; block < (prime == 3 ? 16 : 8); ++block) {
        const auto isInBlock = hn::Eq(high, all<Bytes>(static_cast<int>(block)));
        image = hn::IfThenElse(isInBlock, lookUp(map + 16 * block, low), image);
      }
      return image;
    } else {
      return add(lookUp(map, low), lookUp(map + 16, hn::ShiftRight<4>(a)));
    }
  }
};

template <Packing Kind, class Kernel>
HWY_INLINE void runByWidth(const ByteLayout& layout, const Kernel& kernel) {
  if (layout.fitsNibble) {
    kernel(Arithmetic<Kind, true>{layout.prime});
  } else {
    kernel(Arithmetic<Kind, false>{layout.prime});
  }
}

// For a layout whose digits have bits of their own.
template <class Kernel>
HWY_INLINE void runOnBits(const ByteLayout& layout, const Kernel& kernel) {
  switch (layout.packing) {
    case Packing::bits:
      return runByWidth<Packing::bits>(layout, kernel);
    case Packing::residue:
      return runByWidth<Packing::residue>(layout, kernel);
    case Packing::trits:
      return runByWidth<Packing::trits>(layout, kernel);
    default:
      return kernel(Arithmetic<Packing::nibbles, false>{layout.prime});
  }
}

template <class Kernel>
HWY_INLINE void run(const ByteLayout& layout, const Kernel& kernel) {
  if (layout.hasOwnBits()) {
    runOnBits(layout, kernel);
  } else {
    kernel(Arithmetic<Packing::baseP, false>{layout.prime});
  }
}

}  // namespace skewcodes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
