#include "field/byte_rows.hpp"

#include <algorithm>
#include <array>

#include "field/field.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "field/byte_rows.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace skewcodes::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<Byte, rowSlack>;
using Bytes = hn::Vec<Tag>;

HWY_INLINE Bytes all(int value) { return hn::Set(Tag(), static_cast<Byte>(value)); }

HWY_INLINE Bytes lookUp(const Byte* table, Bytes nibbles) {
#if HWY_TARGET == HWY_SCALAR
  return all(table[hn::GetLane(nibbles)]);
#else
  return hn::TableLookupBytes(hn::LoadDup128(Tag(), table), nibbles);
#endif
}

// Safe where a + b overflows a byte.
HWY_INLINE Bytes addModulo(Bytes a, Bytes b, int modulus) {
  const Bytes room = hn::Sub(all(modulus), b);
  return hn::IfThenElse(hn::Lt(a, room), hn::Add(a, b), hn::Sub(a, room));
}

template <int Prime, int Weight>
HWY_INLINE Bytes addBaseP(Bytes a, Bytes b) {
  if constexpr (Weight == 1) {
    return addModulo(a, b, Prime);
  } else {
    Bytes lowA = a;
    Bytes lowB = b;
    for (int i = 1; i < Prime; ++i) {
      lowA = hn::Min(lowA, hn::Sub(lowA, all(Weight)));
      lowB = hn::Min(lowB, hn::Sub(lowB, all(Weight)));
    }
    return hn::Add(addModulo(hn::Sub(a, lowA), hn::Sub(b, lowB), Prime * Weight),
                   addBaseP<Prime, Weight / Prime>(lowA, lowB));
  }
}

template <Packing Kind, bool FitsNibble>
struct Arithmetic {
  int prime;

  [[nodiscard]] HWY_INLINE Bytes add(Bytes a, Bytes b) const {
    if constexpr (Kind == Packing::bits) {
      return hn::Xor(a, b);
    } else if constexpr (Kind == Packing::residue) {
      return addModulo(a, b, prime);
    } else if constexpr (Kind == Packing::trits) {
      // Two digits reach 3 when both are 2, or when one is 1 and the other 2.
      const Bytes either = hn::Or(a, b);
      const Bytes wraps =
          hn::And(hn::Or(hn::And(a, b), hn::And(either, hn::Add(either, either))), all(0xAA));
      return hn::Sub(hn::Add(a, b), hn::Or(wraps, hn::ShiftRight<1>(wraps)));
    } else if constexpr (Kind == Packing::nibbles) {
      return hn::Or(addModulo(hn::And(a, all(0x0F)), hn::And(b, all(0x0F)), prime),
                    addModulo(hn::And(a, all(0xF0)), hn::And(b, all(0xF0)), prime * 16));
    } else {
      return prime == 3 ? addBaseP<3, 81>(a, b) : addBaseP<5, 25>(a, b);
    }
  }

  [[nodiscard]] HWY_INLINE Bytes apply(const Byte* map, Bytes a) const {
    const Bytes low = hn::And(a, all(0x0F));
    if constexpr (FitsNibble) {
      return lookUp(map, low);
    } else if constexpr (Kind == Packing::baseP) {
      const Bytes high = hn::ShiftRight<4>(a);
      Bytes image = lookUp(map, low);
      for (Index block = 1; block < (prime == 3 ? 16 : 8); ++block) {
        const auto isInBlock = hn::Eq(high, all(static_cast<int>(block)));
        image = hn::IfThenElse(isInBlock, lookUp(map + 16 * block, low), image);
      }
      return image;
    } else {
      return add(lookUp(map, low), lookUp(map + 16, hn::ShiftRight<4>(a)));
    }
  }
};

struct AddMapped {
  Byte* target;
  const Byte* source;
  Index length;
  const Byte* map;

  template <class Field>
  HWY_INLINE void operator()(Field field) const {
    const Tag tag;
    const auto lanes = static_cast<Index>(hn::Lanes(tag));
    Byte* HWY_RESTRICT to = target;
    const Byte* HWY_RESTRICT from = source;
    const Byte* HWY_RESTRICT table = map;
    Index rest = length;
    for (; rest > lanes; rest -= lanes, to += lanes, from += lanes) {
      hn::StoreU(field.add(hn::LoadU(tag, to), field.apply(table, hn::LoadU(tag, from))), tag, to);
    }
    const Bytes before = hn::LoadU(tag, to);
    const Bytes after = field.add(before, field.apply(table, hn::LoadU(tag, from)));
    hn::StoreU(hn::IfThenElse(hn::FirstN(tag, rest), after, before), tag, to);
  }
};

struct ConvolveShort {
  Byte* out;
  const Byte* const* maps;
  Index count;
  const Byte* padded;  // Zero for a whole vector on both sides.
  Index length;

  template <class Field>
  HWY_INLINE void operator()(Field field) const {
    const Tag tag;
    const auto lanes = static_cast<Index>(hn::Lanes(tag));
    const Index total = count + length - 1;
    for (Index start = 0; start < total; start += lanes) {
      const Bytes before = hn::LoadU(tag, out + start);
      Bytes sum = before;
      const Index end = std::min(count, start + lanes);
      for (Index i = std::max<Index>(0, start - length + 1); i < end; ++i) {
        sum = field.add(sum, field.apply(maps[i], hn::LoadU(tag, padded + start - i)));
      }
      const auto inside = hn::FirstN(tag, std::min(lanes, total - start));
      hn::StoreU(hn::IfThenElse(inside, sum, before), tag, out + start);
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

template <class Kernel>
HWY_INLINE void run(const ByteLayout& layout, const Kernel& kernel) {
  switch (layout.packing) {
    case Packing::bits:
      return runByWidth<Packing::bits>(layout, kernel);
    case Packing::residue:
      return runByWidth<Packing::residue>(layout, kernel);
    case Packing::trits:
      return runByWidth<Packing::trits>(layout, kernel);
    case Packing::nibbles:
      return kernel(Arithmetic<Packing::nibbles, false>{layout.prime});
    case Packing::baseP:
      return kernel(Arithmetic<Packing::baseP, false>{layout.prime});
  }
}

void addMapped(const ByteLayout& layout, Byte* target, const Byte* source, Index length,
               const Byte* map) {
  run(layout, AddMapped{target, source, length, map});
}

void convolveShort(const ByteLayout& layout, Byte* out, const Byte* const* maps, Index count,
                   const Byte* source, Index length) {
  std::array<Byte, maxShortRow + 2 * rowSlack> padded{};
  std::copy_n(source, length, padded.begin() + rowSlack);
  run(layout, ConvolveShort{out, maps, count, padded.data() + rowSlack, length});
}

}  // namespace skewcodes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace skewcodes {

HWY_EXPORT(addMapped);
HWY_EXPORT(convolveShort);

void addMappedBytes(const ByteLayout& layout, Byte* target, const Byte* source, Index length,
                    const Byte* map) {
  HWY_DYNAMIC_DISPATCH(addMapped)(layout, target, source, length, map);
}

void convolveShortBytes(const ByteLayout& layout, Byte* out, const Byte* const* maps, Index count,
                        const Byte* source, Index length) {
  HWY_DYNAMIC_DISPATCH(convolveShort)(layout, out, maps, count, source, length);
}

}  // namespace skewcodes
#endif
