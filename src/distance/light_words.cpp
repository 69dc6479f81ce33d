#include "distance/light_words.hpp"

#include <cmath>
#include <map>
#include <set>

#include "distance/light_search.hpp"
#include "support/combinatorics.hpp"
#include "support/errors.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

using Support = std::vector<Index>;

// The columns of a check matrix. A word is a relation between them.
Matrix checkColumns(const SystematicForm& form) {
  const Field& field = *form.field;
  const Index redundancy = std::ssize(form.redundancy);
  requireMemory(static_cast<double>(form.length() * redundancy * field.elementSize()),
                "the check matrix");
  Matrix columns(form.length(), Vector(field, redundancy));
  for (Index i = 0; i < form.dimension(); ++i) {
    columns[form.information[i]] = form.rows[i];
  }
  for (Index j = 0; j < redundancy; ++j) {
    columns[form.redundancy[j]].set(j, Element::minusOne(field));
  }
  return columns;
}

// Goes through all sets of up to `most` columns. Its time does not grow with the field.
class ColumnSets {
 public:
  // Hears of each set, the dimension of the words inside it, and whether its last column depends
  // on the others.
  using Visit = std::function<void(const Support&, Index nullity, bool endsInRelation)>;

  static double nanoseconds(const SystematicForm& form, Index most) {
    const Index n = form.length();
    return approximateBinomial(n, std::min(most, n / 2)) *
           (200 + 4 * static_cast<double>(std::ssize(form.redundancy) * form.field->elementSize()));
  }

  ColumnSets(const SystematicForm& form, Index most, Visit visit)
      : n_(form.length()), most_(most), visit_(std::move(visit)) {
    for (Index size = 1; size <= most; ++size) {
      total_ += approximateBinomial(n_, size);
    }
    descend(checkColumns(form), 0);
  }

 private:
  // `rest` holds the columns after the chosen ones, modulo the span of those.
  void descend(const Matrix& rest, Index nullity) {
    pollInterrupt();
    line_.update([&] { return describeLightProgress(visited_ / total_, clock_.seconds()); });
    for (auto column = rest.begin(); column != rest.end(); ++column) {
      const Index pivot = column->firstNonzero();
      const bool isDependent = pivot == column->size();
      chosen_.push_back(n_ - (rest.end() - column));
      ++visited_;
      visit_(chosen_, nullity + Index{isDependent}, isDependent);
      if (std::ssize(chosen_) < most_) {
        Matrix later(column + 1, rest.end());
        if (!isDependent) {
          const Element factor = -(*column)[pivot].inverse();
          for (Vector& other : later) {
            other.addMultiple(other[pivot] * factor, *column);
          }
        }
        descend(later, nullity + Index{isDependent});
      }
      chosen_.pop_back();
    }
  }

  Index n_;
  Index most_;
  Visit visit_;
  Support chosen_;
  double total_ = 0;
  double visited_ = 0;
  Stopwatch clock_;
  ProgressLine line_;
};

// The sets of j columns hold each word of weight w exactly binomial(n - w, j - w) times.
Weights weightsByColumns(const SystematicForm& form, Index heaviest) {
  std::vector<std::map<Index, Index>> sets(heaviest + 1);
  const ColumnSets visited(form, heaviest,
                           [&](const Support& set, Index nullity, bool /*endsInRelation*/) {
                             ++sets[set.size()][nullity];
                           });
  Weights weights(heaviest + 1);
  weights[0] = 1;
  for (Index j = 1; j <= heaviest; ++j) {
    for (const auto& [nullity, count] : sets[j]) {
      weights[j] += count * power(form.field->size(), nullity);
    }
    for (Index w = 0; w < j; ++w) {
      weights[j] -= binomial(form.length() - w, j - w) * weights[w];
    }
  }
  return weights;
}

// Every word that the search finds costs far more than one that it only weighs.
double searchNanoseconds(const LightSearch& search, const SystematicForm& form, Index heaviest) {
  const double q = form.field->size().get_d();
  const auto n = static_cast<double>(form.length());
  const double w = std::min(static_cast<double>(heaviest), std::floor(n * (q - 1) / q));
  const double logLines = std::log(approximateBinomial(form.length(), std::lround(w))) +
                          (w - 1) * std::log(q - 1) -
                          static_cast<double>(form.redundancy.size()) * std::log(q);
  return search.nanoseconds() + 2000 * std::exp(logLines) / static_cast<double>(search.period());
}

// The search, unless the columns are cheaper.
std::unique_ptr<LightSearch> searchFor(const LinearCode& code, Index heaviest,
                                       std::optional<LightMethod> forced) {
  if (!isSliceable(*code.form.field) || forced == LightMethod::columns) {
    return nullptr;
  }
  auto search = std::make_unique<LightSearch>(
      code, heaviest, forced ? std::optional(forced == LightMethod::stages) : std::nullopt);
  if (!forced && ColumnSets::nanoseconds(code.form, heaviest) <
                     searchNanoseconds(*search, code.form, heaviest)) {
    return nullptr;
  }
  return search;
}

