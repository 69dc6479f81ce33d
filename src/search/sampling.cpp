// Samples are the first values of a seeded permutation of all codes, so none comes twice and no
// list of earlier ones is kept.
#include "search/explorer.hpp"
#include "search/judge.hpp"
#include "search/shuffle.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// The codes of one dimension, over all constants.
class Population {
 public:
  Population(const SearchProblem& problem, const Families& families, Index dimension)
      : families_(&families),
        dimension_(dimension),
        key_(keyedBy(Random(dimension).with(sgn(problem.seed)), problem.seed)) {
    Integer codes;
    for (const CodeFamily& family : families) {
      codes += family.count(dimension);
      range_ += numberings_.emplace_back(family.numbering({dimension})).count();
    }
    strands_ = problem.samples < codes ? problem.samples : range_;
  }

  [[nodiscard]] Index dimension() const { return dimension_; }
  [[nodiscard]] const Integer& strands() const { return strands_; }

  // The first code among the places strand, strand + strands(), ... of the permutation.
  [[nodiscard]] std::optional<Polynomial> sample(Index strand, ComponentCache& cache) const {
    for (Integer place = strand; place < range_; place += strands_) {
      pollInterrupt();
      Integer number = permuted(place, range_, key_);
      std::size_t family = 0;
      for (; number >= numberings_[family].count(); ++family) {
        number -= numberings_[family].count();
      }
      if (auto g = cache.codeOf((*families_)[family], numberings_[family].at(number))) {
        return g;
      }
    }
    return std::nullopt;
  }

 private:
  const Families* families_;
  Index dimension_;
  Random key_;
  std::vector<GradedProduct> numberings_;
  Integer range_;
  Integer strands_;
};

class SamplingExplorer final : public Explorer {
 public:
  SamplingExplorer(const SearchProblem& problem, const Families& families) : problem_(problem) {
    Integer total;
    for (const Index dimension : problem.dimensions) {
      starts_.push_back(total.get_si());
      total += populations_.emplace_back(problem, families, dimension).strands();
    }
    if (total > maxCandidates) {
      throw UserError("<samples> must add up to at most 2^62 over all dimensions (not ", total,
                      ")");
    }
    starts_.push_back(total.get_si());
  }

  [[nodiscard]] Index candidateCount() const override { return starts_.back(); }

  [[nodiscard]] Walker newWalker(Thresholds& thresholds) const override {
    return [this, &thresholds, cache = std::make_shared<ComponentCache>(),
            judge = std::make_shared<Judge>(problem_.ring, problem_.n)](const Chunk& chunk,
                                                                        BestTable& found) {
      for (Index candidate = chunk.begin; candidate < chunk.end; ++candidate) {
        const auto start = std::upper_bound(starts_.begin(), starts_.end(), candidate) - 1;
        const Population& population = populations_[start - starts_.begin()];
        const std::optional<Polynomial> g = population.sample(candidate - *start, *cache);
        const Index k = population.dimension();
        const Index needed = thresholds.needed(k, chunk.position);
        if (const Index distance = g ? judge->weigh(*g, needed) : 0; distance >= needed) {
          thresholds.raise(k, distance, chunk.position);
          found.add(k, entryOfOrbit(problem_, chunk, distance, 1, {*g}));
        }
      }
    };
  }

 private:
  const SearchProblem& problem_;
  std::vector<Population> populations_;
  std::vector<Index> starts_;
};

}  // namespace

std::unique_ptr<Explorer> samplingExplorer(const SearchProblem& problem, const Families& families) {
  return std::make_unique<SamplingExplorer>(problem, families);
}

}  // namespace skewcodes
