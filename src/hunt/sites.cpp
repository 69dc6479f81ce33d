#include "hunt/sites.hpp"

#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "support/workers.hpp"

namespace skewcodes {
namespace {

constexpr Index maxBlocks = 8;
// A cell keeps this many sites of each family that cannot be exhausted, and only those with a
// chance.
constexpr std::size_t sitesPerFamily = 4;
constexpr double leastLogChance = -24;
constexpr double usualLogPartners = 1.5;

// Only products, quotients and sums, so that every machine gets the same list of sites.
double lightOrbits(const Site& site, Index k, Index distance) {
  const double q = site.a.field().size().get_d();
  const Index n = site.n * site.blocks;
  int exponent = 0;
  double words = static_cast<double>(site.divisor) / (q - 1) / static_cast<double>(site.n);
  for (Index i = k; i < n; ++i) {
    int more = 0;
    words = std::frexp(words / q, &more);
    exponent += more;
  }
  double sum = 0;
  for (Index w = 1; w < std::min(distance, n + 1); ++w) {
    int more = 0;
    words = std::frexp(words * (q - 1) * static_cast<double>(n - w + 1) / static_cast<double>(w),
                       &more);
    exponent += more;
    sum += w % site.divisor == 0 ? std::ldexp(words, std::min(exponent, 40)) : 0;
  }
  return sum;
}

// The logarithms of one constant for each class under x -> c x and the field's automorphisms.
std::vector<Index> constantsOf(const Ring& ring, Index n, bool mustBeCentral) {
  const Index p = ring.field().characteristic().get_si();
  const Index units = ring.field().size().get_si() - 1;
  const Index twist = power(p, ring.step()).get_si();
  Index norm = 0;
  for (Index i = 0; i < n; ++i) {
    norm = (norm * twist + 1) % units;
  }
  const Index classes = std::gcd(norm, units);
  std::vector<Index> logarithms;
  std::set<Index> seen;
  for (Index i = 0; i < units && (!mustBeCentral || n % ring.order() == 0); ++i) {
    if ((!mustBeCentral || i * twist % units == i) && !seen.contains(i % classes)) {
      logarithms.push_back(i);
      for (Index conjugate = i % classes; seen.insert(conjugate).second;) {
        conjugate = conjugate * p % classes;
      }
    }
  }
  return logarithms;
}

// Neighbouring cells, which promise alike, go to different shards.
Index shardOf(Cell cell, Index shards) {
  return 1 + Random(cell.first).with(cell.second).below(shards);
}

}  // namespace

bool Site::fits(const Recipe& recipe) const {
  return Cell(recipe.length(), recipe.dimension()) == cell && recipe.n == n && recipe.a == a &&
         std::ssize(recipe.f) + 1 == blocks &&
         (recipe.tail ? std::ssize(recipe.tail->rows) : 0) == step;
}

std::vector<Demand> demandsOf(const Site& site, Index distance) {
  const auto demand = [&](Index k, Index d) { return Demand{k, d, lightOrbits(site, k, d)}; };
  const Index k = site.cell.second;
  if (site.tail == 0) {
    return {demand(k, distance)};
  }
  std::vector both{demand(k - site.step, distance),
                   demand(k, std::max<Index>(1, distance - site.gain))};
  if (both[0].orbits < both[1].orbits) {
    std::swap(both[0], both[1]);
  }
  return both;
}

double logChance(const std::vector<Demand>& demands, double logPartners) {
  return -demands[0].orbits -
         (demands.size() > 1 ? std::max(0.0, demands[1].orbits - logPartners) : 0);
}

SiteList::SiteList(const HuntProblem& problem, const AuxiliaryCodes& auxiliaries)
    : ring_(problem.ring) {
  for (const auto& [cell, known] : problem.cells) {
    pollInterrupt();
    const auto [n, k] = cell;
    if (known.lower >= known.upper || shardOf(cell, problem.shardCount) != problem.shard) {
      continue;
    }
    if (problem.has(Family::constacyclic)) {
      addBases(sites_, cell, n, 1, true);
    }
    std::vector<Site> sites;
    for (Index blocks = 2; blocks <= maxBlocks && problem.has(Family::quasiTwisted); ++blocks) {
      addBases(sites, cell, n, blocks, false);
    }
    addMostPromising(std::exchange(sites, {}), known.lower + 1);
    for (Index tail = 1; tail <= AuxiliaryCodes::maxTail && problem.has(Family::constructionX);
         ++tail) {
      std::vector<Site> bases;
      for (Index blocks = 1; blocks <= maxBlocks; ++blocks) {
        addBases(bases, cell, n - tail, blocks, false);
      }
      for (Site site : bases) {
        for (site.step = 1; site.step <= std::min(tail, k - 1); ++site.step) {
          site.tail = tail;
          site.gain = auxiliaries.of(tail, site.step).distance;
          if (site.gain > auxiliaries.of(tail - 1, site.step).distance &&
              site.family->count(k - site.step) > 0) {
            sites.push_back(site);
          }
        }
      }
    }
    addMostPromising(std::move(sites), known.lower + 1);
  }
}

// Self-orthogonal codes have even weights over GF(2) and GF(4), and multiples of 3 over GF(3).
const CodeFamily& SiteList::familyOf(Index n, Index logarithm, Kind kind) {
  const Field& field = ring_.field();
  return families_
      .try_emplace({n, logarithm, kind}, ring_, n, Element::generator(field).power(logarithm), kind,
                   field.size() == 4 ? Form::hermitian : Form::euclidean)
      .first->second;
}

void SiteList::addBases(std::vector<Site>& sites, Cell cell, Index length, Index blocks,
                        bool hasKinds) {
  const Index n = length / blocks;
  const Index k = cell.second;
  if (length % blocks != 0 || n < k) {
    return;
  }
  for (const Index logarithm : constantsOf(ring_, n, blocks > 1)) {
    Site site{cell, n, blocks, Element::generator(ring_.field()).power(logarithm),
              &familyOf(n, logarithm, Kind::all)};
    if (site.family->count(k) == 0) {
      continue;
    }
    sites.push_back(site);
    if (hasKinds && ring_.field().size() <= 4 && 2 * k <= n) {
      site.family = &familyOf(n, logarithm, Kind::selfOrthogonal);
      site.divisor = ring_.field().characteristic().get_si();
      if (site.family->count(k) > 0) {
        sites.push_back(site);
      }
    }
  }
}

// Few generators make a site worthless, however good each of them might be.
void SiteList::addMostPromising(std::vector<Site> sites, Index distance) {
  std::vector<std::pair<double, std::size_t>> ranking;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    const std::vector<Demand> demands = demandsOf(sites[i], distance);
    const double chance = logChance(demands, usualLogPartners);
    const double logCodes =
        0.7 * static_cast<double>(bitLength(sites[i].family->count(demands[0].dimension))) - 4;
    const double lack = sites[i].blocks > 1 ? 0 : std::max(0.0, demands[0].orbits - logCodes);
    if (chance > leastLogChance) {
      ranking.emplace_back(2 * lack - chance, i);
    }
  }
  std::sort(ranking.begin(), ranking.end());
  ranking.resize(std::min(ranking.size(), sitesPerFamily));
  for (const auto& [rank, i] : ranking) {
    sites_.push_back(sites[i]);
  }
}

}  // namespace skewcodes
