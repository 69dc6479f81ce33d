// The columns are allowed one by one. Throughout, the table holds for each syndrome the least
// number of allowed columns that combine to it. A new column h can only improve a syndrome s to
// one more than the least entry on the line s + F*h. So a column costs one pass over the table,
// whatever the size of the field, and the columns that are unit vectors cost none.
#include "cosets/coset_table.hpp"

#include <numeric>

#include "support/errors.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

constexpr Byte unreached = 254;
constexpr Index entriesPerTask = Index{1} << 18;

Byte oneMore(Byte weight) { return std::min<Byte>(unreached, weight + 1); }

Matrix columnsOf(const Matrix& rows) {
  ensure(!rows.empty(), "the code has a check");
  Matrix columns(rows[0].size(), Vector(rows[0].field(), std::ssize(rows)));
  for (Index i = 0; i < std::ssize(rows); ++i) {
    for (Index j = 0; j < rows[i].size(); ++j) {
      columns[j].set(i, rows[i][j]);
    }
  }
  return columns;
}

// A power of q. A pass works on blocks of this many entries, through q permutations of a block
// that should stay in the cache.
Index blockSize(Index q, Index tableSize) {
  Index block = 1;
  while (block * block * q <= tableSize / q && (block * q * q <= 8192 || block * q <= 1024)) {
    block *= q;
  }
  return block;
}

}  // namespace

CosetTable::CosetTable(const Matrix& checks, int threads, Index enough)
    : columns_(columnsOf(checks)) {
  const Integer size = power(field().size(), std::min<Index>(redundancy(), 200));
  requireMemory(bitLength(size) > 200 ? 1e60 : size.get_d() + 16 * field().size().get_d(),
                text("a table of ", field().size(), "^", redundancy(), " cosets"));
  p_ = field().characteristic().get_si();
  q_ = field().size().get_si();
  weights_.resize(size.get_si());
  const std::vector<bool> isAllowed = startFromUnitColumns();
  ProgressLine progress;
  for (Index position = 0; position < length(); ++position) {
    const auto tick = [&] {
      progress.update([&] { return text("cosets: column ", position + 1, " of ", length()); });
    };
    if (isAllowed[position] || columns_[position].isZero()) {
      continue;
    }
    if (enough > 0 && greatestWeight() <= enough) {
      return;
    }
    tick();
    allowColumn(position, size > 4 * entriesPerTask ? threads : 0, tick);
  }
}

Index CosetTable::greatestWeight() const {
  return std::accumulate(weights_.begin(), weights_.end(), Byte{0},
                         [](Byte a, Byte b) { return a > b ? a : b; });
}

Index CosetTable::sumByDigits(Index syndrome, Index other) const {
  Index result = syndrome + other;
  for (Index place = p_; syndrome > 0 && other > 0; place *= p_) {
    if (syndrome % p_ + other % p_ >= p_) {
      result -= place;
    }
    syndrome /= p_;
    other /= p_;
  }
  return result;
}

// The number of an element is its list of coordinates over the prime field, so sums do the rest.
std::vector<Index> CosetTable::syndromesAt(Index position) const {
  std::vector<Index> syndromes(q_);
  for (Index place = 1; place < q_; place *= p_) {
    const Vector multiple = columns_[position].scaled(Element::fromNumber(field(), place));
    Index step = 0;
    for (Index i = redundancy() - 1; i >= 0; --i) {
      step = step * q_ + multiple[i].number().get_si();
    }
    for (Index c = place; c < place * p_; ++c) {
      syndromes[c] = sum(syndromes[c - place], step);
    }
  }
  return syndromes;
}

// Returns which columns these are.
std::vector<bool> CosetTable::startFromUnitColumns() {
  std::vector<bool> isUnit(length());
  std::vector<bool> hasUnit(redundancy());
  for (Index position = 0; position < length(); ++position) {
    if (columns_[position].weight() == 1) {
      isUnit[position] = true;
      hasUnit[columns_[position].firstNonzero()] = true;
    }
  }
  Index place = 1;
  for (const bool isReached : hasUnit) {
    for (Index digit = 1; digit < q_; ++digit) {
      pollInterrupt();
      std::transform(weights_.begin(), weights_.begin() + place, weights_.begin() + digit * place,
                     [isReached](Byte weight) { return isReached ? oneMore(weight) : unreached; });
    }
    place *= q_;
  }
  return isUnit;
}

