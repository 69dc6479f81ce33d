// Runs one shard of a search on several threads, and merges shards.
#pragma once

#include <filesystem>

#include "search/problem.hpp"

namespace skewcodes {

// With a file, it resumes from there, and saves its state every few seconds and when it stops.
SearchState runSearch(const SearchProblem& problem, const std::string& indeterminate, int threads,
                      const std::optional<std::filesystem::path>& file);

// The files must be the finished shards of one search, each once. The result is shard 1 of 1.
SearchState mergeSearches(const std::vector<std::filesystem::path>& files);

}  // namespace skewcodes
