#include "divisors/graded_product.hpp"

#include <algorithm>

#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// result[grade] = the sum over the sizes s of counts[s] * values[grade + direction * s * unit].
std::vector<Integer> convolve(const std::vector<Integer>& values, const GradedSet& set,
                              Index direction) {
  std::vector<Integer> result(values.size());
  for (Index from = 0; from < std::ssize(values); ++from) {
    if (values[from] == 0) {
      continue;
    }
    pollInterrupt();
    Index grade = from;
    for (const Integer& count : set.counts) {
      if (grade < 0 || grade >= std::ssize(values)) {
        break;
      }
      addProduct(result[grade], count, values[from]);
      grade -= direction * set.unit;
    }
  }
  return result;
}

}  // namespace

std::vector<Integer> countByGrade(const std::vector<GradedSet>& sets, Index maxGrade) {
  std::vector<Integer> counts(maxGrade + 1);
  counts[0] = 1;
  for (const GradedSet& set : sets) {
    counts = convolve(counts, set, -1);
  }
  return counts;
}

GradedProduct::GradedProduct(std::vector<GradedSet> sets, const std::vector<Index>& wantedGrades)
    : sets_(std::move(sets)), completions_(sets_.size() + 1) {
  std::vector<Integer>& last = completions_.back();
  for (const Index grade : wantedGrades) {
    last.resize(std::max(std::ssize(last), grade + 1));
    last[grade] = 1;
  }
  double bytes = 0;
  for (std::size_t set = sets_.size(); set-- > 0;) {
    completions_[set] = convolve(completions_[set + 1], sets_[set], 1);
    for (const Integer& ways : completions_[set]) {
      bytes += static_cast<double>(sizeof ways + mpz_size(ways.get_mpz_t()) * sizeof(Word));
    }
    requireMemory(bytes, "numbering the divisors of one degree");
  }
}

std::vector<Choice> GradedProduct::at(Integer index) const {
  std::vector<Choice> choices;
  Index used = 0;
  Integer block;
  for (std::size_t set = 0; set < sets_.size(); ++set) {
    for (Index size = 0;; ++size, used += sets_[set].unit) {
      const Integer& each = completions(set + 1, used);
      block = sets_[set].counts[size] * each;
      if (index < block) {
        Integer rest = takeDigit(index, each);
        choices.push_back({size, std::move(index)});
        index = std::move(rest);
        break;
      }
      index -= block;
    }
  }
  return choices;
}

Integer GradedProduct::indexOf(const std::vector<Choice>& choices) const {
  Integer index;
  Index used = 0;
  for (std::size_t set = 0; set < sets_.size(); ++set) {
    for (Index size = 0; size < choices[set].size; ++size, used += sets_[set].unit) {
      index += sets_[set].counts[size] * completions(set + 1, used);
    }
    index += choices[set].index * completions(set + 1, used);
  }
  return index;
}

}  // namespace skewcodes
