// Sizes that are refused before any memory is taken.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "support/basics.hpp"

namespace skewcodes {

inline constexpr Index maxDegree = 100'000'000;

void requireDegree(const Integer& degree);

// Throws unless `bytes` is at most half of the memory that this process may use.
void requireMemory(double bytes, std::string_view purpose);

// Throws unless `bytes` can be had right now. GMP, FLINT and nauty end the process when an
// allocation fails, so each large call into them asks here first.
void requireFreeMemory(double bytes, std::string_view purpose);

// sum += a * b, for tables of counts that may outgrow the memory.
void addProduct(Integer& sum, const Integer& a, const Integer& b);

// The lesser of "ulimit -v" and "ulimit -d", in bytes.
std::optional<double> processLimit();

// The least limit in bytes of this process's control groups and their ancestors, of version 1 or
// 2. `root` holds the folders proc and sys.
std::optional<double> controlGroupLimit(const std::filesystem::path& root = "/");

}  // namespace skewcodes
