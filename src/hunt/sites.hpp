// The sites of a hunt: for each cell, the sets of codes that might hold a better one.
#pragma once

#include "hunt/state.hpp"
#include "kinds/family.hpp"

namespace skewcodes {

// The codes of one family and constant in one cell, with one index and one size of tail.
struct Site {
  Cell cell;
  Index n;  // The length of a block.
  Index blocks;
  Element a;
  const CodeFamily* family;  // Of the generators.
  Index divisor = 1;         // Of all weights, where the family is self-orthogonal.
  // Construction X: the length, dimension and distance of the auxiliary code.
  Index tail = 0;
  Index step = 0;
  Index gain = 0;

  // Whether it holds all skew-constacyclic codes of its cell and constant.
  [[nodiscard]] bool isPlain() const { return blocks == 1 && tail == 0 && divisor == 1; }
  // Whether the code has the shape of its codes.
  [[nodiscard]] bool fits(const Recipe& recipe) const;
};

// A dimension and the distance that a code of the site's base length needs for it.
struct Demand {
  Index dimension;
  Index distance;
  // The expected number of orbits of lighter words in a random such code. About exp(-orbits) of
  // the codes have none.
  double orbits;
};

// One demand, or two for Construction X with the harder one first.
std::vector<Demand> demandsOf(const Site& site, Index distance);

// The logarithm of the share of a site's trials that should meet those demands, if a code that
// meets the first has so many partners for the second.
double logChance(const std::vector<Demand>& demands, double logPartners);

// Owns the families that the sites point to.
class SiteList {
 public:
  SiteList(const HuntProblem& problem, const AuxiliaryCodes& auxiliaries);

  // Those of the problem's shard. A file names a site by its place here.
  [[nodiscard]] const std::vector<Site>& sites() const { return sites_; }

 private:
  const CodeFamily& familyOf(Index n, Index logarithm, Kind kind);
  void addBases(std::vector<Site>& sites, Cell cell, Index length, Index blocks, bool hasKinds);
  void addMostPromising(std::vector<Site> sites, Index distance);

  Ring ring_;
  std::map<std::tuple<Index, Index, Kind>, CodeFamily> families_;
  std::vector<Site> sites_;
};

}  // namespace skewcodes
