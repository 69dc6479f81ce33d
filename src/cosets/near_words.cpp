// A codeword at distance at most t differs from the centre in at most t information positions.
#include "cosets/near_words.hpp"

#include "support/errors.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

class Ball {
 public:
  Ball(Matrix rows, const Vector& centre, Index least, Index most)
      : rows_(std::move(rows)), centre_(&centre), least_(least), most_(most) {
    const Field& field = centre.field();
    const std::vector<Index> pivots = reduceToBasis(rows_);
    Vector difference = centre.scaled(Element::minusOne(field));
    for (Index i = 0; i < std::ssize(rows_); ++i) {
      difference.addMultiple(centre[pivots[i]], rows_[i]);
    }
    if (most > 0 && !rows_.empty()) {
      requireMemory(std::min(1e60, field.size().get_d() * sizeof(Element)),
                    "a list of all field elements");
      for (Index number = 1; number < field.size(); ++number) {
        units_.push_back(Element::fromNumber(field, number));
      }
    }
    differences_.assign(std::min(most, std::ssize(rows_)) + 1, difference);
    visit(0, 0);
  }

  Matrix take() { return std::move(words_); }

 private:
  // differences_[used] is a codeword minus the centre. It is nonzero in `used` information
  // positions, all of which belong to rows before `from`.
  void visit(Index used, Index from) {
    const Vector& difference = differences_[used];
    if (const Index distance = difference.weight(); distance >= least_ && distance <= most_) {
      keep(difference);
    }
    if (++visited_ % 4096 == 0) {
      pollInterrupt();
      progress_.update([this] { return text("words: ", words_.size(), " among ", visited_); });
    }
    for (Index i = from; i < std::ssize(rows_) && used < most_; ++i) {
      for (const Element& unit : units_) {
        differences_[used + 1].overwrite(0, difference);
        differences_[used + 1].addMultiple(unit, rows_[i]);
        visit(used + 1, i + 1);
      }
    }
  }

  // The estimate leaves room for the codewords that GAP makes of them.
  void keep(const Vector& difference) {
    if (words_.size() % 4096 == 0) {
      requireMemory(static_cast<double>(std::ssize(words_) * (3 * difference.byteSize() + 400)),
                    "the list of words");
    }
    words_.push_back(difference);
    words_.back().addMultiple(Element::one(difference.field()), *centre_);
  }

  Matrix rows_;
  const Vector* centre_;
  Index least_;
  Index most_;
  std::vector<Element> units_;
  Matrix differences_;
  Matrix words_;
  Index visited_ = 0;
  ProgressLine progress_;
};

}  // namespace

Matrix wordsAround(Matrix rows, const Vector& centre, Index least, Index most) {
  return Ball(std::move(rows), centre, least, most).take();
}

}  // namespace skewcodes
