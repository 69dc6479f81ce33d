// SplitMix64. Unlike the standard distributions, it gives the same numbers on every platform.
#pragma once

#include <bit>

#include "support/basics.hpp"

namespace skewcodes {

class Random {
 public:
  explicit Random(Word seed) : state_(seed) {}

  Word next() {
    Word mixed = state_ += 0x9e3779b97f4a7c15U;
    mixed = (mixed ^ (mixed >> 30U)) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94d049bb133111ebU;
    return mixed ^ (mixed >> 31U);
  }

  // A generator that depends on this one's seed and on the value.
  [[nodiscard]] Random with(Word value) const { return Random(Random(state_).next() ^ value); }

  Index below(Index bound) {
    const Word mask = std::bit_ceil(static_cast<Word>(bound)) - 1;
    for (;;) {
      if (const auto value = static_cast<Index>(next() & mask); value < bound) {
        return value;
      }
    }
  }

  Integer bits(Index count) {
    Integer value;
    for (Index have = 0; have < count; have += wordBits) {
      value <<= wordBits;
      value += next();
    }
    mpz_fdiv_r_2exp(value.get_mpz_t(), value.get_mpz_t(), count);
    return value;
  }

  Integer below(const Integer& bound) {
    for (;;) {
      if (Integer value = bits(bitLength(bound)); value < bound) {
        return value;
      }
    }
  }

 private:
  Word state_;
};

}  // namespace skewcodes
