// A first look at the code of a recipe, without its tail. It refutes nearly all drawn codes, and
// needs no elimination for that: the last k columns of the first block are an information set.
#pragma once

#include "distance/sieve.hpp"
#include "hunt/recipe.hpp"

namespace skewcodes {

class RecipeSieve {
 public:
  explicit RecipeSieve(const Field& field) : rows_(field), sieve_(field) {}

  // At least the weight of some nonzero word. Unless that is `enough` or less, no word with one or
  // two nonzeros on the information set is lighter; about `words` with three are seen as well.
  // Each f has a degree below the dimension.
  Index lightest(const Recipe& recipe, Index enough, Index words);

 private:
  ByteRows redundancyOf(const Recipe& recipe);

  Vector rows_;
  Sieve sieve_;
};

}  // namespace skewcodes
