#include "kinds/part_form.hpp"

#include "ring/division.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

Element traceToFixedField(const Ring& ring, const Element& c) {
  Element sum(ring.field());
  for (Index i = 0; i < ring.order(); ++i) {
    sum = sum + ring.theta(c, i);
  }
  return sum;
}

// The traces of <y^i u, v> are the series of H(u, v) / P^e in powers of 1/y.
Polynomial gramEntry(Polynomial u, const Polynomial& v, const Duality& duality,
                     const Polynomial& modulus) {
  const Ring ring = u.ring();
  const Vector conjugate = v.coefficients().conjugated(duality.conjugation());
  Vector series(ring.field(), modulus.degree());
  for (Index i = modulus.degree() - 1; i >= 0; --i) {
    pollInterrupt();
    u = rightRemainder(std::move(u), duality.binomial());
    series.set(i, traceToFixedField(ring, dot(u.coefficients(), conjugate)));
    u = u.shifted(ring.order());
  }
  return (Polynomial(modulus.ring(), std::move(series)) * modulus).shifted(-modulus.degree());
}

}  // namespace

// For any t in R, the trace of <t u, v> is a multiple of one perfect form, and mostly a unit one.
PartForm::PartForm(const EmbeddedPart& part, const Duality& duality)
    : type_(&part.type()),
      involution_(power(type_->prime, type_->exponent()), duality.conjugation()),
      residues_(duality.binomial().ring(), part.lattice().chainRing(), duality.conjugation()) {
  const Ring& ring = duality.binomial().ring();
  std::vector<Polynomial> summands;
  for (const Polynomial& summand : part.lattice().summands()) {
    summands.push_back(part.embed(summand));
  }
  Random source(8);
  for (bool isPerfect = false; !isPerfect;) {
    const Polynomial t =
        Polynomial::randomBelow(ring, ring.order() * type_->factorDegree(), source);
    gram_.clear();
    for (const Polynomial& u : summands) {
      Coordinates& row = gram_.emplace_back();
      for (const Polynomial& v : summands) {
        row.push_back(gramEntry(t * u, v, duality, involution_.modulus()));
        isPerfect = isPerfect || !residues_.reduce(row.back()).isZero();
      }
    }
  }
}

Polynomial PartForm::operator()(const Coordinates& u, const Coordinates& v) const {
  Polynomial sum = residues_.zero();
  for (std::size_t j = 0; j < v.size(); ++j) {
    if (v[j].isZero()) {
      continue;
    }
    Polynomial column = residues_.zero();
    for (std::size_t i = 0; i < u.size(); ++i) {
      column.addProduct(u[i], gram_[i][j]);
    }
    sum.addProduct(rightRemainder(std::move(column), involution_.modulus()), involution_(v[j]));
  }
  return rightRemainder(std::move(sum), involution_.modulus());
}

}  // namespace skewcodes
