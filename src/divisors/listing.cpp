#include "divisors/listing.hpp"

#include <map>

#include "ring/centre.hpp"
#include "ring/euclid.hpp"
#include "ring/reciprocal.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// std::sort, but a long one can be interrupted.
template <class Value, class Less>
void sortPolling(std::vector<Value>& values, Less less) {
  if (values.size() < 500'000) {
    std::sort(values.begin(), values.end(), less);
    return;
  }
  std::uint16_t ticks = 0;
  std::sort(values.begin(), values.end(), [&](const Value& a, const Value& b) {
    if (++ticks == 0) {
      pollInterrupt();
    }
    return less(a, b);
  });
}

// Monic polynomials of one degree, back to back.
class Shelf {
 public:
  Shelf(const Ring& ring, Index length)
      : ring_(ring), length_(length), scratch_(ring.field(), length) {}

  void addProduct(const Polynomial& f, const Polynomial& g) {
    const Index stride = length_ * ring_.field().elementSize();
    // Rows that follow each other closely would stall on their overlapping vector stores.
    std::fill_n(scratch_.data(), stride, 0);
    ring_.field().convolve(scratch_.padded(), f.coefficients().data(), f.length(),
                           g.coefficients().padded(), g.length(), ring_.step());
    bytes_.insert(bytes_.end(), scratch_.data(), scratch_.data(length_));
  }

  void drain(bool mirrored, const CoefficientSink& sink) {
    const Field& field = ring_.field();
    const Index stride = length_ * field.elementSize();
    std::vector<std::pair<Word, const Byte*>> order;
    order.reserve(bytes_.size() / stride);
    for (Byte* row = bytes_.data(); row != bytes_.data() + bytes_.size(); row += stride) {
      if (mirrored) {
        field.twistByPosition(row, length_, 0, ring_.opposite().step());
      }
      order.emplace_back(field.sortKey(row, length_ - 1), row);
    }
    sortPolling(order, [&](const auto& a, const auto& b) {
      return a.first != b.first ? a.first < b.first
                                : std::is_lt(field.compare(a.second, b.second, length_));
    });
    for (const auto& entry : order) {
      pollInterrupt();
      sink(entry.second, length_);
    }
    bytes_ = {};
  }

 private:
  Ring ring_;
  Index length_;
  std::vector<Byte> bytes_;
  Vector scratch_;
};

// A divisor is the lclm of one divisor b from each part. If the part is two-sided, then
// lclm(b, g) = b' * g for a b' that runs through the same divisors, so a product is enough.
class Lister {
 public:
  Lister(const DivisorLattice& lattice, Grade degree) : degree_(degree) {
    std::vector<GradedSet> sets;
    for (const bool twoSided : {false, true}) {
      for (const PartLattice& part : lattice.parts()) {
        if (isTwoSided(part.top()) == twoSided) {
          steps_.push_back({&part, twoSided, {}});
          sets.push_back({part.part().factorDegree(), std::vector<Integer>(part.length() + 1, 1)});
        }
      }
    }
    if (degree) {
      reachable_.emplace(std::move(sets), std::vector{*degree});
    }
    const Polynomial one = Polynomial::one(lattice.top().ring());
    extend(0, one, one);
  }

  void drain(bool mirrored, const CoefficientSink& sink) {
    for (auto& entry : shelves_) {
      entry.second.drain(mirrored, sink);
    }
  }

 private:
  struct Step {
    const PartLattice* part;
    bool isTwoSided;
    std::map<Index, std::vector<Polynomial>> byLength;
  };

  // Completes left * right with the parts from `next` on.
  void extend(std::size_t next, const Polynomial& left, const Polynomial& right) {
    if (next == steps_.size()) {
      const Index length = left.length() + right.degree();
      shelves_.try_emplace(length, left.ring(), length).first->second.addProduct(left, right);
      return;
    }
    const Polynomial g = left * right;
    Step& step = steps_[next];
    for (Index length = 0; length <= step.part->length(); ++length) {
      const Index degree = g.degree() + length * step.part->part().factorDegree();
      if (degree_ && reachable_->completions(next + 1, degree) == 0) {
        continue;
      }
      if (!step.byLength.contains(length)) {
        step.byLength.emplace(length, step.part->list(length));
      }
      for (const Polynomial& b : step.byLength.at(length)) {
        pollInterrupt();
        if (step.isTwoSided) {
          extend(next + 1, b, g);
        } else {
          // The monic cofactor of g in the lclm.
          extend(next + 1, runEuclid(rightRemainder(g, b), b).currentCofactor.monic(), g);
        }
      }
    }
  }

