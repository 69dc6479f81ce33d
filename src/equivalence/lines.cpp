#include "equivalence/lines.hpp"

#include <set>

#include "distance/light_search.hpp"
#include "distance/light_words.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// The rows are a basis of the words that vanish on the columns chosen before `first`.
void vanishFurther(const Matrix& rows, Index first, std::set<Vector>& lines) {
  pollInterrupt();
  if (rows.size() == 1) {
    lines.insert(rows[0].scaled(rows[0][rows[0].firstNonzero()].inverse()));
    return;
  }
  for (Index column = first; column + std::ssize(rows) - 1 <= rows[0].size(); ++column) {
    const auto pivot = std::find_if(rows.begin(), rows.end(),
                                    [&](const Vector& row) { return !row.isZeroAt(column); });
    if (pivot == rows.end()) {
      continue;
    }
    const Element factor = -(*pivot)[column].inverse();
    Matrix fewer;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
      if (row != pivot) {
        fewer.emplace_back(*row).addMultiple((*row)[column] * factor, *pivot);
      }
    }
    vanishFurther(fewer, column + 1, lines);
  }
}

void addShiftedSupports(const Vector& word, Index period, std::set<std::vector<bool>>& supports) {
  std::vector<bool> support(word.size());
  for (Index i = 0; i < word.size(); ++i) {
    support[i] = !word.isZeroAt(i);
  }
  while (supports.insert(support).second) {
    for (auto block = support.begin(); block != support.end(); block += period) {
      std::rotate(block, block + 1, block + period);
    }
  }
}

// For a minimal support. Only the basis words of its information columns take part.
Vector lineOn(const SystematicForm& form, const Matrix& basis, const std::vector<bool>& support) {
  Matrix rows;
  for (Index i = 0; i < form.dimension(); ++i) {
    if (support[form.information[i]]) {
      rows.push_back(basis[i]);
    }
  }
  std::vector<Index> outside;
  std::copy_if(form.redundancy.begin(), form.redundancy.end(), std::back_inserter(outside),
               [&](Index column) { return !support[column]; });
  ensure(reduceOnColumns(rows, outside).size() + 1 == rows.size(), "a support holds one line");
  return std::move(rows.back());
}

}  // namespace

// A line of the first i + 1 rows is the new row, or an old line plus a multiple of the new row.
Matrix allLines(const SystematicForm& form) {
  Matrix lines;
  for (const Vector& row : form.basis()) {
    const Index old = std::ssize(lines);
    for (Index i = 0; i < old; ++i) {
      for (Integer unit = 1; unit < form.field->size(); ++unit) {
        Vector sum = lines[i];
        sum.addMultiple(Element::fromNumber(*form.field, unit), row);
        lines.push_back(std::move(sum));
      }
    }
    lines.push_back(row);
  }
  return lines;
}

Matrix minimalLines(const SystematicForm& form) {
  std::set<Vector> found;
  vanishFurther(form.basis(), 0, found);
  Matrix lines;
  while (!found.empty()) {
    lines.push_back(std::move(found.extract(found.begin()).value()));
  }
  return lines;
}

Vector Span::reduced(Vector word) const {
  for (Index i = 0; i < dimension(); ++i) {
    if (!word.isZeroAt(pivots_[i])) {
      word.addMultiple(-word[pivots_[i]], rows_[i]);
    }
  }
  return word;
}

void Span::add(const Matrix& words, Index full) {
  for (auto word = words.begin(); word != words.end() && dimension() < full; ++word) {
    pollInterrupt();
    if (const Vector rest = reduced(*word); !rest.isZero()) {
      pivots_.push_back(rest.firstNonzero());
      rows_.push_back(rest.scaled(rest[pivots_.back()].inverse()));
    }
  }
}

// A word whose support holds a smaller one is a sum of two lighter words. So each of these lines
// is the only one on its support, and the shifts of the supports give the shifts of the lines.
std::optional<Matrix> linesOutside(const LinearCode& code, const Span& lighter, Index weight,
                                   int threads, Index limit) {
  Matrix lines;
  if (!isSliceable(*code.form.field)) {
    lines = wordsUpTo(code, weight, threads, limit);
    std::erase_if(lines, [&](const Vector& word) { return lighter.contains(word); });
    return lines;
  }
  struct TooMany {};
  LightSearch search(code, weight, std::nullopt);
  const Index period = search.period();
  std::set<std::vector<bool>> supports;
  try {
    search.run(threads, [&](const Vector& word, Index /*shares*/) {
      if (word.weight() < weight || lighter.contains(word)) {
        return;
      }
      if (period == 1) {
        lines.push_back(word);
      } else {
        addShiftedSupports(word, period, supports);
      }
      if (std::ssize(lines) + std::ssize(supports) > limit) {
        throw TooMany();
      }
    });
  } catch (const TooMany&) {
    return std::nullopt;
  }
  const Matrix basis = code.form.basis();
  for (const std::vector<bool>& support : supports) {
    pollInterrupt();
    lines.push_back(lineOn(code.form, basis, support));
  }
  return lines;
}

}  // namespace skewcodes
