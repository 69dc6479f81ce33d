// The vector kernels for rows over a field of at most 256 elements.
#pragma once

#include <array>

#include "support/padded.hpp"

namespace skewcodes {

// How the digits of an element share a byte.
enum class Packing {
  bits,     // p = 2
  residue,  // a prime field
  trits,    // GF(9), GF(27), GF(81): two bits for each digit
  nibbles,  // GF(p^2)
  baseP     // GF(125), GF(243): no room for separate bits
};

struct ByteLayout {
  Packing packing;
  Byte prime;
  bool fitsNibble;

  // A map over the prime field is a table of the images of the 16 low and the 16 high nibbles.
  // Nibbles of a number in base p are not independent, so that packing lists all 256 bytes.
  [[nodiscard]] Index mapSize() const { return packing == Packing::baseP ? 256 : 32; }
  [[nodiscard]] bool hasOwnBits() const { return packing != Packing::baseP; }
};

using ByteTable = std::array<Byte, 256>;

// The tables of a field of bytes, for loops that cannot afford a virtual call for each element.
struct ByteTables {
  ByteLayout layout;
  const ByteTable* products;
  const ByteTable* conjugates;  // By Frobenius exponent.
  const Byte* inverses;
  const Byte* maps;
  Byte minusOne;

  // The map v -> c * frobenius(v).
  [[nodiscard]] const Byte* map(Byte c, int frobenius) const {
    return maps + (frobenius * Index{256} + c) * layout.mapSize();
  }
};

class Field;
// Null unless the field's elements are bytes in which each digit has bits of its own.
const ByteTables* bitwiseTablesOf(const Field& field);

// target[i] += map(source[i]).
void addMappedBytes(const ByteLayout& layout, Padded<Byte> target, Padded<const Byte> source,
                    Index length, const Byte* map);

inline constexpr Index maxShortRow = 128;

// out[i + j] += maps[i](source[j]), summed in registers. `length` is at most maxShortRow.
void convolveShortBytes(const ByteLayout& layout, Padded<Byte> out, const Byte* const* maps,
                        Index count, const Byte* source, Index length);

}  // namespace skewcodes
