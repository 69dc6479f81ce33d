// The text of a search file. doc/search-files.md describes the format.
#pragma once

#include <filesystem>

#include "search/problem.hpp"
#include "search/sealed_lines.hpp"

namespace skewcodes {

std::string formatState(const SearchState& state);
// Throws a UserError that names the cause.
SearchState parseState(const std::string& contents);

void writeState(const SearchState& state, const std::filesystem::path& file);
SearchState readState(const std::filesystem::path& file);
// Nothing if the file is absent or empty.
std::optional<SearchState> readStateIfAny(const std::filesystem::path& file);

// With `isResuming` the shards must be equal; without, they must be cut in the same way.
void requireSameSearch(const SearchState& stored, const std::filesystem::path& file,
                       const SearchState& other, const std::string& otherName, bool isResuming);

}  // namespace skewcodes
