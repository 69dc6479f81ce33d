// Seeded permutations of very many numbers, which need no storage.
#pragma once

#include "support/random.hpp"

namespace skewcodes {

inline Random keyedBy(Random key, const Integer& value) {
  for (std::size_t i = 0; i < mpz_size(value.get_mpz_t()); ++i) {
    key = key.with(mpz_getlimbn(value.get_mpz_t(), static_cast<mp_size_t>(i)));
  }
  return key;
}

// A Feistel network on a power of 4, repeated until the value falls below the size.
inline Integer permuted(Integer value, const Integer& size, const Random& key) {
  const Index half = ceilDiv(bitLength(size), 2);
  do {
    Integer high = value >> half;
    Integer low = value - (high << half);
    for (Word round = 0; round < 6; ++round) {
      high ^= keyedBy(key.with(round), low).bits(half);
      std::swap(high, low);
    }
    value = (high << half) + low;
  } while (value >= size);
  return value;
}

}  // namespace skewcodes
