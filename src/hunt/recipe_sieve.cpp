#include "hunt/recipe_sieve.hpp"

namespace skewcodes {

// Invariant: row i belongs to the word whose first block is x^(r+i) plus terms below x^r, where r
// is the degree of g. It holds those r terms and then all other blocks. The next word is x times
// this one, minus the multiple of the first word that cancels the new term x^r.
ByteRows RecipeSieve::redundancyOf(const Recipe& recipe) {
  const Field& field = rows_.field();
  const int step = recipe.g.ring().step();
  const Index n = recipe.n;
  const Index r = recipe.g.degree();
  const Index k = recipe.dimension();
  const Index columns = recipe.baseLength() - k;
  const Index stride = columns + 1;
  rows_.resize(0);
  rows_.resize(k * stride);
  std::memcpy(rows_.data(), recipe.g.coefficients().data(), r);
  for (Index block = 0; block < std::ssize(recipe.f); ++block) {
    const Polynomial& f = recipe.f[block];
    if (!f.isZero()) {
      field.convolve(rows_.padded(r + block * n), recipe.g.coefficients().data(), r + 1,
                     f.coefficients().padded(), f.length(), step);
    }
  }
  for (Index row = stride; row < k * stride; row += stride) {
    field.addMultiple(rows_.padded(row + 1), rows_.padded(row - stride), columns, field.one(),
                      step);
    Byte factor = 0;
    field.multiply(&factor, rows_.data(row + r), field.minusOne());
    // The last entry of each block has moved into the next, and belongs to its own start.
    for (Index start = row + r; start < row + columns; start += n) {
      field.multiply(rows_.data(start), rows_.data(start + n), recipe.a.data());
    }
    field.addMultiple(rows_.padded(row), rows_.padded(), columns, &factor, 0);
  }
  return {rows_.padded(), stride, k, columns};
}

Index RecipeSieve::lightest(const Recipe& recipe, Index enough, Index words) {
  const Index pairs = sieve_.pairs(redundancyOf(recipe), enough);
  return pairs <= enough ? pairs : std::min(pairs, sieve_.triples(enough, words));
}

}  // namespace skewcodes
