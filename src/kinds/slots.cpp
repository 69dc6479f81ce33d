#include "kinds/slots.hpp"

#include <memory>
#include <numeric>

#include "kinds/isotropic.hpp"
#include "ring/euclid.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

Slot emptySlot(const EmbeddedPart& part) {
  const std::vector<Integer> zeros(part.lattice().length() + 1);
  return {part.wholeCode(), part.type().factorDegree(), zeros, zeros, {}};
}

// Owns what the self-orthogonal submodules of a part refer to.
struct IsotropicTypes {
  IsotropicTypes(const EmbeddedPart& part, const Duality& duality)
      : form(part, duality), polar(form), bySize(part.lattice().length() + 1) {}

  PartForm form;
  PolarSpace polar;
  std::vector<std::vector<IsotropicSubmodules>> bySize;
};

// Inclusion and exclusion over the isotropic subspaces in the radical of a subspace.
Integer countNondegenerate(const PolarSpace& polar, const Subspaces& subspaces, Index rank,
                           Index dimension) {
  Integer count;
  for (Index s = 0; s <= dimension && 2 * s <= rank; ++s) {
    count += (s % 2 == 0 ? 1 : -1) * power(subspaces.fieldSize(), s * (s - 1) / 2) *
             polar.count(s) * subspaces.count(rank - 2 * s, dimension - s);
  }
  return count;
}

}  // namespace

void forEachType(Index layers, Index rank, const std::function<bool(const Layers&)>& allows,
                 const std::function<void(const Layers&)>& visit) {
  for (Layers type{rank};;) {
    pollInterrupt();
    if (allows(type)) {
      if (std::ssize(type) < layers) {
        type.push_back(Index{type.back()});
        continue;
      }
      visit(type);
    }
    while (type.back() == 0) {
      type.pop_back();
      if (type.empty()) {
        return;
      }
    }
    --type.back();
  }
}

Slot allCodesSlot(const EmbeddedPart& part) {
  Slot slot = emptySlot(part);
  const PartLattice& lattice = part.lattice();
  for (Index size = 0; size <= lattice.length(); ++size) {
    slot.ranges[size] = slot.counts[size] = lattice.count(lattice.length() - size);
  }
  slot.codeAt = [&part, &lattice](Index size, const Integer& number) {
    return part.codeOf(lattice.at(lattice.length() - size, number));
  };
  return slot;
}

Slot selfOrthogonalSlot(const EmbeddedPart& part, const Duality& duality, bool onlySelfDual) {
  Slot slot = emptySlot(part);
  const auto types = std::make_shared<IsotropicTypes>(part, duality);
  const Index e = part.type().exponent();
  const Index rank = part.type().rank();
  const auto allows = [&](const Layers& type) {
    const Index mirror = e - std::ssize(type);
    if (mirror >= std::ssize(type)) {
      return !onlySelfDual || 2 * type.back() >= rank;
    }
    const Index together = type.back() + type[mirror];
    return onlySelfDual ? together == rank : together <= rank;
  };
  forEachType(e, rank, allows, [&](const Layers& type) {
    const Index size = std::reduce(type.begin(), type.end());
    slot.counts[size] +=
        types->bySize[size]
            .emplace_back(types->form, types->polar, part.lattice().submodules().subspaces(), type)
            .count();
  });
  slot.ranges = slot.counts;
  slot.codeAt = [&part, types](Index size, Integer number) {
    auto type = types->bySize[size].begin();
    for (; number >= type->count(); ++type) {
      number -= type->count();
    }
    return part.codeOf(type->at(number));
  };
  return slot;
}

// Such a code is a free summand on which the form is perfect. A fair share of all free summands
// are, so the numbers run over those.
Slot lcdSlot(const EmbeddedPart& part, const Duality& duality) {
  Slot slot = emptySlot(part);
  const PartForm form(part, duality);
  const PolarSpace polar(form);
  const Submodules& submodules = part.lattice().submodules();
  const Index e = part.type().exponent();
  const Index rank = part.type().rank();
  for (Index j = 0; j <= rank; ++j) {
    const Integer summands = submodules.countOfType(Layers(e, j));
    slot.counts[e * j] = summands / submodules.subspaces().count(rank, j) *
                         countNondegenerate(polar, submodules.subspaces(), rank, j);
    slot.ranges[e * j] = slot.counts[e * j] == 0 ? 0 : summands;
  }
  slot.codeAt = [&part, &duality, &submodules, e](Index size, const Integer& number) {
    const Polynomial g = part.codeOf(
        part.lattice().chainRing().rowsOf(submodules.ofType(Layers(e, size / e), number)));
    return gcrd(g, duality.dual(g)).degree() == 0 ? std::optional(g) : std::nullopt;
  };
  return slot;
}

Slot dualSlot(Slot slot, const Duality& duality) {
  std::reverse(slot.counts.begin(), slot.counts.end());
  std::reverse(slot.ranges.begin(), slot.ranges.end());
  slot.codeAt = [&duality, whole = slot.whole, full = std::ssize(slot.counts) - 1,
                 inner = std::move(slot.codeAt)](Index size, const Integer& number) {
    return lclm(duality.dual(inner(full - size, number).value()), whole);
  };
  return slot;
}

}  // namespace skewcodes
