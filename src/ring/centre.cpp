#include "ring/centre.hpp"

#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// A row of a matrix over F[y]. The entries before the last are interleaved, so that the top of
// `rest` is the leading term and one row operation moves them all.
struct MatrixRow {
  Polynomial rest;
  Polynomial last;
};

MatrixRow splitLastColumn(const Polynomial& interleaved, Index columns) {
  const Field& field = interleaved.field();
  const Index terms = ceilDiv(interleaved.length(), columns);
  const Vector padded = interleaved.word(terms * columns);
  Vector rest(field, terms * (columns - 1));
  Vector last(field, terms);
  for (Index term = 0; term < terms; ++term) {
    std::memcpy(rest.data(term * (columns - 1)), padded.data(term * columns),
                (columns - 1) * field.elementSize());
    field.copy(last.data(term), padded.data(term * columns + columns - 1));
  }
  return {{interleaved.ring(), std::move(rest)}, {interleaved.ring(), std::move(last)}};
}

// Mulders and Storjohann: cancel leading terms until one row is zero before the last column.
// Returns its last entry, and leaves the complementary minor in `rows`.
Polynomial takeDiagonalEntry(std::vector<Polynomial>& rows) {
  const Index width = std::ssize(rows) - 1;
  std::vector<std::optional<MatrixRow>> byPivot(width);
  std::optional<Polynomial> diagonal;
  for (const Polynomial& interleaved : rows) {
    MatrixRow row = splitLastColumn(interleaved, width + 1);
    while (!row.rest.isZero() && byPivot[row.rest.degree() % width]) {
      pollInterrupt();
      MatrixRow& pivot = *byPivot[row.rest.degree() % width];
      if (row.rest.degree() < pivot.rest.degree()) {
        std::swap(row, pivot);
      }
      const Index shift = row.rest.degree() - pivot.rest.degree();
      const Element c = -row.rest.leading() / pivot.rest.leading();
      row.rest.addTerm(c, shift, pivot.rest);
      row.last.addTerm(c, shift / width, pivot.last);
    }
    if (row.rest.isZero()) {
      diagonal = std::move(row.last);
    } else {
      const Index column = row.rest.degree() % width;
      byPivot[column] = std::move(row);
    }
  }
  rows.clear();
  for (std::optional<MatrixRow>& row : byPivot) {
    rows.push_back(std::move(row.value().rest));
  }
  return diagonal.value();
}

}  // namespace

Polynomial fromCentre(const Ring& ring, const Polynomial& inY) {
  Vector spread(ring.field(), inY.isZero() ? 0 : inY.degree() * ring.order() + 1);
  for (Index i = 0; i < inY.length(); ++i) {
    ring.field().copy(spread.data(i * ring.order()), inY.coefficients().data(i));
  }
  return {ring, std::move(spread)};
}

bool isCentral(const Polynomial& f) {
  for (Index i = 0; i < f.length(); ++i) {
    if (i % f.ring().order() != 0 && !f.coefficients().isZeroAt(i)) {
      return false;
    }
  }
  return f.twisted(1) == f;
}

// Remark 2.2: the two-sided polynomials are c * x^t * z with z central.
bool isTwoSided(const Polynomial& f) {
  return isCentral(f.shifted(-f.coefficients().firstNonzero()).monic());
}

// R/Rf is the cokernel of the matrix over F[y] whose rows are f, x f, ..., x^(m-1) f.
Polynomial reducedNorm(const Polynomial& f) {
  const Ring central = f.ring().commutative();
  if (f.isZero()) {
    return Polynomial(central);
  }
  std::vector<Polynomial> rows;
  Element leading = Element::one(f.field());
  for (Index i = 0; i < f.ring().order(); ++i) {
    rows.push_back(f.twisted(i).shifted(i).in(central));
    leading = leading * rows.back().leading();
  }
  Polynomial determinant = Polynomial::one(central);
  while (!rows.empty()) {
    determinant = takeDiagonalEntry(rows) * determinant;
  }
  ensure(determinant.degree() == f.degree(), "the norm has the degree of the polynomial");
  return leading * determinant.monic();
}

}  // namespace skewcodes
