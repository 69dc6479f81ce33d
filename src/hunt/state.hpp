// What a hunt is asked, how far it has got, and its file. doc/search-files.md describes the format.
#pragma once

#include <array>
#include <filesystem>
#include <map>

#include "hunt/recipe.hpp"

namespace skewcodes {

inline constexpr Index maxHuntLength = 1000;
inline constexpr Index maxHuntField = 256;

enum class Family { constacyclic, quasiTwisted, constructionX };
inline constexpr std::array familyNames{"constacyclic", "quasi-twisted", "construction-x"};

// A length and a dimension.
using Cell = std::pair<Index, Index>;

struct HuntProblem {
  struct Known {
    Index lower;
    Index upper;
  };

  Ring ring;
  std::map<Cell, Known> cells = {};  // Those of all shards.
  std::array<bool, familyNames.size()> families = {};
  Integer seed = {};
  Index shard = 1;
  Index shardCount = 1;

  [[nodiscard]] bool has(Family family) const {
    return families.at(static_cast<std::size_t>(family));
  }
};

struct Find {
  Index distance;
  Recipe recipe;
};

struct SiteProgress {
  Index trials = 0;  // The first so many are finished.
  // Since the cell's last find: how many trials, and their planned time with that of their proofs.
  Index recentTrials = 0;
  Index recentMicroseconds = 0;
  std::vector<Recipe> unproved = {};  // Codes that the trials could not refute.
};

struct HuntState {
  HuntProblem problem;
  std::map<Cell, Find> finds = {};
  std::vector<Cell> exhausted =
      {};  // No skew-constacyclic code there beats the table and the finds.
  std::map<Index, SiteProgress> sites = {};  // By their number in listSites.
};

std::string formatHunt(const HuntState& state);
// Throws a UserError that names the cause.
HuntState parseHunt(const std::string& contents);

// The state in the file, which must belong to the problem; a fresh one if the file is absent or
// empty.
HuntState resumeHunt(HuntProblem problem, const std::filesystem::path& file);
// The finds and the exhausted cells of some shards of one hunt.
HuntState mergeHunts(const std::vector<std::filesystem::path>& files);

}  // namespace skewcodes
