#include "hunt/prospects.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

#include "distance/divisibility.hpp"
#include "search/shuffle.hpp"

namespace skewcodes {
namespace {

constexpr double leastPerCode = 1e3;
// A chunk of a tree cannot be left half done, so its codes must be cheap.
constexpr double maxProofInTree = 1e8;
constexpr Index maxImagesOfTree = Index{1} << 21;

double logSum(double a, double b) {
  return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

double logOf(const Integer& count) {
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, count.get_mpz_t());
  return std::log(fraction) + std::numbers::ln2 * static_cast<double>(exponent);
}

// About half of all codes of the step's dimension extend or reduce a given code.
double logChanceOfRandom(const Site& site, const std::vector<Demand>& demands) {
  return logChance(demands, site.tail == 0 ? 0 : logOf(site.family->count(site.step) + 1) - 0.7);
}

// A code with much structure may beat the estimate, so a small family is worth going through.
double logChanceOfRare(const Site& site, const std::vector<Demand>& demands) {
  return site.blocks > 1
             ? -std::numeric_limits<double>::infinity()
             : -4 - logOf(site.family->count(demands[0].dimension)) - std::log1p(demands[0].orbits);
}

double logSecondsAtBest(double logChanceRandom, double logChanceRare) {
  return std::log(leastPerCode / 1e9) - logSum(logChanceRandom, logChanceRare);
}

}  // namespace

Prospects::Prospects(const HuntProblem& problem, const SiteList& list,
                     const AuxiliaryCodes& auxiliaries)
    : problem_(problem), sites_(list.sites()), auxiliaries_(auxiliaries), trials_(sites_.size()) {}

double Prospects::proofNanoseconds(const Site& site, const Demand& demand) {
  const Index length = site.n * site.blocks;
  const std::vector<Index> columns = columnsByLoad(std::vector<Index>(site.blocks), site.n);
  const auto split = columns.begin() + demand.dimension;
  const SystematicForm form{&site.a.field(), {columns.begin(), split}, {split, columns.end()}, {}};
  const Index heaviest = heaviestBelow(std::min(length + 1, demand.distance), site.divisor);
  const std::optional<ShiftOrder> order = ShiftOrder::of(form, site.n);
  return heaviest == 0 || !order ? 0 : 1.2 * planner_.stage(form, *order, heaviest, {}).nanoseconds;
}

double Prospects::logDistinctCodes(Index site) {
  const Site& place = sites_[site];
  const auto [entry, isNew] = symmetryCounts_.try_emplace(place.family);
  if (isNew) {
    entry->second = symmetryCount(*place.family);
  }
  const Index k = trials(site).dimension();
  const double q = place.a.field().approximateSize();
  double logCodes = logOf(place.family->count(k)) - std::log(entry->second);
  // Each further block is one of q^k, which may be shifted, scaled and exchanged with another.
  for (Index block = 2; block <= place.blocks; ++block) {
    logCodes += static_cast<double>(k) * std::log(q) -
                std::log(static_cast<double>(place.n * block) * (q - 1));
  }
  return std::max(0.0, logCodes);
}

double Prospects::optimistic(Index site, Index needed) const {
  const std::vector<Demand> demands = demandsOf(sites_[site], needed);
  return logSecondsAtBest(logChanceOfRandom(sites_[site], demands),
                          logChanceOfRare(sites_[site], demands));
}

Prospect Prospects::of(Index site, Index needed, const SiteProgress& progress) {
  const std::vector<Demand> demands = demandsOf(sites_[site], needed);
  double proof = 0;
  for (const Demand& demand : demands) {
    proof += proofNanoseconds(sites_[site], demand);
  }
  proof = std::min(proof, 1e200);
  const double perTrial = trials(site).codesPerTrial();
  const double codes = perTrial * static_cast<double>(progress.recentTrials);
  // The more light words a code has, the sooner the first one is met.
  const double guess = 2e3 + 0.1 * proof / std::pow(1 + std::min(demands[0].orbits, 100.0), 2);
  const double perCode =
      std::max(leastPerCode,
               (1e3 * static_cast<double>(progress.recentMicroseconds) + 3 * guess) / (codes + 3));
  const double random = logChanceOfRandom(sites_[site], demands);
  const double rare = logChanceOfRare(sites_[site], demands);
  // A tree shows one of each set of equivalent codes, but draws meet them again and again.
  const double repeats = trials(site).walksTree() ? 0
                                                  : static_cast<double>(progress.trials) *
                                                        std::exp(-logDistinctCodes(site));
  // Some sites have a light word in every code. Trials beyond the expected number point to that.
  const double doubt = repeats + 3 * std::log1p(codes / (1 + repeats) * std::exp(random) / 3);
  const double chance = logSum(random - doubt, rare);
  // A code that has passed its trial comes before further trials.
  const double toCode = std::log(perCode) - chance - (progress.unproved.empty() ? 0 : 1);
  const double logSeconds = logSum(toCode, std::log(proof + 1)) - std::log(1e9);
  return {std::max(logSeconds, logSecondsAtBest(random, rare)), perCode * perTrial, proof};
}

CodeTree* Prospects::treeFor(const Site& site, const Demand& demand) {
  if (site.blocks > 1 || site.divisor > 1 || proofNanoseconds(site, demand) > maxProofInTree ||
      site.family->count(demand.dimension) >= Index{1} << 60) {
    return nullptr;
  }
  const auto [entry, isNew] = trees_.try_emplace(site.family);
  if (isNew) {
    entry->second = CodeTree::ofSmallLists(*site.family, maxImagesOfTree);
  }
  return entry->second.get();
}

const Trials& Prospects::trials(Index site) {
  if (!trials_[site]) {
    const Site& place = sites_[site];
    const Demand hardest = demandsOf(place, problem_.cells.at(place.cell).lower + 1)[0];
    Random key = keyedBy(Random(sgn(problem_.seed)), problem_.seed);
    for (const Index value : {place.cell.first, place.cell.second, place.n,
                              place.a.number().get_si(), place.tail, place.step}) {
      key = key.with(value);
    }
    trials_[site] =
        std::make_unique<Trials>(place, treeFor(place, hardest), auxiliaries_, key, hardest);
  }
  return *trials_[site];
}

}  // namespace skewcodes
