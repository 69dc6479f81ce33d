#include "tree/part_steps.hpp"

#include <bit>

#include "ring/centre.hpp"
#include "ring/division.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

bool has(Pivots pivots, int i) { return (pivots >> i & 1U) != 0; }

}  // namespace

PartSteps::PartSteps(const EmbeddedPart& part, Index n)
    : rank_(static_cast<int>(part.type().rank())),
      exponent_(part.type().exponent()),
      unit_(part.type().factorDegree()),
      prime_(part.wholeCode().field().characteristic().get_si()),
      digits_(unit_ * part.wholeCode().ring().fixedField().degree()),
      steps_(Index{1} << rank_),
      sizes_((exponent_ + 1) << rank_, 1) {
  for (Pivots before = 0; before < steps_.size(); ++before) {
    for (Pivots after = 1; after < steps_.size(); ++after) {
      if ((before & ~after) == 0) {
        addStep(before, after);
      }
    }
  }
  for (Index depth = exponent_ - 1; depth >= 0; --depth) {
    for (Pivots pivots = 0; pivots < steps_.size(); ++pivots) {
      Index& size = sizes_[(depth << rank_) + pivots];
      for (const Step& step : steps_[pivots]) {
        size = cappedSum(size, cappedProduct(step.count, subtreeSize(step.after, depth + 1)));
      }
    }
  }
  const PartLattice& lattice = part.lattice();
  const Polynomial& t = part.type().prime;
  for (int column = 0; column < rank_; ++column) {
    Polynomial height = Polynomial::one(t.ring());
    for (Index h = 0; h < exponent_; ++h, height = t * height) {
      pollInterrupt();
      for (Index digit = 0; digit < digits_; ++digit) {
        Coordinates row(column + 1, Polynomial(t.ring()));
        row[column] = lattice.chainRing().residue(power(prime_, digit)) * height;
        words_.push_back(part.embed(lattice.element(row)).word(n));
      }
    }
  }
}

// The new pivots are those of an echelon form, and the old rows are free in every other column.
void PartSteps::addStep(Pivots before, Pivots after) {
  Step step{before, after, {}, 1};
  for (int row = 0; row < rank_; ++row) {
    for (int column = has(before, row) ? 0 : row; column < rank_ && has(after, row); ++column) {
      if (!has(after, column)) {
        step.freeEntries.push_back({row, column});
      }
    }
  }
  for (Index i = 0; i < std::ssize(step.freeEntries) * digits_; ++i) {
    step.count = cappedProduct(step.count, prime_);
  }
  steps_[before].push_back(std::move(step));
}

PartPath::PartPath(const PartSteps& part, const ShortRing& ring, Index n)
    : part_(part), ring_(ring), n_(n), nodes_(part.exponent() + 1), words_(part.rank()) {}

// A digit is its own byte in every packing.
void PartPath::add(ShortPolynomial& sum, const Term& term, Index height) const {
  const ByteTables& tables = ring_.tables();
  addMappedBytes(tables.layout, sum.data(),
                 part_.word(term.entry.column, height, term.digit).padded(), n_,
                 tables.map(term.value, 0));
}

void PartPath::findSums(Index depth) {
  Node& node = nodes_[depth];
  node.sums.assign(part_.rank(), {});
  for (Index l = 1; l <= depth; ++l) {
    for (const Term& term : nodes_[l].terms) {
      add(node.sums[term.entry.row], term, part_.exponent() - 2 - depth + l);
    }
  }
  node.hasSums = true;
}

std::span<ShortPolynomial> PartPath::enter(Index depth, const Step& step, Index number) {
  if (!nodes_[depth].hasSums) {
    findSums(depth);
  }
  Node& child = nodes_[depth + 1];
  child.hasSums = false;
  child.terms.clear();
  const Index prime = part_.prime();
  for (const Step::Entry& entry : step.freeEntries) {
    for (Index digit = 0; digit < part_.digits(); ++digit) {
      const Index rest = prime == 2 ? number >> 1 : number / prime;
      if (const Index value = number - rest * prime; value != 0) {
        child.terms.push_back({entry, digit, static_cast<Byte>(value)});
      }
      number = rest;
    }
  }
  for (int row = 0; row < part_.rank(); ++row) {
    if (has(step.after & ~step.before, row)) {
      child.terms.push_back({{row, row}, 0, 1});
    }
  }
  std::size_t count = 0;
  for (int row = 0; row < part_.rank(); ++row) {
    if (has(step.after, row)) {
      ShortPolynomial& word = words_[count++] = nodes_[depth].sums[row];
      for (const Term& term : child.terms) {
        if (term.entry.row == row) {
          add(word, term, part_.exponent() - 1);
        }
      }
      word.findDegree(n_ - 1);
    }
  }
  return {words_.data(), count};
}

}  // namespace skewcodes
