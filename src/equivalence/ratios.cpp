// Over a large field, the ratios of entries in the light words fix the scalar of each position,
// once one position, the anchor, is chosen. What they leave open is a root of unity of small order,
// and that is left to the graph.
#include <map>

#include "equivalence/lines.hpp"
#include "equivalence/spanning_words.hpp"
#include "equivalence/word_graph.hpp"
#include "support/errors.hpp"
#include "support/progress.hpp"

namespace skewcodes {
namespace {

// Suppose that a monomial map sends one code and its anchor to another. After both codes are
// scaled, the scalars of the map are a common one times roots of unity of this order.
struct Scaling {
  CodeMap map;
  Integer openOrder;
};

// The least order of roots of unity by which all the values differ, as a multiple of `known`.
Integer orderOfRatios(const std::vector<Element>& values, const Integer& known) {
  Integer order = known;
  const auto agrees = [&](const Element& c) { return (c / values[0]).power(order).isOne(); };
  while (!std::all_of(values.begin(), values.end(), agrees)) {
    order += known;
  }
  return order;
}

// Each round scales the positions that share a word with those of the round before.
Scaling scalingFrom(const std::vector<Matrix>& classes, Index anchor) {
  const Field& field = classes[0][0].field();
  const Index n = classes[0][0].size();
  Scaling scaling{{field, n}, 1};
  std::vector<bool> isScaled(n);
  isScaled[anchor] = true;
  for (std::vector<Index> latest{anchor}; !latest.empty();) {
    std::map<Index, std::vector<Element>> ratios;
    for (const Matrix& lines : classes) {
      for (const Vector& word : lines) {
        pollInterrupt();
        std::vector<Element> scaled;
        for (const Index i : latest) {
          if (!word.isZeroAt(i)) {
            scaled.push_back(word[i] * scaling.map.scalars[i]);
          }
        }
        if (scaled.empty()) {
          continue;
        }
        for (const Element& entry : distinguishedValues(scaled, scaling.openOrder.get_si())) {
          const Vector multiple = word.scaled(entry.inverse());
          for (Index j = 0; j < n; ++j) {
            if (!isScaled[j] && !word.isZeroAt(j)) {
              ratios[j].push_back(multiple[j]);
            }
          }
        }
      }
    }
    latest.clear();
    const Integer known = scaling.openOrder;
    for (const auto& [j, values] : ratios) {
      const std::vector<Element> picked = distinguishedValues(values, known.get_si());
      scaling.map.scalars.set(j, picked[0].inverse());
      scaling.openOrder = lcm(scaling.openOrder, orderOfRatios(picked, known));
      isScaled[j] = true;
      latest.push_back(j);
    }
    if (scaling.openOrder > maxGraphEntries) {
      throw UserError("equivalence would need a graph for ", scaling.openOrder, " scalars");
    }
  }
  ensure(std::count(isScaled.begin(), isScaled.end(), true) == n, "the words connect the code");
  return scaling;
}

// The labelling of the code with its anchor, which comes first in the canonical code. The scalar
// multiples of the identity count in the order, but are not among the generators.
Labelling labelWithAnchor(std::vector<Matrix> classes, std::vector<Index> colours, Index anchor) {
  const auto [scaling, openOrder] = scalingFrom(classes, anchor);
  for (Matrix& lines : classes) {
    for (Vector& word : lines) {
      word = word.timesEntries(scaling.scalars);
    }
  }
  colours[anchor] = 0;
  Labelling labelling = labelByWords(classes, colours, openOrder.get_si());
  labelling.toCanonical = scaling.then(labelling.toCanonical);
  for (CodeMap& generator : labelling.generators) {
    generator = scaling.then(generator).then(scaling.inverse());
  }
  labelling.groupOrder *= (scaling.scalars.field().size() - 1) / openOrder;
  return labelling;
}

std::vector<Index> orbitOf(Index position, const std::vector<CodeMap>& generators) {
  std::vector<Index> orbit{position};
  std::vector<bool> isSeen(generators[0].length());
  isSeen[position] = true;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    for (const CodeMap& generator : generators) {
      if (const Index image = generator.targets[orbit[i]]; !isSeen[image]) {
        isSeen[image] = true;
        orbit.push_back(image);
      }
    }
  }
  return orbit;
}

}  // namespace

// The least form over all anchors is the canonical one. Two anchors with equal forms give an
// automorphism, and these together with the stabilizer of the first anchor generate the group.
Labelling labelByRatios(const std::vector<Matrix>& classes, const std::vector<Index>& colours) {
  const Field& field = classes[0][0].field();
  const Index n = std::ssize(colours);
  Span span;
  for (const Matrix& lines : classes) {
    span.add(lines, n);
  }
  std::vector<CodeMap> generators{CodeMap::scalar(Element::generator(field), n)};
  Integer stabilizerOrder;
  std::map<Matrix, CodeMap> forms;
  const Index colour = *std::min_element(colours.begin(), colours.end());
  Index first = n;
  ProgressLine progress;
  for (Index anchor = 0; anchor < n; ++anchor) {
    progress.update([&] { return text("equivalence: position ", anchor + 1, " of ", n); });
    const std::vector<Index> orbit = orbitOf(anchor, generators);
    if (colours[anchor] != colour || *std::min_element(orbit.begin(), orbit.end()) < anchor) {
      continue;
    }
    const Labelling labelling = labelWithAnchor(classes, colours, anchor);
    if (first == n) {
      first = anchor;
      stabilizerOrder = labelling.groupOrder;
      generators.insert(generators.end(), labelling.generators.begin(), labelling.generators.end());
    }
    const CodeMap& map = labelling.toCanonical;
    if (const auto [known, isNew] = forms.try_emplace(map.image(span.basis()), map); !isNew) {
      generators.push_back(map.then(known->second.inverse()));
    }
  }
  const Integer groupOrder = stabilizerOrder * orbitOf(first, generators).size();
  return {forms.begin()->second, std::move(generators), groupOrder};
}

}  // namespace skewcodes
