// The light words of a good code are many and look alike. They differ in how many of the others
// agree with them, up to a scalar, on two or three positions.
#include <map>

#include "equivalence/spanning_words.hpp"
#include "field/small_field.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

constexpr Index maxPatterns = Index{1} << 24;
constexpr Index maxSteps = 1'000'000'000;

// A pattern is a set of positions with nonzero entries on them, up to a common scalar.
class Patterns {
 public:
  Patterns(const SmallField& field, Index positions) : field_(&field), positions_(positions) {}

  [[nodiscard]] Integer count(Index n) const {
    return binomial(n, positions_) * power(field_->units(), positions_ - 1);
  }

  // Calls `visit` with the number of each pattern of the word.
  template <class Visit>
  void forEach(const Vector& word, Visit visit) {
    pollInterrupt();
    entries_.clear();
    for (Index i = 0; i < word.size(); ++i) {
      if (const LogValue value = field_->toLogValue(word.data(i)); value != 0) {
        entries_.push_back({i, value});
      }
    }
    const Index units = field_->units();
    const auto ratio = [&](const Entry& a, const Entry& b) {
      return a.log >= b.log ? a.log - b.log : a.log - b.log + units;
    };
    for (auto last = entries_.begin(); last != entries_.end(); ++last) {
      const Index z = last->position;
      for (auto middle = entries_.begin(); middle != last; ++middle) {
        const Index y = middle->position;
        if (positions_ == 2) {
          visit((z * (z - 1) / 2 + y) * units + ratio(*middle, *last));
          continue;
        }
        const Index triples = z * (z - 1) * (z - 2) / 6 + y * (y - 1) / 2;
        const Index start = triples * units * units + ratio(*middle, *last) * y * units;
        for (auto first = entries_.begin(); first != middle; ++first) {
          visit(start + first->position * units + ratio(*first, *last));
        }
      }
    }
  }

 private:
  struct Entry {
    Index position;
    Index log;
  };

  const SmallField* field_;
  Index positions_;
  std::vector<Entry> entries_;
};

// For each word, a hash of how often its patterns occur.
std::vector<Word> patternHashes(const Matrix& words, Patterns patterns) {
  std::vector<std::uint32_t> occurrences(patterns.count(words[0].size()).get_si());
  for (const Vector& word : words) {
    patterns.forEach(word, [&](Index pattern) { ++occurrences[pattern]; });
  }
  for (std::uint32_t& count : occurrences) {
    count = static_cast<std::uint32_t>(Random(count).next());
  }
  std::vector<Word> hashes;
  for (const Vector& word : words) {
    Word hash = 0;
    patterns.forEach(word, [&](Index pattern) { hash += occurrences[pattern]; });
    hashes.push_back(hash);
  }
  return hashes;
}

// All zero where there is nothing to gain, or where it would cost too much.
std::vector<Word> hashesOf(const Matrix& words) {
  const auto* field = dynamic_cast<const SmallField*>(&words[0].field());
  const Index n = words[0].size();
  if (field != nullptr && std::ssize(words) > 8 * n) {
    Index heaviest = 0;
    for (const Vector& word : words) {
      heaviest = std::max(heaviest, word.weight());
    }
    for (const Index positions : {3, 2}) {
      const Patterns patterns(*field, positions);
      if (patterns.count(n) <= maxPatterns &&
          binomial(heaviest, positions) * std::ssize(words) <= maxSteps) {
        return patternHashes(words, patterns);
      }
    }
  }
  return std::vector<Word>(words.size());
}

}  // namespace

std::vector<Matrix> wordClasses(Matrix words) {
  const std::vector<Word> hashes = hashesOf(words);
  std::map<std::pair<Index, Word>, Matrix> byKey;
  for (Index i = 0; i < std::ssize(words); ++i) {
    Matrix& wordClass = byKey[{words[i].weight(), hashes[i]}];
    wordClass.push_back(std::move(words[i]));
  }
  std::vector<Matrix> classes;
  classes.reserve(byKey.size());
  for (auto& [key, wordClass] : byKey) {
    classes.push_back(std::move(wordClass));
  }
  std::stable_sort(classes.begin(), classes.end(),
                   [](const Matrix& a, const Matrix& b) { return a.size() < b.size(); });
  return classes;
}

}  // namespace skewcodes
