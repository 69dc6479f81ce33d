#include "tree/symmetries.hpp"

#include "ring/euclid.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// Beyond these, listing the group would cost more than it saves; a subgroup is used instead.
constexpr Index maxFieldForScalings = 1024;
constexpr Index maxGroupEntries = 4'000'000;

// The coefficients of (c x^j)^i modulo x^n - a, for i up to n. Here theta^j = theta, and a is
// fixed by theta unless j = 1.
Vector monomialImages(const Polynomial& binomial, const Element& c, Index multiplier) {
  const Index n = binomial.degree();
  const Element a = -binomial[0];
  Vector factors(c.field(), n + 1);
  Element factor = Element::one(c.field());
  for (Index i = 0; i <= n; ++i) {
    factors.set(i, factor);
    factor = c * binomial.ring().theta(factor);
    for (Index wraps = (i * multiplier % n + multiplier) / n; wraps > 0; --wraps) {
      factor = factor * a;
    }
  }
  return factors;
}

bool keepsForm(const Vector& factors, const std::optional<Duality>& duality) {
  for (Index i = 0; duality && i < factors.size(); ++i) {
    if (!(factors[i] * factors[i].frobenius(duality->conjugation())).isOne()) {
      return false;
    }
  }
  return true;
}

std::vector<Index> sourceSlots(const Symmetry& symmetry, const CodeFamily& family) {
  const std::vector<Slot>& slots = family.slots();
  std::vector<Index> sources(slots.size());
  for (Index source = 0; source < std::ssize(slots); ++source) {
    const Polynomial image = symmetry.apply(slots[source].whole, family.binomial());
    const auto target = std::find_if(slots.begin(), slots.end(),
                                     [&](const Slot& slot) { return slot.whole == image; });
    ensure(target != slots.end(), "a symmetry permutes the parts");
    sources[target - slots.begin()] = source;
  }
  return sources;
}

// Without their slots. The maps g -> g * b of Proposition 4.6 are among these, with
// c = theta(b) / b.
std::vector<Symmetry> mapsOf(const CodeFamily& family) {
  const Polynomial& binomial = family.binomial();
  const Ring& ring = binomial.ring();
  const Field& field = ring.field();
  const Index n = binomial.degree();
  const Element a = -binomial[0];
  const Index scalings = field.size() <= maxFieldForScalings ? field.size().get_si() - 1 : 1;
  const bool hasMultipliers = field.size() <= maxFieldForScalings && ring.theta(a) == a &&
                              n * n <= maxGroupEntries / scalings;
  const Index period = hasMultipliers ? std::lcm(n, ring.order()) : 1;
  std::vector<Symmetry> group;
  for (Index multiplier = 1; multiplier == 1 || multiplier < period; multiplier += ring.order()) {
    for (Index number = 1; number <= scalings && std::gcd(multiplier, n) == 1; ++number) {
      pollInterrupt();
      const Vector factors =
          monomialImages(binomial, Element::fromNumber(field, number), multiplier);
      for (int frobenius = 0; frobenius < field.degree(); ++frobenius) {
        const bool isIdentity = multiplier == 1 && number == 1 && frobenius == 0;
        if (!isIdentity && factors[n] == a.frobenius(frobenius) &&
            keepsForm(factors, family.duality())) {
          group.push_back({frobenius, multiplier, factors, {}});
        }
      }
    }
  }
  return group;
}

}  // namespace

Polynomial Symmetry::apply(const Polynomial& g, const Polynomial& binomial) const {
  const Index n = binomial.degree();
  if (g.degree() == n) {
    return g;
  }
  const Vector scaled = g.coefficients().conjugated(frobenius).timesEntries(factors);
  if (multiplier == 1) {
    return Polynomial(g.ring(), scaled).monic();
  }
  Vector word(g.field(), n);
  for (Index i = 0; i < scaled.size(); ++i) {
    g.field().copy(word.data(i * multiplier % n), scaled.data(i));
  }
  return gcrd(binomial, {g.ring(), std::move(word)});
}

std::vector<Symmetry> symmetriesOf(const CodeFamily& family) {
  std::vector<Symmetry> group = mapsOf(family);
  for (Symmetry& symmetry : group) {
    pollInterrupt();
    symmetry.sourceSlot = sourceSlots(symmetry, family);
  }
  return group;
}

Index symmetryCount(const CodeFamily& family) { return std::ssize(mapsOf(family)) + 1; }

}  // namespace skewcodes
