// The maps that keep the Hamming weight and send linear codes to linear codes.
#pragma once

#include <numeric>

#include "field/matrix.hpp"
#include "support/workers.hpp"

namespace skewcodes {

enum class Equivalence { permutation, monomial, semilinear };

// Entry i of a word goes to the position targets[i], as scalars[i] * frobenius(entry).
struct CodeMap {
  // The identity.
  CodeMap(const Field& field, Index n) : targets(n), scalars(field, n) {
    std::iota(targets.begin(), targets.end(), 0);
    for (Index i = 0; i < n; ++i) {
      field.copy(scalars.data(i), field.one());
    }
  }

  static CodeMap scalar(const Element& c, Index n) {
    CodeMap map(c.field(), n);
    map.scalars = map.scalars.scaled(c);
    return map;
  }

  [[nodiscard]] Index length() const { return scalars.size(); }

  void send(Index source, Index target, const Element& scalar) {
    targets[source] = target;
    scalars.set(source, scalar);
  }

  [[nodiscard]] Vector apply(const Vector& word) const {
    const Vector scaled = word.conjugated(frobenius).timesEntries(scalars);
    Vector moved(word.field(), length());
    for (Index i = 0; i < length(); ++i) {
      word.field().copy(moved.data(targets[i]), scaled.data(i));
    }
    return moved;
  }

  // The reduced echelon basis of the image of a code.
  [[nodiscard]] Matrix image(Matrix basis) const {
    for (Vector& row : basis) {
      pollInterrupt();
      row = apply(row);
    }
    reduceToBasis(basis);
    return basis;
  }

  [[nodiscard]] CodeMap then(const CodeMap& next) const {
    CodeMap both = *this;
    both.frobenius = scalars.field().compose(frobenius, next.frobenius);
    for (Index i = 0; i < length(); ++i) {
      both.send(i, next.targets[targets[i]],
                next.scalars[targets[i]] * scalars[i].frobenius(next.frobenius));
    }
    return both;
  }

  [[nodiscard]] CodeMap inverse() const {
    CodeMap back = *this;
    back.frobenius = frobenius == 0 ? 0 : scalars.field().degree() - frobenius;
    for (Index i = 0; i < length(); ++i) {
      back.send(targets[i], i, scalars[i].inverse().frobenius(back.frobenius));
    }
    return back;
  }

  // If this map sends C to D, the result sends the dual of C to that of D.
  [[nodiscard]] CodeMap onDuals() const {
    CodeMap dual = *this;
    for (Index i = 0; i < length(); ++i) {
      dual.scalars.set(i, scalars[i].inverse());
    }
    return dual;
  }

  std::vector<Index> targets;
  Vector scalars;
  int frobenius = 0;
};

// Equivalent codes have the same image under their maps `toCanonical`.
struct Labelling {
  CodeMap toCanonical;
  std::vector<CodeMap> generators;  // Of the automorphism group of the code itself.
  Integer groupOrder;

  // The labelling of the dual code.
  [[nodiscard]] Labelling onDuals() const {
    Labelling dual{toCanonical.onDuals(), {}, groupOrder};
    for (const CodeMap& generator : generators) {
      dual.generators.push_back(generator.onDuals());
    }
    return dual;
  }
};

}  // namespace skewcodes