// Adding a multiple of the column moves a block as a whole and permutes its entries. A bundle is
// the set of blocks that the lines through one block meet. Different bundles share no entry.
void CosetTable::allowColumn(Index position, int threads, const std::function<void()>& tick) {
  const std::vector<Index> steps = syndromesAt(position);
  const Index block = blockSize(q_, std::ssize(weights_));
  std::vector<std::uint16_t> moves;
  for (const Index step : steps) {
    for (Index i = 0; i < block; ++i) {
      moves.push_back(static_cast<std::uint16_t>(sum(i, step % block)));
    }
  }
  // A bundle has one block whose digit at the column's highest place is zero.
  Index highest = 1;
  while (highest * q_ <= steps[1]) {
    highest *= q_;
  }
  const Index blocksPerBundle = highest < block ? 1 : q_;
  const Index bundles = std::ssize(weights_) / block / blocksPerBundle;
  const Index bundlesPerTask = ceilDiv(entriesPerTask, block * q_);
  const auto work = [&](int /*worker*/, Index task) {
    std::vector<Byte> least(block);
    std::vector<Byte*> blocks(q_);
    for (Index bundle = task * bundlesPerTask;
         bundle < std::min(bundles, (task + 1) * bundlesPerTask); ++bundle) {
      const Index below = bundle * block % highest;
      const Index start = (bundle * block - below) * blocksPerBundle + below;
      std::fill(least.begin(), least.end(), unreached);
      for (Index c = 0; c < q_; ++c) {
        blocks[c] = &weights_[sum(start, steps[c] - steps[c] % block)];
        std::transform(least.begin(), least.end(), &moves[c * block], least.begin(),
                       [entries = blocks[c]](Byte weight, Index moved) {
                         return std::min(weight, entries[moved]);
                       });
      }
      for (Index c = 0; c < q_; ++c) {
        Byte* entries = blocks[c];
        const std::uint16_t* moved = &moves[c * block];
        for (const Byte weight : least) {
          entries[*moved] = std::min<Byte>(entries[*moved], weight + 1);
          ++moved;
        }
      }
    }
    pollInterrupt();
  };
  runTasks(ceilDiv(bundles, bundlesPerTask), threads, work, tick);
}

// A column that brings the syndrome closer to zero belongs to a lightest word. One that does not
// belongs to none, and to none of the lighter cosets that follow either.
Vector CosetTable::deepHole() const {
  Index syndrome = std::max_element(weights_.begin(), weights_.end()) - weights_.begin();
  Vector word(field(), length());
  for (Index position = 0; syndrome != 0 && position < length(); ++position) {
    const std::vector<Index> steps = syndromesAt(position);
    const auto closer = std::find_if(steps.begin(), steps.end(), [&](Index step) {
      return weights_[sum(syndrome, step)] < weights_[syndrome];
    });
    if (closer != steps.end()) {
      word.set(position, -Element::fromNumber(field(), closer - steps.begin()));
      syndrome = sum(syndrome, *closer);
    }
  }
  ensure(syndrome == 0, "the weights of the cosets are exact");
  return word;
}

Index coveringRadius(Matrix checks, Index lowerBound, int threads) {
  reduceToBasis(checks);
  return CosetTable(checks, threads, lowerBound).greatestWeight();
}

Index heaviestLine(const CosetTable& table) {
  Index heaviest = 0;
  for (auto line = table.weights().begin(); line != table.weights().end();
       line += table.fieldSize()) {
    heaviest = std::max(heaviest, std::accumulate(line, line + table.fieldSize(), Index{0}));
  }
  return heaviest;
}

}  // namespace skewcodes
