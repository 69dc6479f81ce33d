// A code in two partner parts is U + W', for submodules U and W of the first part, where W' is
// what is orthogonal to W in the second. It is self-dual if U = W, self-orthogonal if U lies in
// W, and LCD if U and W are complements.
#include <deque>
#include <memory>
#include <numeric>

#include "kinds/slots.hpp"
#include "ring/euclid.hpp"

namespace skewcodes {
namespace {

struct Pair {
  const EmbeddedPart& part;
  const EmbeddedPart& partner;
  const Duality& duality;

  [[nodiscard]] Slot emptySlot() const {
    const std::vector<Integer> zeros(2 * part.lattice().length() + 1);
    return {
        gcrd(part.wholeCode(), partner.wholeCode()), part.type().factorDegree(), zeros, zeros, {}};
  }

  [[nodiscard]] Polynomial code(const Polynomial& u, const Polynomial& w) const {
    return gcrd(u, lclm(duality.dual(w), partner.wholeCode()));
  }
};

Coordinates combine(const Coordinates& coefficients, const std::vector<Coordinates>& rows,
                    Coordinates sum) {
  for (std::size_t a = 0; a < coefficients.size(); ++a) {
    for (std::size_t j = 0; j < sum.size(); ++j) {
      sum[j].addProduct(coefficients[a], rows[a][j]);
    }
  }
  return sum;
}

// The submodules W of one type, and the submodules of such a W.
struct Envelope {
  Envelope(const EmbeddedPart& part, Layers layers)
      : type(std::move(layers)),
        length(std::reduce(type.begin(), type.end())),
        count(part.lattice().submodules().countOfType(type)),
        inside(type, part.lattice().submodules().subspaces().fieldSize()),
        coordinates(part.wholeCode().ring(), {part.type().prime, type}) {}

  Layers type;
  Index length;
  Integer count;
  Submodules inside;
  ChainRing coordinates;
};

}  // namespace

Slot selfDualPairSlot(const EmbeddedPart& part, const EmbeddedPart& partner,
                      const Duality& duality) {
  const Pair pair{part, partner, duality};
  Slot slot = pair.emptySlot();
  slot.counts[part.lattice().length()] = part.lattice().count(std::nullopt);
  slot.ranges = slot.counts;
  slot.codeAt = [pair](Index /*size*/, const Integer& number) {
    const Polynomial u = pair.part.codeOf(pair.part.lattice().at(std::nullopt, number));
    return pair.code(u, u);
  };
  return slot;
}

Slot selfOrthogonalPairSlot(const EmbeddedPart& part, const EmbeddedPart& partner,
                            const Duality& duality) {
  const Pair pair{part, partner, duality};
  Slot slot = pair.emptySlot();
  const Index full = part.lattice().length();
  const auto envelopes = std::make_shared<std::deque<Envelope>>();
  forEachType(
      part.type().exponent(), part.type().rank(), [](const Layers&) { return true; },
      [&](const Layers& type) {
        const Envelope& w = envelopes->emplace_back(part, type);
        for (Index length = 0; length <= w.length; ++length) {
          slot.counts[length + full - w.length] += w.count * w.inside.count(length);
        }
      });
  slot.ranges = slot.counts;
  slot.codeAt = [pair, envelopes, full](Index size, Integer number) {
    auto w = envelopes->begin();
    for (; number >= w->count * w->inside.count(size + w->length - full); ++w) {
      number -= w->count * w->inside.count(size + w->length - full);
    }
    const PartLattice& lattice = pair.part.lattice();
    const std::vector<Coordinates> outer = lattice.chainRing().rowsOf(
        lattice.submodules().ofType(w->type, takeDigit(number, w->count)));
    std::vector<Coordinates> inner =
        w->coordinates.rowsOf(w->inside.at(size + w->length - full, number));
    for (Coordinates& row : inner) {
      row = combine(row, outer, Coordinates(outer[0].size(), Polynomial(row[0].ring())));
    }
    return pair.code(pair.part.codeOf(inner), pair.part.codeOf(outer));
  };
  return slot;
}

// U is free, and W is the graph of a map into U from the summands that hold no pivot of U.
Slot lcdPairSlot(const EmbeddedPart& part, const EmbeddedPart& partner, const Duality& duality) {
  const Pair pair{part, partner, duality};
  Slot slot = pair.emptySlot();
  const PartLattice& lattice = part.lattice();
  const Integer& residues = lattice.submodules().subspaces().fieldSize();
  const Index e = part.type().exponent();
  const Index rank = part.type().rank();
  for (Index j = 0; j <= rank; ++j) {
    slot.counts[2 * e * j] =
        lattice.submodules().countOfType(Layers(e, j)) * power(residues, e * j * (rank - j));
  }
  slot.ranges = slot.counts;
  slot.codeAt = [pair, &lattice, &residues, e, rank](Index size, Integer number) {
    const Layers type(e, size / (2 * e));
    const Polynomial& prime = lattice.part().prime;
    const HermiteForm form = lattice.submodules().ofType(
        type, takeDigit(number, lattice.submodules().countOfType(type)));
    const std::vector<Coordinates> u = lattice.chainRing().rowsOf(form);
    std::vector<Coordinates> w;
    for (const Index column : freeColumns(rank, pivotsOf(form))) {
      Coordinates unit(rank, Polynomial(prime.ring()));
      unit[column] = Polynomial::one(prime.ring());
      Coordinates image(u.size(), Polynomial(prime.ring()));
      for (Polynomial& entry : image) {
        for (Index digit = 0; digit < e; ++digit) {
          entry = prime * entry + lattice.chainRing().residue(takeDigit(number, residues));
        }
      }
      w.push_back(combine(image, u, std::move(unit)));
    }
    return pair.code(pair.part.codeOf(u), pair.part.codeOf(w));
  };
  return slot;
}

}  // namespace skewcodes