// Calls `take` on one word of each line whose support is exactly the given one.
void forEachWordOn(const Support& support, const Matrix& columns,
                   const std::function<void(Vector)>& take) {
  const Field& field = columns[0].field();
  const Index size = std::ssize(support);
  RowSolver solver(field, columns[0].size(), size);
  Matrix relations;
  for (const Index column : support) {
    if (std::optional<Vector> relation = solver.add(columns[column])) {
      relation->resize(size);
      relations.push_back(std::move(*relation));
    }
  }
  reduceToBasis(relations);
  const std::function<void(const Vector&, std::size_t)> extend = [&](const Vector& sum,
                                                                     std::size_t next) {
    pollInterrupt();
    // Each relation has a pivot of its own, where its coefficient shows.
    for (Integer unit = 1; next < relations.size() && unit < field.size(); ++unit) {
      Vector longer = sum;
      longer.addMultiple(Element::fromNumber(field, unit), relations[next]);
      extend(longer, next + 1);
    }
    if (next == relations.size() && sum.weight() == size) {
      Vector word(field, std::ssize(columns));
      for (Index i = 0; i < size; ++i) {
        word.set(support[i], sum[i]);
      }
      take(std::move(word));
    }
  };
  for (Index i = 0; i < size; ++i) {
    if (std::all_of(relations.begin(), relations.end(),
                    [&](const Vector& row) { return row.isZeroAt(i); })) {
      return;
    }
  }
  extend(relations[0], 1);
}

}  // namespace

Weights lowWeights(const LinearCode& code, Index heaviest, int threads,
                   std::optional<LightMethod> forced) {
  Weights weights(heaviest + 1);
  weights[0] = 1;
  if (heaviest == 0 || code.form.dimension() == 0) {
    return weights;
  }
  const auto search = searchFor(code, heaviest, forced);
  const double cost = search ? searchNanoseconds(*search, code.form, heaviest)
                             : ColumnSets::nanoseconds(code.form, heaviest);
  if (!forced && weightsNanoseconds(code.form) < cost) {
    weights = weightDistribution(code, threads);
    weights.resize(heaviest + 1);
    return weights;
  }
  if (!search) {
    return weightsByColumns(code.form, heaviest);
  }
  std::map<std::pair<Index, Index>, Index> found;
  search->run(threads, [&](const Vector& word, Index shares) { ++found[{word.weight(), shares}]; });
  for (const auto& [kind, count] : found) {
    const Integer shifts = Integer(count) * search->period();
    ensure(shifts % kind.second == 0, "the shift preserves the code");
    weights[kind.first] += shifts / kind.second * (code.form.field->size() - 1);
  }
  return weights;
}

// The kernel knows how the shift moves supports, but not what it does to the entries.
Matrix wordsUpTo(const LinearCode& code, Index heaviest, int threads, Index maxWords,
                 std::optional<LightMethod> forced) {
  if (heaviest == 0 || code.form.dimension() == 0) {
    return {};
  }
  const auto requireRoom = [&](Index count) {
    if (count > maxWords) {
      throw UserError("the code has too many words of weight up to ", heaviest,
                      " to list (more than ", maxWords, " up to scalars)");
    }
  };
  const Matrix columns = checkColumns(code.form);
  Matrix words;
  const auto take = [&](Vector word) {
    words.push_back(std::move(word));
    requireRoom(std::ssize(words));
  };
  const auto search = searchFor(code, heaviest, forced);
  if (!search) {
    ColumnSets(code.form, heaviest,
               [&](const Support& set, Index /*nullity*/, bool endsInRelation) {
                 if (endsInRelation) {
                   forEachWordOn(set, columns, take);
                 }
               });
  } else if (const Index period = search->period(); period == 1) {
    search->run(threads, [&](const Vector& word, Index /*shares*/) {
      take(word.scaled(word[word.firstNonzero()].inverse()));
    });
  } else {
    std::set<Support> supports;
    search->run(threads, [&](const Vector& word, Index /*shares*/) {
      Support support;
      for (Index column = 0; column < word.size(); ++column) {
        if (!word.isZeroAt(column)) {
          support.push_back(column);
        }
      }
      while (supports.insert(support).second) {
        for (Index& column : support) {
          column += (column + 1) % period == 0 ? 1 - period : 1;
        }
        std::sort(support.begin(), support.end());
      }
      requireRoom(std::ssize(supports));
    });
    for (const Support& support : supports) {
      forEachWordOn(support, columns, take);
    }
  }
  std::sort(words.begin(), words.end());
  return words;
}

}  // namespace skewcodes
