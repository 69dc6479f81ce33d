#include "ring/short_polynomial.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "ring/short_polynomial.cpp"
#include <hwy/foreach_target.h>

#include "field/byte_arithmetic-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace skewcodes::HWY_NAMESPACE {

using BlockTag = hn::CappedTag<Byte, shortBlock>;
constexpr Index blockStep = hn::MaxLanes(BlockTag());

struct ShortEuclid {
  const ShortRing& ring;
  ShortPolynomial& result;
  ShortPolynomial& other;

  // The dividend is read and written in place on aligned blocks, so its stores are forwarded.
  template <class Field>
  HWY_INLINE void divide(Field field, const ByteTables& tables, ShortPolynomial& f,
                         const ShortPolynomial& g) const {
    const BlockTag tag;
    const Index degree = g.degree();
    const Byte factor = tables.products[tables.minusOne][tables.inverses[g.data()[degree]]];
    for (Index top = f.degree(); top >= degree; --top) {
      const Index shift = top - degree;
      const int frobenius = ring.frobenius(shift);
      const Byte* map = tables.map(
          tables.products[tables.conjugates[frobenius][factor]][f.data()[top]], frobenius);
      for (Index i = shift & -blockStep; i <= top; i += blockStep) {
        const auto multiple = field.apply(map, hn::LoadU(tag, g.data() + i - shift));
        hn::Store(field.add(hn::Load(tag, f.data() + i), multiple), tag, f.data() + i);
      }
    }
    f.findDegree(std::min(f.degree(), degree - 1));
  }

  template <class Field>
  HWY_INLINE void operator()(Field field) const {
    const BlockTag tag;
    const ByteTables tables = ring.tables();
    ShortPolynomial* f = &result;
    for (ShortPolynomial* g = &other; g->degree() >= 0; std::swap(f, g)) {
      divide(field, tables, *f, *g);
    }
    const Index degree = f->degree();
    const Byte* map = tables.map(tables.inverses[f->data()[degree]], 0);
    for (Index i = 0; i <= degree; i += blockStep) {
      hn::Store(field.apply(map, hn::Load(tag, f->data() + i)), tag, result.data() + i);
    }
    result.findDegree(degree);
  }
};

// Row i + 1 is x times row i, minus the multiple of g that cancels the term of degree r.
struct ShortRecurrence {
  const ShortRing& ring;
  const ShortPolynomial& g;
  ShortRows& rows;

  template <class Field>
  HWY_INLINE void operator()(Field field) const {
    const BlockTag tag;
    const ByteTables tables = ring.tables();
    const int step = ring.frobenius(1);
    const Index r = g.degree();
    const Index stride = rows.stride;
    const Byte* theta = tables.map(1, step);
    const Byte* conjugates = tables.conjugates[step].data();
    const Byte* negatives = tables.products[tables.minusOne].data();
    const Byte* generator = g.data();
    Byte* row = rows.row(0);
    for (Index i = 0; i < stride; i += blockStep) {
      const auto below = hn::FirstN(tag, std::clamp<Index>(r - i, 0, blockStep));
      hn::Store(hn::IfThenElseZero(below, hn::Load(tag, generator + i)), tag, row + i);
    }
    for (const Byte* last = rows.row(rows.count - 1); row < last; row += stride) {
      const Byte* map = tables.map(negatives[conjugates[row[r - 1]]], 0);
      for (Index i = 0; i < stride; i += blockStep) {
        const auto shifted = field.apply(theta, hn::LoadU(tag, row + i - 1));
        hn::Store(field.add(shifted, field.apply(map, hn::Load(tag, generator + i))), tag,
                  row + stride + i);
      }
    }
  }
};

struct ShortReduction {
  const ShortRing& ring;
  const Byte* word;
  Index length;
  const ShortRows& rows;
  ShortPolynomial& remainder;

  template <class Field>
  HWY_INLINE void operator()(Field field) const {
    const BlockTag tag;
    const ByteTables tables = ring.tables();
    const Index r = rows.columns;
    for (Index i = 0; i < r; i += blockStep) {
      auto sum = hn::Zero(tag);
      const Byte* row = rows.row(0) + i;
      for (Index j = r; j < length; ++j, row += rows.stride) {
        sum = field.add(sum, field.apply(tables.map(word[j], 0), hn::Load(tag, row)));
      }
      const auto inside = hn::FirstN(tag, std::clamp<Index>(std::min(r, length) - i, 0, blockStep));
      const auto low = hn::IfThenElseZero(inside, hn::LoadU(tag, word + std::min(i, length)));
      hn::Store(field.add(low, field.apply(tables.map(tables.minusOne, 0), sum)), tag,
                remainder.data() + i);
    }
    remainder.findDegree(r - 1);
  }
};

void shortGcrd(const ShortRing& ring, ShortPolynomial& f, ShortPolynomial& g) {
  runOnBits(ring.tables().layout, ShortEuclid{ring, f, g});
}

void shortRows(const ShortRing& ring, const ShortPolynomial& g, ShortRows& rows) {
  runOnBits(ring.tables().layout, ShortRecurrence{ring, g, rows});
}

void shortRemainder(const ShortRing& ring, const Byte* word, Index length, const ShortRows& rows,
                    ShortPolynomial& remainder) {
  remainder = {};
  runOnBits(ring.tables().layout, ShortReduction{ring, word, length, rows, remainder});
}

}  // namespace skewcodes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace skewcodes {

HWY_EXPORT(shortGcrd);
HWY_EXPORT(shortRows);
HWY_EXPORT(shortRemainder);

ShortRing::ShortRing(const Ring& ring) : ring_(ring), tables_(bitwiseTablesOf(ring.field())) {
  for (Index i = 0; i <= maxShortDegree; ++i) {
    frobenius_[i] = ring.frobenius(i);
  }
}

void ShortRing::gcrd(ShortPolynomial& f, ShortPolynomial& g) const {
  HWY_DYNAMIC_DISPATCH(shortGcrd)(*this, f, g);
}

// The stride exceeds r, so a zero stands before each row.
void ShortRing::findRows(const ShortPolynomial& g, Index n, ShortRows& rows) const {
  rows.count = n - g.degree();
  rows.columns = g.degree();
  rows.stride = ceilDiv(g.degree() + 1, shortBlock) * shortBlock;
  HWY_DYNAMIC_DISPATCH(shortRows)(*this, g, rows);
}

void ShortRing::reduce(SourceRow word, Index length, const ShortRows& rows,
                       ShortPolynomial& remainder) const {
  HWY_DYNAMIC_DISPATCH(shortRemainder)(*this, word, length, rows, remainder);
}

}  // namespace skewcodes
#endif
