#include "codes/shift.hpp"

#include "support/workers.hpp"

namespace skewcodes {
namespace {

struct EchelonForm {
  Matrix rows;
  std::vector<Index> pivots;

  // Linear in the word, and zero just for the words of the code.
  [[nodiscard]] Vector remainder(Vector word) const {
    pollInterrupt();
    for (Index i = 0; i < std::ssize(rows); ++i) {
      if (!word.isZeroAt(pivots[i])) {
        word.addMultiple(-word[pivots[i]], rows[i]);
      }
    }
    return word;
  }
};

// That a shifted row lies in its code is a linear condition on the constants. The search keeps
// constants that satisfy the conditions gathered so far, and gathers those of a row that they
// fail. Each such row raises the rank of the conditions, so there is at most one for each block.
class ConstantSearch {
 public:
  ConstantSearch(const Field& field, Index n, Index period, int frobenius)
      : field_(&field), period_(period), frobenius_(frobenius), constants_(field, n / period) {}

  bool succeedsFor(const std::vector<EchelonForm>& codes) {
    while (chooseConstants()) {
      if (std::all_of(codes.begin(), codes.end(),
                      [this](const EchelonForm& code) { return preserves(code); })) {
        return true;
      }
    }
    return false;
  }

 private:
  [[nodiscard]] Index blocks() const { return constants_.size(); }

  [[nodiscard]] Vector shifted(const Vector& row, const Vector& constants) const {
    const Vector twisted = row.conjugated(frobenius_);
    Vector word(*field_, row.size());
    word.overwrite(1, twisted.slice(0, row.size() - 1));
    for (Index j = 0; j < blocks(); ++j) {
      word.set(j * period_, constants[j] * twisted[(j + 1) * period_ - 1]);
    }
    return word;
  }

  // If not, the conditions of the first row that leaves the code are gathered.
  bool preserves(const EchelonForm& code) {
    const auto leaving = std::find_if(code.rows.begin(), code.rows.end(), [&](const Vector& row) {
      return !code.remainder(shifted(row, constants_)).isZero();
    });
    if (leaving != code.rows.end()) {
      gatherConditions(code, *leaving);
    }
    return leaving == code.rows.end();
  }

  // A condition has a coefficient for each constant, and then its constant term.
  void gatherConditions(const EchelonForm& code, const Vector& row) {
    Matrix terms;
    for (Index j = 0; j < blocks(); ++j) {
      Vector wrapped(*field_, row.size());
      wrapped.set(j * period_, row[(j + 1) * period_ - 1].frobenius(frobenius_));
      terms.push_back(code.remainder(std::move(wrapped)));
    }
    terms.push_back(code.remainder(shifted(row, Vector(*field_, blocks()))));
    for (Index column = 0; column < row.size(); ++column) {
      Vector condition(*field_, blocks() + 1);
      for (Index j = 0; j <= blocks(); ++j) {
        field_->copy(condition.data(j), terms[j].data(column));
      }
      if (!condition.isZero()) {
        conditions_.push_back(std::move(condition));
      }
    }
  }

  // The free constants are 1. If that makes another one zero, they are drawn with a fixed seed.
  bool chooseConstants() {
    const std::vector<Index> bound = reduceToBasis(conditions_);
    if (!bound.empty() && bound.back() == blocks()) {
      return false;
    }
    const int attempts = std::ssize(bound) == blocks() ? 1 : 64;
    for (int attempt = 0; attempt < attempts; ++attempt) {
      for (Index j = 0; j < blocks(); ++j) {
        constants_.set(j, attempt == 0 ? Element::one(*field_) : randomUnit());
      }
      for (Index i = 0; i < std::ssize(bound); ++i) {
        const Vector& condition = conditions_[i];
        constants_.set(bound[i],
                       constants_[bound[i]] - dot(condition, constants_) - condition[blocks()]);
      }
      if (constants_.weight() == blocks()) {
        return true;
      }
    }
    return false;
  }

  Element randomUnit() {
    return Element::fromNumber(*field_, 1 + source_.below(Integer(field_->size() - 1)));
  }

  const Field* field_;
  Index period_;
  int frobenius_;
  Vector constants_;
  Matrix conditions_;
  Random source_{1};
};

}  // namespace

Index commonPeriod(const Field& field, std::vector<Matrix> codes, Index n,
                   std::span<const Index> periods, std::span<const Index> exponents) {
  std::vector<EchelonForm> forms;
  for (Matrix& rows : codes) {
    std::vector<Index> pivots = reduceToBasis(rows);
    forms.push_back({std::move(rows), std::move(pivots)});
  }
  for (const Index period : periods) {
    for (const Index exponent : exponents) {
      if (ConstantSearch(field, n, period, static_cast<int>(exponent)).succeedsFor(forms)) {
        return period;
      }
    }
  }
  return 1;
}

}  // namespace skewcodes
