// The scalar types that every layer shares.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

// GCC 12 can take an operand for a constant while inlining and not afterwards, and then drops
// both branches of GMP's shortcuts for constants. So they are switched off.
#define __builtin_constant_p(value) false  // NOLINT(bugprone-reserved-identifier)
#include <gmpxx.h>
#undef __builtin_constant_p

namespace skewcodes {

using Byte = std::uint8_t;
using Word = mp_limb_t;
using Index = std::ptrdiff_t;  // Signed: degrees and powers of theta go below zero.
using Integer = mpz_class;

static_assert(sizeof(Word) == 8, "SkewCodes needs a 64-bit machine");
inline constexpr int wordBits = 64;

// The residue in [0, modulus), also for negative values.
constexpr Index floorMod(Index value, Index modulus) {
  const Index residue = value % modulus;
  return residue < 0 ? residue + modulus : residue;
}

constexpr Index ceilDiv(Index value, Index divisor) { return (value + divisor - 1) / divisor; }

inline Integer power(const Integer& base, Index exponent) {
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

inline Integer binomial(Index n, Index k) {
  Integer result;
  mpz_bin_uiui(result.get_mpz_t(), n, k);
  return result;
}

inline Index bitLength(const Integer& value) {
  return static_cast<Index>(mpz_sizeinbase(value.get_mpz_t(), 2));
}

// Removes the lowest digit of a mixed-radix number and returns it.
inline Integer takeDigit(Integer& number, const Integer& radix) {
  Integer digit;
  mpz_fdiv_qr(number.get_mpz_t(), digit.get_mpz_t(), number.get_mpz_t(), radix.get_mpz_t());
  return digit;
}

// The digits run from the lowest up.
inline Integer numberInBase(const std::vector<Integer>& digits, const Integer& base) {
  Integer number;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    number *= base;
    number += *digit;
  }
  return number;
}

// value^exponent by repeated squaring, for any associative product.
template <class Value, class Product>
Value powerBySquaring(const Value& value, const Integer& exponent, Value one, Product product) {
  for (Index bit = bitLength(exponent) - 1; bit >= 0; --bit) {
    one = product(one, one);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) {
      one = product(one, value);
    }
  }
  return one;
}

}  // namespace skewcodes
