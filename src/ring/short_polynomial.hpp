// Polynomials of low degree over a field of bytes, in storage of a fixed size. The inner loops of
// a search use them, since they cost no allocation and no virtual call.
#pragma once

#include "field/byte_rows.hpp"
#include "ring/polynomial.hpp"

namespace skewcodes {

inline constexpr Index maxShortDegree = 128;

// The kernels work on blocks of this many coefficients.
inline constexpr Index shortBlock = 32;

// Invariant: all bytes outside the coefficients are zero, for a block on either side.
class ShortPolynomial {
 public:
  ShortPolynomial() = default;
  ShortPolynomial(const Byte* coefficients, Index length) {
    std::memcpy(data(), coefficients, length);
    findDegree(length - 1);
  }
  explicit ShortPolynomial(const Polynomial& f)
      : ShortPolynomial(f.coefficients().data(), f.length()) {}

  [[nodiscard]] Polynomial in(const Ring& ring) const {
    return {ring, Vector(ring.field(), data(), degree_ + 1)};
  }

  [[nodiscard]] TargetRow data() { return bytes_.data().from(shortBlock); }
  [[nodiscard]] SourceRow data() const { return bytes_.data().from(shortBlock); }
  [[nodiscard]] Index degree() const { return degree_; }

  // Call after writing coefficients, none of them above `bound`.
  void findDegree(Index bound) {
    while (bound >= 0 && data()[bound] == 0) {
      --bound;
    }
    degree_ = bound;
  }

 private:
  alignas(shortBlock) PaddedArray<Byte, shortBlock + maxShortDegree> bytes_;
  Index degree_ = -1;
};

// The rows of multiplesOf(g, n), one after another and padded with zeros.
struct ShortRows {
  [[nodiscard]] TargetRow row(Index i) { return bytes.data().from(shortBlock + i * stride); }
  [[nodiscard]] SourceRow row(Index i) const { return bytes.data().from(shortBlock + i * stride); }

  Index count = 0;
  Index columns = 0;
  Index stride = 0;
  // Rows and columns add up to at most maxShortDegree.
  alignas(shortBlock) PaddedArray<Byte, (maxShortDegree / 2 + shortBlock) *
                                            (maxShortDegree / 2 + shortBlock)> bytes{};
};

class ShortRing {
 public:
  // Whether there is such a ring for polynomials up to the degree n.
  static bool serves(const Ring& ring, Index n) {
    return n <= maxShortDegree && bitwiseTablesOf(ring.field()) != nullptr;
  }
  explicit ShortRing(const Ring& ring);

  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] const ByteTables& tables() const { return *tables_; }
  // The Frobenius exponent of theta^i.
  [[nodiscard]] int frobenius(Index i) const { return frobenius_[i]; }

  // Leaves the monic gcrd in f, which is not zero, and destroys g.
  void gcrd(ShortPolynomial& f, ShortPolynomial& g) const;

  // For a monic g of degree 0 < r <= n.
  void findRows(const ShortPolynomial& g, Index n, ShortRows& rows) const;
  // The right remainder of a word of length at most n by the g of the rows.
  void reduce(SourceRow word, Index length, const ShortRows& rows,
              ShortPolynomial& remainder) const;

 private:
  Ring ring_;
  const ByteTables* tables_;
  std::array<int, maxShortDegree + 1> frobenius_{};
};

}  // namespace skewcodes
