#include "hunt/trials.hpp"

#include <cmath>

#include "ring/division.hpp"
#include "search/shuffle.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// A trial leaves a code unproved before a stage that takes longer.
constexpr double maxStageNanoseconds = 1.5e7;
constexpr Index sieveBudget = 30'000;
constexpr Index trialsPerGenerator = 64;
constexpr Index endless = Index{1} << 60;

// The planned times of what is no search for a distance.
constexpr double perChunk = 4e3;
constexpr double perSievedCode = 2.5e3;
constexpr double perDrawnBlock = 5e2;
constexpr double perDrawnCode = 1.5e4;
constexpr double perLattice = 4e5;

Index trialCount(const Site& site, const Integer& generators, Index chunkSize) {
  if (site.family->count(site.step) == 0) {
    // The quotient of a nested pair would be a code of that dimension.
    return 0;
  }
  const Index k = site.cell.second;
  const Integer count = site.blocks == 1 ? Integer((generators + chunkSize - 1) / chunkSize)
                                         : generators * trialsPerGenerator *
                                               power(site.a.field().size(), k * (site.blocks - 1));
  return count < endless ? count.get_si() : endless;
}

// About as many as it takes trials to draw a code that meets the demand.
Index partnersFor(const Demand& demand) {
  return Index{1} << static_cast<int>(std::clamp(1.4 * demand.orbits, 5.0, 12.0));
}

}  // namespace

// One range of trials, or one proof.
class Trials::Run final : public Referee {
 public:
  Run(const Trials& trials, Index needed, DistanceOptions options, TrialMemory& memory)
      : trials_(trials),
        site_(trials.site_),
        memory_(memory),
        needed_(needed),
        options_(std::move(options)) {
    options_.memory = &memory.distance;
  }

  [[nodiscard]] Index needed(Index dimension) const override {
    return dimension == site_.cell.second ? std::max<Index>(1, needed_ - site_.gain) : needed_;
  }
  [[nodiscard]] Index sieveWords(Index /*dimension*/) const override { return sieveBudget; }

  Index judge(const Survivor& survivor) override {
    Random source = trials_.key_.with(survivors_++).with(trial_);
    return tryCode({site_.n, site_.a, survivor.generator.in(site_.family->binomial().ring())},
                   survivor.lightest, source);
  }

  void walk(Index trial) {
    if (!memory_.walker || &memory_.walker->tree() != trials_.tree_) {
      memory_.walker = std::make_unique<TreeWalker>(*trials_.tree_);
    }
    trial_ = trial;
    survivors_ = 0;
    const Index offset = Random(trials_.key_).below(trials_.count_);
    const Index begin = (trials_.scatter_(trial) + offset) % trials_.count_ * trials_.chunkSize_;
    memory_.walker->walk(*trials_.root_, begin, begin + trials_.chunkSize_, *this);
    results.nanoseconds += perChunk + perSievedCode * trials_.codesPerTrial();
  }

  void draw(Index trial) {
    if (!memory_.sieve) {
      memory_.sieve = std::make_unique<RecipeSieve>(site_.a.field());
    }
    const Integer& generators = trials_.numbering_.count();
    const Index place = site_.blocks == 1 ? trial : trial / trialsPerGenerator;
    if (place != place_) {
      place_ = place;
      const std::optional<Polynomial> generator = memory_.components.codeOf(
          *site_.family,
          trials_.numbering_.at(permuted(place % generators, generators, trials_.key_)));
      drawn_ = {site_.n, site_.a, generator.value()};
      results.nanoseconds += perDrawnCode;
    }
    Recipe& recipe = drawn_.value();
    Random source = trials_.key_.with(trial);
    // The factors of degree below the dimension already give each block, and each only once.
    recipe.f.clear();
    while (std::ssize(recipe.f) + 1 < site_.blocks) {
      recipe.f.push_back(Polynomial::randomBelow(recipe.g.ring(), recipe.dimension(), source));
    }
    results.nanoseconds += perDrawnBlock * static_cast<double>(site_.blocks);
    const Index tooLight = needed(recipe.dimension()) - 1;
    if (memory_.sieve->lightest(recipe, tooLight, sieveBudget) > tooLight) {
      tryCode(recipe, std::nullopt, source);
    }
  }

  // The drawn code is the rare one. So it is proved first, and may then change its partner.
  void prove(Recipe recipe) {
    if (recipe.tail && recipe.dimension() != trials_.dimension_) {
      recipe.g = recipe.tail->sub;
    }
    recipe.tail.reset();
    Random source = trials_.key_;
    tryCode(recipe, std::nullopt, source);
  }

  TrialResults results;

