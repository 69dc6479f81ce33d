// The numbered trials of one site. A trial looks at one random code, or at one chunk of a tree.
#pragma once

#include "hunt/proof.hpp"
#include "hunt/recipe_sieve.hpp"
#include "hunt/sites.hpp"
#include "search/chunks.hpp"
#include "tree/tree_walker.hpp"

namespace skewcodes {

struct TrialResults {
  std::optional<Find> best;  // The first with the largest distance.
  std::vector<Recipe> unproved;
  double nanoseconds = 0;  // Planned.
};

// What one thread keeps between the trials of a hunt. It changes no result.
struct TrialMemory {
  DistanceMemory distance;
  ComponentCache components;
  std::unique_ptr<TreeWalker> walker;
  std::unique_ptr<RecipeSieve> sieve;
};

class Trials {
 public:
  // With a tree of the site's family, trials are its chunks. The site, the tree and the auxiliary
  // codes outlive the trials.
  Trials(const Site& site, CodeTree* tree, const AuxiliaryCodes& auxiliaries, Random key,
         const Demand& hardest);

  // After that many, a site with one block has had each of its codes.
  [[nodiscard]] Index count() const { return count_; }
  [[nodiscard]] Index dimension() const { return dimension_; }
  [[nodiscard]] bool walksTree() const { return tree_ != nullptr; }
  // How many codes a trial looks at, up to symmetry.
  [[nodiscard]] double codesPerTrial() const;

  TrialResults run(Index begin, Index end, Index needed, TrialMemory& memory) const;
  // Finishes a trial that left a code of the site unproved. The options set no limit.
  TrialResults prove(const Recipe& unproved, Index needed, DistanceOptions options,
                     TrialMemory& memory) const;

 private:
  class Run;

  const Site& site_;
  const CodeTree* tree_;
  const AuxiliaryCodes& auxiliaries_;
  Random key_;
  // Of the code that a trial draws: for Construction X, that of the harder demand at the start.
  Index dimension_;
  Index partners_;  // The most codes above or below a good one that a trial looks at.
  GradedProduct numbering_;
  const NodeShape* root_ = nullptr;
  Index chunkSize_ = 1;
  Index count_;
  Scatter scatter_;
};

}  // namespace skewcodes
