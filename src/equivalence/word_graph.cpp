#include "equivalence/word_graph.hpp"

#include <map>

#include "equivalence/graph.hpp"
#include "equivalence/spanning_words.hpp"
#include "support/errors.hpp"

namespace skewcodes {
namespace {

void requireSmallGraph(const Integer& entries) {
  if (entries > maxGraphEntries) {
    throw UserError("equivalence would need a graph for more than ", maxGraphEntries,
                    " entries of light words");
  }
}

// The powers of the first root of unity that has the given order.
std::vector<Element> rootsOfUnity(const Field& field, Index order) {
  for (Integer number = 1;; ++number) {
    pollInterrupt();
    const Element root = Element::fromNumber(field, number).power((field.size() - 1) / order);
    std::vector<Element> powers{Element::one(field)};
    for (Element next = root; !next.isOne(); next = next * root) {
      powers.push_back(next);
    }
    if (std::ssize(powers) == order) {
      return powers;
    }
  }
}

// Let z generate the m scalars. The point i * m + j stands for z^j at position i. An arrow, which
// is a path with two colours, leads from each point to its multiple by z. So an automorphism of
// the graph moves the positions and multiplies each by a scalar.
//
// An entry of a word is z^j times the least element of its coset. The word is joined to that point
// through a vertex whose colour is the coset. So the automorphism also maps words to words.
class WordGraph {
 public:
  WordGraph(const Field& field, const std::vector<Index>& colours, Index scalarCount)
      : field_(&field),
        n_(std::ssize(colours)),
        m_(scalarCount),
        scalars_(rootsOfUnity(field, scalarCount)),
        nextColour_(*std::max_element(colours.begin(), colours.end()) + 1) {
    for (const Index colour : colours) {
      graph_.addVertices(m_, colour);
    }
    const Index tails = graph_.addVertices(n_ * m_, nextColour_++);
    const Index heads = graph_.addVertices(n_ * m_, nextColour_++);
    for (Index point = 0; point < n_ * m_; ++point) {
      graph_.addEdge(point, tails + point);
      graph_.addEdge(tails + point, heads + point);
      graph_.addEdge(heads + point, point - point % m_ + (point + 1) % m_);
    }
  }

  // Of each line it takes only the multiples that have a scalar as a distinguished entry.
  void addClass(const Matrix& lines) {
    for (const Vector& line : lines) {
      pollInterrupt();
      std::vector<Element> values;
      for (Index i = 0; i < n_; ++i) {
        if (!line.isZeroAt(i)) {
          values.push_back(line[i]);
        }
      }
      for (const Element& value : distinguishedValues(values, m_)) {
        requireSmallGraph(entryCount_ += std::ssize(values) * m_);
        addMultiples(line.scaled(value.inverse()));
      }
    }
    ++nextColour_;
  }

  // Call it once.
  Labelling label() {
    for (auto& [least, entries] : entriesByCoset_) {
      joinCoset(entries);
    }
    entriesByCoset_.clear();
    const GraphLabelling found = graph_.label(n_ * m_);
    // The first point of each position gives that position its place, and becomes the entry 1.
    Labelling labelling{{*field_, n_}, {}, found.groupOrder};
    std::vector<bool> isPlaced(n_);
    Index place = 0;
    for (const Index point : found.order) {
      if (!isPlaced[point / m_]) {
        isPlaced[point / m_] = true;
        labelling.toCanonical.send(point / m_, place++, scalars_[point % m_].inverse());
      }
    }
    for (const std::vector<int>& images : found.generators) {
      CodeMap& generator = labelling.generators.emplace_back(*field_, n_);
      for (Index i = 0; i < n_; ++i) {
        generator.send(i, images[i * m_] / m_, scalars_[images[i * m_] % m_]);
      }
    }
    return labelling;
  }

 private:
  // The vertex `multiples + j` is a word with the entry z^(j + shift) * least at the position.
  struct Entry {
    Index position;
    Index shift;
    Index multiples;
  };