 private:
  Verdict judgeBase(const Recipe& recipe, const Polynomial& generator,
                    std::optional<Index> sieved) {
    DistanceOptions options = options_;
    options.sieved = sieved;
    const Verdict verdict =
        judgeCode(recipe.base(generator), needed(site_.n - generator.degree()), std::move(options));
    results.nanoseconds += verdict.nanoseconds;
    return verdict;
  }

  void keep(Recipe recipe, const Verdict& verdict) {
    if (verdict.kind == Verdict::Kind::open) {
      results.unproved.push_back(std::move(recipe));
    } else if (verdict.kind == Verdict::Kind::proved) {
      results.best = {verdict.distance, std::move(recipe)};
      needed_ = verdict.distance + 1;
    }
  }

  Index tryCode(const Recipe& recipe, std::optional<Index> sieved, Random& source) {
    const Verdict verdict = judgeBase(recipe, recipe.g, sieved);
    if (site_.tail == 0) {
      keep(recipe, verdict);
    } else if (verdict.kind != Verdict::Kind::refuted) {
      tryPartners(recipe, verdict, source);
    }
    return verdict.distance;
  }

  // The codes above that of g belong to the right divisors of g, and those below it to the right
  // divisors of its cofactor.
  void tryPartners(const Recipe& drawn, const Verdict& onDrawn, Random& source) {
    const bool isSubcode = drawn.dimension() < site_.cell.second;
    const DivisorLattice lattice(isSubcode ? drawn.g
                                           : exactRightQuotient(site_.family->binomial(), drawn.g));
    const Index degree = isSubcode ? drawn.g.degree() - site_.step : site_.step;
    const Integer count = lattice.count(degree);
    const Random key(source.next());
    results.nanoseconds += perLattice;
    for (Index i = 0; i < trials_.partners_ && i < count; ++i) {
      const Polynomial divisor = lattice.at(degree, permuted(i, count, key));
      const Polynomial partner = isSubcode ? divisor : divisor * drawn.g;
      results.nanoseconds += 2 * perDrawnCode;
      const Verdict onPartner = judgeBase(drawn, partner, std::nullopt);
      if (onPartner.kind != Verdict::Kind::refuted) {
        Recipe recipe = drawn;
        recipe.g = isSubcode ? partner : drawn.g;
        recipe.tail = {isSubcode ? drawn.g : partner, site_.tail,
                       trials_.auxiliaries_.of(site_.tail, site_.step).rows};
        const Verdict verdict = judgeWithTail(recipe, isSubcode ? onPartner : onDrawn,
                                              isSubcode ? onDrawn : onPartner, needed_, options_);
        results.nanoseconds += verdict.nanoseconds;
        keep(std::move(recipe), verdict);
        return;
      }
    }
  }

  const Trials& trials_;
  const Site& site_;
  TrialMemory& memory_;
  Index needed_;
  DistanceOptions options_;
  Index trial_ = 0;
  Index survivors_ = 0;
  Index place_ = -1;
  std::optional<Recipe> drawn_;
};

Trials::Trials(const Site& site, CodeTree* tree, const AuxiliaryCodes& auxiliaries, Random key,
               const Demand& hardest)
    : site_(site),
      tree_(tree),
      auxiliaries_(auxiliaries),
      key_(key),
      dimension_(hardest.dimension),
      partners_(partnersFor(hardest)),
      numbering_(site.family->numbering({dimension_})),
      root_(tree != nullptr ? &tree->root({dimension_}) : nullptr),
      chunkSize_(tree != nullptr ? std::clamp<Index>(root_->codes / 4096, 4, 256) : 1),
      count_(trialCount(site, numbering_.count(), chunkSize_)),
      scatter_(std::max<Index>(1, count_)) {}

double Trials::codesPerTrial() const {
  return tree_ == nullptr ? 1
                          : static_cast<double>(chunkSize_) /
                                static_cast<double>(tree_->symmetries().size() + 1);
}

TrialResults Trials::run(Index begin, Index end, Index needed, TrialMemory& memory) const {
  DistanceOptions options;
  options.maxNanoseconds = maxStageNanoseconds;
  Run run(*this, needed, std::move(options), memory);
  for (Index trial = begin; trial < end; ++trial) {
    pollInterrupt();
    if (tree_ != nullptr) {
      run.walk(trial);
    } else {
      run.draw(trial);
    }
  }
  return std::move(run.results);
}

TrialResults Trials::prove(const Recipe& unproved, Index needed, DistanceOptions options,
                           TrialMemory& memory) const {
  Run run(*this, needed, std::move(options), memory);
  run.prove(unproved);
  return std::move(run.results);
}

}  // namespace skewcodes
