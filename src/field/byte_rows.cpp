#include "field/byte_rows.hpp"

#include <algorithm>
#include <array>

#include "field/field.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "field/byte_rows.cpp"
#include <hwy/foreach_target.h>

#include "field/byte_arithmetic-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace skewcodes::HWY_NAMESPACE {

using Tag = hn::CappedTag<Byte, maxVectorBytes>;
using Bytes = hn::Vec<Tag>;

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

void addMapped(const ByteLayout& layout, Byte* target, const Byte* source, Index length,
               const Byte* map) {
  run(layout, AddMapped{target, source, length, map});
}

void convolveShort(const ByteLayout& layout, Byte* out, const Byte* const* maps, Index count,
                   const Byte* source, Index length) {
  std::array<Byte, maxShortRow + 2 * maxVectorBytes> padded{};
  std::copy_n(source, length, padded.begin() + maxVectorBytes);
  run(layout, ConvolveShort{out, maps, count, padded.data() + maxVectorBytes, length});
}

}  // namespace skewcodes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace skewcodes {

HWY_EXPORT(addMapped);
HWY_EXPORT(convolveShort);

void addMappedBytes(const ByteLayout& layout, Padded<Byte> target, Padded<const Byte> source,
                    Index length, const Byte* map) {
  HWY_DYNAMIC_DISPATCH(addMapped)(layout, target, source, length, map);
}

void convolveShortBytes(const ByteLayout& layout, Padded<Byte> out, const Byte* const* maps,
                        Index count, const Byte* source, Index length) {
  HWY_DYNAMIC_DISPATCH(convolveShort)(layout, out, maps, count, source, length);
}

}  // namespace skewcodes
#endif
