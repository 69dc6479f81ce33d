// The images of one code under the symmetries, on short polynomials.
#pragma once

#include "ring/short_polynomial.hpp"
#include "tree/symmetries.hpp"

namespace skewcodes {

// Each symmetry as the first one with its multiplier, followed by a map that moves no column. Only
// the first needs Euclid's algorithm, and so the images share it.
class FactoredSymmetries {
 public:
  struct Monomial {
    int frobenius;
    Index multiplier;
    Vector factors;
  };
  struct Factored {
    Index mover;  // 0 for the identity.
    Monomial diagonal;
  };

  FactoredSymmetries(const std::vector<Symmetry>& symmetries, const Polynomial& binomial);

  ShortPolynomial binomial;
  std::vector<Monomial> movers;
  std::vector<Factored> maps;
};

class Images {
 public:
  Images(const FactoredSymmetries& symmetries, const ShortRing& ring);

  // The monic generator of a nonzero code. It must stay while its images are asked for.
  void setCode(const ShortPolynomial& g) {
    code_ = &g;
    ++serial_;
  }

  // The image against the code itself, in a fixed order.
  std::strong_ordering compare(Index symmetry);
  // Writes the coefficients of the image's monic generator.
  void write(Index symmetry, Byte* out);

 private:
  // The coefficients of one image, each for the price of a few look-ups.
  struct Coefficients {
    Byte operator[](Index i) const { return scale[products[factors[i]][conjugates[source[i]]]]; }

    const Byte* source;
    const Byte* factors;
    const Byte* conjugates;
    const ByteTable* products;
    const Byte* scale;
  };

  Coefficients coefficientsOf(Index symmetry);
  const ShortPolynomial& moved(Index mover);

  const FactoredSymmetries& symmetries_;
  const ShortRing& ring_;
  const ShortPolynomial* code_ = nullptr;
  Index serial_ = 0;
  std::vector<ShortPolynomial> moved_;
  std::vector<Index> serials_;  // Of the code that each of moved_ belongs to.
};

}  // namespace skewcodes
