// Kernel functions for divisors and factors. A degree may be `fail`, and numbers start at 1.
#include "divisors/factorization.hpp"
#include "divisors/listing.hpp"
#include "support/limits.hpp"
#include "support/workers.hpp"

#include "module/recent.hpp"
#include "module/sides.hpp"

namespace skewcodes::module {
namespace {

Recent<std::pair<Ring, Polynomial>, DivisorLattice> lattices;

const DivisorLattice& latticeOf(const Side& side, Obj f) {
  const Polynomial top = side.polynomial(f);
  return lattices.get({top.ring(), top}, top);
}

Obj forgetLattices() {
  lattices.clear();
  return nullptr;
}

Obj count(Obj f, Obj degree, Obj left) {
  return toGap(latticeOf(Side(f, left), f).count(optionalIndexOf(degree)));
}

Obj divisorAt(Obj f, Obj degree, Obj left, Obj number) {
  const Side side(f, left);
  const DivisorLattice& lattice = latticeOf(side, f);
  const Integer index = integerOf(number) - 1;
  ensure(index >= 0 && index < lattice.count(optionalIndexOf(degree)), "the number is in range");
  return side.wrap(lattice.at(optionalIndexOf(degree), index));
}

Obj position(Obj f, Obj degree, Obj left, Obj g) {
  const Side side(f, left);
  const auto index = latticeOf(side, f).indexOf(optionalIndexOf(degree), side.polynomial(g));
  return index ? toGap(Integer(*index + 1)) : Fail;
}

Obj list(Obj f, Obj degree, Obj left) {
  const Side side(f, left);
  const DivisorLattice& lattice = latticeOf(side, f);
  Obj result = NEW_PLIST(T_PLIST, lattice.count(optionalIndexOf(degree)).get_si());
  listDivisors(lattice, optionalIndexOf(degree), side.isLeft(),
               [&](const Byte* coefficients, Index length) {
                 PushPlist(result, side.ring().wrap(coefficients, length));
               });
  if (LEN_PLIST(result) > 0) {
    RetypeBag(result, T_PLIST_HOM_SSORT);
  }
  return result;
}

Obj diagram(Obj f, Obj left) {
  const Side side(f, left);
  const HasseDiagram found = hasseDiagram(latticeOf(side, f), side.isLeft());
  requireMemory(64 * static_cast<double>(found.covers.size()), "the covers of the lattice");
  Obj record = NEW_PREC(2);
  setComponent(record, "divisors", side.ring().wrap(found.divisors));
  setComponent(record, "covers", listToGap(found.covers, [](const auto& cover) {
                 pollInterrupt();
                 return tuple({toGap(cover.first + 1), toGap(cover.second + 1)});
               }));
  return record;
}

// For each part: its prime, with the coefficients of y written on x, and its layers.
Obj parts(Obj f) {
  const GapRing ring(f);
  return listToGap(primaryParts(ring.polynomial(f)), [&](const PrimaryPart& part) {
    Obj record = NEW_PREC(3);
    setComponent(record, "prime", ring.wrap(part.prime));
    setComponent(record, "radical", ring.wrap(radical(ring.ring(), part)));
    setComponent(record, "layers", listToGap(part.layers, [](Index size) { return toGap(size); }));
    return record;
  });
}

Obj leastCentralMultiple(Obj f) { return GapRing(f).wrap(bound(polynomialOf(f))); }
Obj factors(Obj f) { return GapRing(f).wrap(factorize(polynomialOf(f))); }
Obj factorizations(Obj f) { return toGap(countFactorizations(polynomialOf(f))); }

const Exports divisorExports{exported<forgetLattices>("ForgetLattices"),
                             exported<count>("NrDivisors"),
                             exported<divisorAt>("DivisorAt"),
                             exported<position>("DivisorPosition"),
                             exported<list>("Divisors"),
                             exported<diagram>("HasseDiagram"),
                             exported<parts>("PrimaryParts"),
                             exported<leastCentralMultiple>("Bound"),
                             exported<factors>("Factors"),
                             exported<factorizations>("NrFactorizations")};

}  // namespace
}  // namespace skewcodes::module
