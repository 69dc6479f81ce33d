#include "equivalence/lines.hpp"

#include <set>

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

void Span::add(const Matrix& words, Index full) {
  for (auto word = words.begin(); word != words.end() && dimension() < full; ++word) {
    pollInterrupt();
    Vector rest = *word;
    for (Index i = 0; i < dimension(); ++i) {
      if (!rest.isZeroAt(pivots_[i])) {
        rest.addMultiple(-rest[pivots_[i]], rows_[i]);
      }
    }
    if (!rest.isZero()) {
      pivots_.push_back(rest.firstNonzero());
      rows_.push_back(rest.scaled(rest[pivots_.back()].inverse()));
    }
  }
}

}  // namespace skewcodes
