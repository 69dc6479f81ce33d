#include "divisors/primary.hpp"

#include "ring/centre.hpp"
#include "ring/euclid.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// For x^n - a, y is a root of y^(n/d) - c on each summand, where d = gcd(n, m). Every root of
// that has the same multiplicity: the power of p in n/d.
std::vector<Index> layersOfBinomial(const Polynomial& f, Index length) {
  const Integer& p = f.field().characteristic();
  const Index reduced = f.degree() / std::gcd(f.degree(), f.ring().order());
  Index exponent = 1;
  while (p <= reduced && reduced / exponent % p.get_si() == 0) {
    exponent *= p.get_si();
  }
  std::vector<Index> layers(exponent, length / exponent);
  return layers;
}

std::vector<Index> layersByPeeling(Polynomial f, const Polynomial& prime, Index length) {
  const Polynomial central = fromCentre(f.ring(), prime);
  std::vector<Index> layers;
  while (length > 1 && (layers.empty() || layers.back() > 1)) {
    const Polynomial top = gcrd(f, central);
    f = exactRightQuotient(std::move(f), top);
    layers.push_back(top.degree() / prime.degree());
    length -= layers.back();
  }
  layers.insert(layers.end(), length, 1);
  return layers;
}

}  // namespace

Index PrimaryPart::length() const { return std::reduce(layers.begin(), layers.end()); }

Index PrimaryPart::summandLength(Index j) const {
  return std::partition_point(layers.begin(), layers.end(), [&](Index size) { return size > j; }) -
         layers.begin();
}

std::vector<PrimaryPart> primaryParts(const Polynomial& f) {
  if (f.isZero()) {
    throw UserError("<f> must be a nonzero polynomial (not zero, which every polynomial divides)");
  }
  const Ring central = f.ring().commutative();
  std::vector<PrimaryPart> parts;
  const Index valuation = f.coefficients().firstNonzero();
  if (valuation > 0) {
    parts.push_back({Polynomial::xPower(central, 1), std::vector<Index>(valuation, 1)});
  }
  const Polynomial rest = f.shifted(-valuation).monic();
  const bool isBinomial = rest.coefficients().weight() == 2;
  for (SubfieldFactor& factor : f.ring().fixedField().factor(reducedNorm(rest).coefficients())) {
    pollInterrupt();
    const Polynomial prime(central, std::move(factor.coefficients));
    parts.push_back({prime, isBinomial ? layersOfBinomial(rest, factor.multiplicity)
                                       : layersByPeeling(rest, prime, factor.multiplicity)});
  }
  return parts;
}

Polynomial radical(const Ring& ring, const PrimaryPart& part) {
  return part.isPowerOfX() ? Polynomial::xPower(ring, 1) : fromCentre(ring, part.prime);
}

Polynomial primaryDivisor(const Polynomial& f, const PrimaryPart& part) {
  return gcrd(f, power(radical(f.ring(), part), part.exponent()));
}

Polynomial bound(const Polynomial& f) {
  Polynomial product = Polynomial::one(f.ring().commutative());
  for (const PrimaryPart& part : primaryParts(f)) {
    const Index m = part.isPowerOfX() ? f.ring().order() : 1;
    product = power(part.prime, ceilDiv(part.exponent(), m)) * product;
  }
  return fromCentre(f.ring(), product);
}

}  // namespace skewcodes