  Grade degree_;
  std::vector<Step> steps_;
  std::optional<GradedProduct> reachable_;
  std::map<Index, Shelf> shelves_;
};

struct PartDiagram {
  std::vector<Polynomial> divisors;
  std::vector<std::vector<Index>> above;
};

// The covers of g are p * g for the irreducible right divisors p of its cofactor. Those all
// divide the gcrd of the cofactor and the radical, which takes few values.
PartDiagram diagramOf(const PartLattice& part) {
  const Ring& ring = part.top().ring();
  PartDiagram diagram{part.list(std::nullopt), {}};
  std::vector<Polynomial>& divisors = diagram.divisors;
  sortPolling(divisors, std::less<>());
  const Polynomial maximal = radical(ring, part.part());
  std::map<Polynomial, std::vector<Polynomial>> irreducibles;
  for (const Polynomial& g : divisors) {
    pollInterrupt();
    const Polynomial semisimple = gcrd(exactRightQuotient(part.top(), g), maximal);
    if (!irreducibles.contains(semisimple)) {
      const DivisorLattice small(semisimple);
      irreducibles.emplace(
          semisimple, small.parts().empty() ? std::vector<Polynomial>() : small.parts()[0].list(1));
    }
    std::vector<Index>& above = diagram.above.emplace_back();
    for (const Polynomial& p : irreducibles.at(semisimple)) {
      above.push_back(std::lower_bound(divisors.begin(), divisors.end(), p * g) - divisors.begin());
    }
  }
  return diagram;
}

}  // namespace

void listDivisors(const DivisorLattice& lattice, Grade degree, bool mirrored,
                  const CoefficientSink& sink) {
  if (lattice.count(degree) != 0) {
    Lister(lattice, degree).drain(mirrored, sink);
  }
}

HasseDiagram hasseDiagram(const DivisorLattice& lattice, bool mirrored) {
  // Tuples in mixed radix, with the first part as the lowest digit.
  std::vector<PartDiagram> parts;
  std::vector<Polynomial> tuples{Polynomial::one(lattice.top().ring())};
  for (const PartLattice& part : lattice.parts()) {
    parts.push_back(diagramOf(part));
    std::vector<Polynomial> longer;
    for (const Polynomial& b : parts.back().divisors) {
      for (const Polynomial& g : tuples) {
        pollInterrupt();
        longer.push_back(lclm(g, b));
      }
    }
    tuples = std::move(longer);
  }
  if (mirrored) {
    std::transform(tuples.begin(), tuples.end(), tuples.begin(), opposite);
  }
  std::vector<Index> order(tuples.size());
  std::iota(order.begin(), order.end(), 0);
  sortPolling(order, [&](Index a, Index b) { return tuples[a] < tuples[b]; });
  std::vector<Index> position(order.size());
  for (Index i = 0; i < std::ssize(order); ++i) {
    position[order[i]] = i;
  }

  HasseDiagram diagram;
  for (const Index tuple : order) {
    pollInterrupt();
    diagram.divisors.push_back(std::move(tuples[tuple]));
    const Index firstCover = std::ssize(diagram.covers);
    Index weight = 1;
    for (const PartDiagram& part : parts) {
      const Index digit = tuple / weight % std::ssize(part.divisors);
      for (const Index above : part.above[digit]) {
        diagram.covers.emplace_back(position[tuple], position[tuple + (above - digit) * weight]);
      }
      weight *= std::ssize(part.divisors);
    }
    std::sort(diagram.covers.begin() + firstCover, diagram.covers.end());
  }
  return diagram;
}

}  // namespace skewcodes
