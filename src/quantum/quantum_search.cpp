// A light word rules a code out only if it lies outside the dual, so the tree of the classical
// search does not apply. This search numbers the codes, and measures the least of each orbit.
#include "quantum/quantum_search.hpp"

#include <atomic>
#include <deque>
#include <mutex>
#include <set>

#include "codes/constacyclic.hpp"
#include "distance/minimum_distance.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"
#include "tree/symmetries.hpp"

namespace skewcodes {
namespace {

constexpr Index maxCodes = Index{1} << 62;

// The least weight of the larger of a code and its dual outside the smaller, or some weight below
// `threshold` if there is one.
Index quantumDistance(const Polynomial& g, const Duality& duality, Index threshold) {
  const Index n = duality.binomial().degree();
  const Polynomial dual = duality.dual(g);
  const bool isLarger = g.degree() <= dual.degree();
  DistanceOptions options;
  options.giveUpBelow = threshold;
  if (g.degree() != dual.degree()) {
    options.filter = [smaller = multiplesOf(isLarger ? dual : g, n)](const Vector& word) {
      return !smaller.contains(word);
    };
  }
  DistanceSearch search(constacyclicCode(isLarger ? g : dual, n), std::move(options));
  search.run();
  return search.upperBound();
}

struct Family {
  Family(const SearchProblem& problem, const Element& a)
      : codes(problem.ring, problem.n, a, problem.kind, problem.form),
        symmetries(problem.samples == 0 ? symmetriesOf(codes) : std::vector<Symmetry>()) {}

  CodeFamily codes;
  std::vector<Symmetry> symmetries;
};

class DimensionSearch {
 public:
  DimensionSearch(const SearchProblem& problem, const std::deque<Family>& families, Index dimension,
                  KeptCodes kept)
      : families_(&families), dimension_(dimension), kept_(kept), threshold_(problem.minDistance) {
    for (const Family& family : families) {
      total_ += numberings_.emplace_back(family.codes.numbering({dimension})).count();
    }
    tried_ = total_;
    if (problem.samples > 0 && problem.samples < total_) {
      tried_ = problem.samples;
      chooseSamples(problem.seed);
    } else if (total_ > maxCodes) {
      throw UserError("an exhaustive search can take at most 2^62 codes (not ", total_,
                      "); narrow it with the option dimensions, or give samples");
    }
  }

  [[nodiscard]] Index tried() const { return tried_.get_si(); }

  void run(int threads, const std::function<void()>& tick, std::atomic<Index>& done) {
    const auto work = [&](int /*worker*/, Index task) {
      measure((start_ + step_ * task) % total_);
      ++done;
    };
    runTasks(tried(), tried() == 0 ? 0 : threads, work, tick);
  }

  [[nodiscard]] BestQuantumCodes result() const {
    return {dimension_, total_, threshold_, bestCount_, {best_.begin(), best_.end()}};
  }

 private:
  // A step that is coprime to the number of codes meets none of them twice.
  void chooseSamples(const Integer& seed) {
    Random source = Random(dimension_).with(sgn(seed));
    for (std::size_t i = 0; i < mpz_size(seed.get_mpz_t()); ++i) {
      source = source.with(mpz_getlimbn(seed.get_mpz_t(), static_cast<mp_size_t>(i)));
    }
    start_ = source.below(total_);
    do {
      step_ = source.below(total_);
    } while (gcd(step_, total_) != 1);
  }

  void measure(Integer number) {
    std::size_t i = 0;
    for (; number >= numberings_[i].count(); ++i) {
      number -= numberings_[i].count();
    }
    const auto& [codes, symmetries] = (*families_)[i];
    const std::optional<Polynomial> g = codes.codeOf(numberings_[i].at(number));
    const std::optional<Duality>& duality = codes.duality();
    if (!g || !duality) {
      throw std::logic_error("internal error in SkewCodes, expected a code that has a dual");
    }
    std::set<Polynomial> orbit{*g};
    for (const Symmetry& symmetry : symmetries) {
      if (*orbit.insert(symmetry.apply(*g, codes.binomial())).first < *g) {
        return;
      }
    }
    const Index distance = quantumDistance(*g, *duality, threshold_);
    keep(distance, orbit);
  }

  // The threshold only rises, so a distance that reaches it now is exact.
  void keep(Index distance, const std::set<Polynomial>& orbit) {
    const std::lock_guard lock(mutex_);
    if (distance < threshold_) {
      return;
    }
    if (distance > threshold_) {
      threshold_ = distance;
      bestCount_ = 0;
      best_.clear();
    }
    bestCount_ += orbit.size();
    best_.insert(orbit.begin(), kept_ == KeptCodes::all ? orbit.end() : std::next(orbit.begin()));
    if (kept_ == KeptCodes::least) {
      best_.erase(std::next(best_.begin()), best_.end());
    }
  }

  const std::deque<Family>* families_;
  Index dimension_;
  KeptCodes kept_;
  std::vector<GradedProduct> numberings_;
  Integer total_;
  Integer tried_;
  Integer start_ = 0;
  Integer step_ = 1;

  std::mutex mutex_;
  std::atomic<Index> threshold_;
  Integer bestCount_;
  std::set<Polynomial> best_;
};

}  // namespace

std::vector<BestQuantumCodes> bestQuantumCodes(const SearchProblem& problem, KeptCodes kept,
                                               int threads) {
  std::deque<Family> families;
  for (const Element& a : problem.constants) {
    if (isSelfPaired(a, problem.form)) {
      families.emplace_back(problem, a);
    }
  }
  std::deque<DimensionSearch> searches;
  Integer total;
  for (const Index dimension : problem.dimensions) {
    total += searches.emplace_back(problem, families, dimension, kept).tried();
  }

  ProgressLine progress;
  std::atomic<Index> done = 0;
  const std::function<void()> tick = [&] {
    progress.update([&] { return text("quantum search: ", done.load(), " of ", total, " codes"); });
  };
  std::vector<BestQuantumCodes> results;
  for (DimensionSearch& search : searches) {
    search.run(threads, tick, done);
    if (BestQuantumCodes best = search.result(); !best.generators.empty()) {
      results.push_back(std::move(best));
    }
  }
  return results;
}

}  // namespace skewcodes
