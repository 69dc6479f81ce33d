// A subfield K of F: coordinates over it, and factors over it.
#pragma once

#include "field/matrix.hpp"

namespace skewcodes {

struct SubfieldFactor {
  Vector coefficients;  // Monic, irreducible over K, and written over F.
  Index multiplicity;
};

class Subfield {
 public:
  // Made once for each pair, and never freed.
  static const Subfield& of(const Field& field, int degree);

  [[nodiscard]] int degree() const { return static_cast<int>(basis_.size()); }
  [[nodiscard]] const Integer& size() const { return size_; }

  // A bijection between K and 0, ..., size() - 1 that keeps 0 and 1.
  [[nodiscard]] Element fromNumber(Integer number) const;
  [[nodiscard]] Integer number(const Element& c) const;

  // The row followed by its conjugates over K. Such rows have the same linear relations over F
  // as the plain rows have over K.
  [[nodiscard]] Vector withConjugates(const Vector& row) const;

  // The factors of a monic polynomial over K, by degree and then by coefficients.
  [[nodiscard]] std::vector<SubfieldFactor> factor(const Vector& monic) const;

  // The digits of an element of K, and back, for the modulus in spec().
  [[nodiscard]] std::vector<Integer> digits(const Element& c) const;
  [[nodiscard]] Element fromDigits(const std::vector<Integer>& digits) const;
  [[nodiscard]] const FieldSpec& spec() const { return spec_; }

 private:
  Subfield(const Field& field, int degree);

  const Field* field_;
  Integer size_;
  Vector basis_;          // Powers of one generator.
  Vector firstElements_;  // A table for fromNumber.
  RowSolver coordinates_;
  FieldSpec spec_;
};

}  // namespace skewcodes