  void addMultiples(const Vector& word) {
    const Index multiples = graph_.addVertices(m_, nextColour_);
    for (Index i = 0; i < n_; ++i) {
      if (!word.isZeroAt(i)) {
        const auto [least, shift] = cosetOf(word[i]);
        entriesByCoset_[least].push_back({i, shift, multiples});
      }
    }
  }

  // The least element of the coset, and the power of z that leads from there to the value.
  std::pair<Element, Index> cosetOf(const Element& value) {
    if (m_ == 1) {
      return {value, 0};
    }
    if (!cosets_.contains(value)) {
      Element least = value;
      for (const Element& scalar : scalars_) {
        least = std::min(least, scalar * value, ElementOrder());
      }
      for (Index shift = 0; shift < m_; ++shift) {
        cosets_.try_emplace(scalars_[shift] * least, least, shift);
      }
    }
    return cosets_.at(value);
  }

  void joinCoset(const std::vector<Entry>& entries) {
    std::map<Index, Index> linksAt;
    for (const auto& [position, shift, multiples] : entries) {
      pollInterrupt();
      const auto [links, isNew] = linksAt.try_emplace(position);
      if (isNew) {
        links->second = graph_.addVertices(m_, nextColour_);
        for (Index j = 0; j < m_; ++j) {
          graph_.addEdge(links->second + j, position * m_ + j);
        }
      }
      for (Index j = 0; j < m_; ++j) {
        graph_.addEdge(multiples + j, links->second + (j + shift) % m_);
      }
    }
    ++nextColour_;
  }

  const Field* field_;
  Index n_;
  Index m_;
  std::vector<Element> scalars_;
  Index nextColour_;
  Index entryCount_ = 0;
  ColouredGraph graph_;
  std::map<Element, std::pair<Element, Index>, ElementOrder> cosets_;
  std::map<Element, std::vector<Entry>, ElementOrder> entriesByCoset_;
};

}  // namespace

// Among the rarest powers y, take the first t for which the sum s of all y^t is not zero; by
// Vandermonde's determinant there is one. A common scalar cancels in y^t / s, so the least wins.
std::vector<Element> distinguishedValues(const std::vector<Element>& values, Index exponent) {
  const Field& field = values[0].field();
  if (exponent + 1 == field.size()) {
    return {values[0]};
  }
  struct Candidate {
    Element value;
    Element term;
    Index count;
  };
  const Integer bigExponent = exponent;
  std::map<Element, Candidate, ElementOrder> byPower;
  for (const Element& value : values) {
    const Element y = exponent == 1 ? value : value.power(bigExponent);
    ++byPower.try_emplace(y, Candidate{value, Element::one(field), 0}).first->second.count;
  }
  Index rarest = std::ssize(values);
  for (const auto& [y, candidate] : byPower) {
    rarest = std::min(rarest, candidate.count);
  }
  std::erase_if(byPower, [&](const auto& entry) { return entry.second.count > rarest; });

  Element sum(field);
  while (sum.isZero()) {
    pollInterrupt();
    for (auto& [y, candidate] : byPower) {
      candidate.term = candidate.term * y;
      sum = sum + candidate.term;
    }
  }
  const Element inverse = sum.inverse();
  std::map<Element, std::vector<Element>, ElementOrder> byQuotient;
  for (const auto& [y, candidate] : byPower) {
    byQuotient[candidate.term * inverse].push_back(candidate.value);
  }
  return byQuotient.begin()->second;
}

Labelling labelByWords(const std::vector<Matrix>& classes, const std::vector<Index>& colours,
                       Index scalarCount) {
  Integer entries;
  for (const Matrix& lines : classes) {
    entries += std::ssize(lines) * lines[0].weight();
  }
  requireSmallGraph(entries * scalarCount);
  WordGraph graph(classes[0][0].field(), colours, scalarCount);
  for (const Matrix& lines : classes) {
    graph.addClass(lines);
  }
  return graph.label();
}

}  // namespace skewcodes
