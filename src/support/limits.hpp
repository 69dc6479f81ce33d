// Sizes that are refused before any memory is taken.
#pragma once

#include <string_view>

#include "support/basics.hpp"

namespace skewcodes {

inline constexpr Index maxDegree = 100'000'000;

void requireDegree(const Integer& degree);

// Throws unless `bytes` is at most half of the memory that this process may use.
void requireMemory(double bytes, std::string_view purpose);

// Makes NTL, FLINT and GMP throw on the calling thread where they would abort.
void trapLibraryFailures();

}  // namespace skewcodes
