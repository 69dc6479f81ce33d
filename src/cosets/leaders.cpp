#include "cosets/leaders.hpp"

#include "support/errors.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

std::vector<Index> numbersOf(const Vector& elements) {
  std::vector<Index> numbers(elements.size());
  for (Index c = 0; c < elements.size(); ++c) {
    numbers[c] = elements[c].number().get_si();
  }
  return numbers;
}

// Visits the words of each weight in the order of the rule, and keeps the first of each coset.
// A part of a lightest word is a lightest word too, so no other start needs to be followed.
class LeaderSearch {
 public:
  LeaderSearch(const CosetTable& table, const Vector& elements, LeaderRule rule)
      : table_(&table),
        elements_(&elements),
        rule_(rule),
        numbers_(numbersOf(elements)),
        word_(table.field(), table.length()),
        leaders_(table.field(), std::ssize(table.weights()) * table.length()) {
    requireMemory(8 * static_cast<double>(table.length() * table.fieldSize()),
                  "the multiples of the columns");
    for (Index position = 0; position < table.length(); ++position) {
      steps_.push_back(table.syndromesAt(position));
    }
    const Index radius = table.greatestWeight();
    for (weight_ = 1; weight_ <= radius; ++weight_) {
      missing_ = std::count(table.weights().begin(), table.weights().end(), weight_);
      open_ = table.weights();
      extend(0, 0, 0);
      ensure(missing_ == 0, "every coset has a word of its weight");
    }
  }

  // Valid until the next call.
  const Vector& leader(Index syndrome) {
    std::memcpy(word_.data(), leaders_.data(syndrome * word_.size()), word_.byteSize());
    return word_;
  }

 private:
  // word_ has `used` nonzero entries, all before `from`, and is a lightest word for `syndrome`.
  void extend(Index syndrome, Index used, Index from) {
    if (++visited_ % 256 == 0) {
      pollInterrupt();
      progress_.update([this] { return text("coset leaders: weight ", weight_); });
    }
    const bool isLast = used + 1 == weight_;
    const bool isLatest = rule_ == LeaderRule::latest;
    const Index last = word_.size() - (weight_ - used);
    const Index entries = isLast && isLatest ? 2 : elements_->size();
    Byte* open = open_.data();
    for (Index i = from; i <= last && missing_ > 0; ++i) {
      const Index position = isLatest && !isLast ? from + last - i : i;
      const Index* steps = steps_[position].data();
      for (Index c = 1; c < entries; ++c) {
        const Index next = table_->sum(syndrome, steps[numbers_[c]]);
        if (open[next] != used + 1) {
          continue;
        }
        word_.field().copy(word_.data(position), elements_->data(c));
        if (!isLast) {
          // Under the earliest rule a leader starts with a leader, which is the first to arrive.
          open[next] = isLatest ? open[next] : 0;
          extend(next, used + 1, position + 1);
        } else if (isLatest) {
          keepMultiples();
        } else {
          keep(word_, next);
        }
        word_.field().copy(word_.data(position), elements_->data(0));
      }
    }
  }

  void keep(const Vector& word, Index syndrome) {
    leaders_.overwrite(syndrome * word.size(), word);
    open_[syndrome] = 0;
    --missing_;
  }

  void keepMultiples() {
    for (Index c = 1; c < elements_->size(); ++c) {
      const Vector multiple = word_.scaled((*elements_)[c]);
      Index syndrome = 0;
      for (Index position = 0; position < multiple.size(); ++position) {
        if (!multiple.isZeroAt(position)) {
          syndrome = table_->sum(syndrome, steps_[position][multiple[position].number().get_si()]);
        }
      }
      keep(multiple, syndrome);
    }
  }

  const CosetTable* table_;
  const Vector* elements_;
  LeaderRule rule_;
  std::vector<Index> numbers_;
  std::vector<std::vector<Index>> steps_;
  Vector word_;
  Vector leaders_;          // One after the other, by the numbers of their syndromes.
  std::vector<Byte> open_;  // The weights, with 0 for a coset that this round need not visit again.
  Index weight_ = 0;        // Of this round.
  Index missing_ = 0;       // Cosets of that weight that have no leader yet.
  Index visited_ = 0;
  ProgressLine progress_;
};

}  // namespace

void forEachLeader(const CosetTable& table, const Vector& entries, const Vector& digits,
                   LeaderRule rule,
                   const std::function<void(const Vector&, const Vector&)>& visit) {
  LeaderSearch search(table, entries, rule);
  const std::vector<Index> numbers = numbersOf(digits);
  const Index q = table.fieldSize();
  Vector syndrome(table.field(), table.redundancy());
  std::vector<Index> counter(table.redundancy());
  Index number = 0;
  for (Index left = std::ssize(table.weights()); left > 0; --left) {
    if (left % 4096 == 0) {
      pollInterrupt();
    }
    visit(search.leader(number), syndrome);
    bool carries = true;
    for (Index i = 0, place = 1; carries && i < syndrome.size(); ++i, place *= q) {
      carries = counter[i] + 1 == q;
      const Index next = carries ? 0 : counter[i] + 1;
      number += (numbers[next] - numbers[counter[i]]) * place;
      counter[i] = next;
      table.field().copy(syndrome.data(i), digits.data(next));
    }
  }
}

}  // namespace skewcodes
