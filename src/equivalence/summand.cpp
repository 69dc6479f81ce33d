#include "equivalence/summand.hpp"

#include <map>

#include "equivalence/word_graph.hpp"

namespace skewcodes {
namespace {

// Up to this size, one graph with all scalars is quicker than a small graph for each anchor.
constexpr Index largestFieldInGraph = 16;

}  // namespace

// Two positions lie in one summand if a chain of systematic rows connects them.
std::vector<std::vector<Index>> summandPositions(const SystematicForm& form) {
  std::vector<Index> parents(form.length());
  std::iota(parents.begin(), parents.end(), 0);
  const auto root = [&](Index position) {
    while (parents[position] != position) {
      position = parents[position] = parents[parents[position]];
    }
    return position;
  };
  for (Index i = 0; i < form.dimension(); ++i) {
    pollInterrupt();
    for (Index j = 0; j < std::ssize(form.redundancy); ++j) {
      if (!form.rows[i].isZeroAt(j)) {
        const Index joined = root(form.information[i]);
        parents[root(form.redundancy[j])] = joined;
      }
    }
  }
  std::vector<std::vector<Index>> summands(form.length());
  for (Index position = 0; position < form.length(); ++position) {
    summands[root(position)].push_back(position);
  }
  std::erase_if(summands, [](const std::vector<Index>& positions) { return positions.empty(); });
  return summands;
}

void addBlockPermutations(Labelling& labelling, Index start, Index blockLength, Index count) {
  const CodeMap& toCanonical = labelling.toCanonical;
  for (Index cycled = 2; cycled <= count; ++cycled) {
    labelling.groupOrder *= cycled;
    if (cycled == 2 || cycled == count) {
      pollInterrupt();
      CodeMap cycle(toCanonical.scalars.field(), toCanonical.length());
      const auto first = cycle.targets.begin() + start;
      std::rotate(first, first + blockLength, first + cycled * blockLength);
      labelling.generators.push_back(toCanonical.then(cycle).then(toCanonical.inverse()));
    }
  }
}

Summand::Summand(const LinearCode& code, bool scales, int threads)
    : field_(code.form.field),
      n_(code.form.length()),
      scales_(scales),
      isDualized_(2 * code.form.dimension() > n_) {
  if (n_ == 1) {
    bundles_.push_back({{0, Element::one(*field_)}});
    return;
  }
  Matrix basis = isDualized_ ? code.form.dual().basis() : code.form.basis();
  std::map<Vector, Index> bundleOfColumn;
  for (Index position = 0; position < n_; ++position) {
    Vector column(*field_, std::ssize(basis));
    for (Index i = 0; i < column.size(); ++i) {
      column.set(i, basis[i][position]);
    }
    const Index top = column.firstNonzero();
    const auto [entry, isNew] = bundleOfColumn.try_emplace(
        scales ? column.scaled(column[top].inverse()) : column, std::ssize(bundles_));
    std::vector<Column>& bundle = isNew ? bundles_.emplace_back() : bundles_[entry->second];
    bundle.push_back({position, column[top] / basis[top][isNew ? position : bundle[0].position]});
  }
  const Index length = std::ssize(bundles_);
  for (Vector& row : basis) {
    for (Index b = 0; b < length; ++b) {
      row.set(b, row[bundles_[b][0].position]);
    }
    row.resize(length);
  }
  if (length > 1) {
    words_ = spanningWords(
        linearCode(*field_, std::move(basis), length, length == n_ ? code.period : 1), threads);
  }
}

Labelling Summand::labelBundles(int frobenius) const {
  if (bundles_.size() == 1) {
    Labelling labelling{{*field_, 1}, {}, 1};
    if (scales_) {
      labelling.generators.push_back(CodeMap::scalar(Element::generator(*field_), 1));
      labelling.groupOrder = field_->size() - 1;
    }
    return labelling;
  }
  std::vector<Index> sizes;
  for (const std::vector<Column>& bundle : bundles_) {
    sizes.push_back(std::ssize(bundle));
  }
  std::vector<Matrix> classes = words_.classes;
  for (Matrix& wordClass : classes) {
    for (Vector& word : wordClass) {
      word = word.conjugated(frobenius);
    }
  }
  const Labelling labelling =
      scales_ && field_->size() > largestFieldInGraph
          ? labelByRatios(classes, sizes)
          : labelByWords(classes, sizes, scales_ ? field_->size().get_si() - 1 : 1);
  return words_.spanTheDual ? labelling.onDuals() : labelling;
}

Labelling Summand::label(int frobenius) const {
  const Labelling ofBundles = labelBundles(frobenius);
  const Index count = std::ssize(bundles_);
  const auto factor = [&](const Column& column) { return column.factor.frobenius(frobenius); };
  // In the canonical code the columns of a bundle are equal, and follow each other.
  std::vector<Index> starts(count + 1);
  for (Index b = 0; b < count; ++b) {
    starts[ofBundles.toCanonical.targets[b] + 1] = std::ssize(bundles_[b]);
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());

  Labelling labelling{{*field_, n_}, {}, ofBundles.groupOrder};
  for (Index b = 0; b < count; ++b) {
    Index place = starts[ofBundles.toCanonical.targets[b]];
    for (const Column& column : bundles_[b]) {
      labelling.toCanonical.send(column.position, place++,
                                 ofBundles.toCanonical.scalars[b] / factor(column));
    }
  }
  for (const CodeMap& onBundles : ofBundles.generators) {
    CodeMap& generator = labelling.generators.emplace_back(*field_, n_);
    for (Index b = 0; b < count; ++b) {
      for (Index i = 0; i < std::ssize(bundles_[b]); ++i) {
        const Column& source = bundles_[b][i];
        const Column& target = bundles_[onBundles.targets[b]][i];
        generator.send(source.position, target.position,
                       onBundles.scalars[b] * factor(target) / factor(source));
      }
    }
  }
  for (Index place = 0; place < count; ++place) {
    addBlockPermutations(labelling, starts[place], 1, starts[place + 1] - starts[place]);
  }
  return isDualized_ ? labelling.onDuals() : labelling;
}

}  // namespace skewcodes
