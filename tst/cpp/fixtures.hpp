// Fields, rings and slow, obviously right algorithms for the tests.
#pragma once

#include <gtest/gtest.h>

#include <functional>

#include "codes/systematic.hpp"
#include "ring/polynomial.hpp"
#include "support/errors.hpp"

namespace skewcodes {

// FLINT's Conway polynomial. Above 65536, p is a Fermat or Mersenne prime and the degree 1 or 2.
FieldSpec specOf(const Integer& p, int degree);
const Field& gf(const Integer& p, int degree);
const Field& gf(Index q);

// Every back end and every packing of bytes, and small fields on the back ends of large ones.
std::vector<const Field*> allFields();

void forEachVectorTarget(const std::function<void()>& test);

std::string describe(const Ring& ring);

Polynomial randomMonic(const Ring& ring, Index degree, Random& source);
Element randomUnit(const Field& field, Random& source);

// Coefficients are logarithms to the base t, or -1 for zero.
Polynomial fromLogs(const Ring& ring, const std::vector<Index>& logs);

// Calls `visit` on every vector of the length.
void forEachVector(const Field& field, Index length,
                   const std::function<void(const Vector&)>& visit);

// By trial division, in rising order.
std::vector<Polynomial> divisorsByTrial(const Polynomial& f);

// By encoding every message.
std::vector<Integer> weightsOfAllWords(const SystematicForm& form);
Index leastWeight(const std::vector<Integer>& weights);

void PrintTo(const Vector& row, std::ostream* out);
void PrintTo(const Polynomial& f, std::ostream* out);

}  // namespace skewcodes
