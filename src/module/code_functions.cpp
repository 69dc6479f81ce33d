// Kernel functions for circulants, linear algebra, distances and decoding.
#include "codes/evaluation_code.hpp"
#include "distance/minimum_distance.hpp"
#include "distance/weights.hpp"

#include "module/lists.hpp"

namespace skewcodes::module {
namespace {

Obj circulantRows(Obj f, Obj n, Obj a) {
  const GapRing ring(f);
  const Circulant circulant(ring.polynomial(f), indexOf(n), ring.scalar(a));
  return writeCirculant(ring, circulant, indexOf(n));
}

Obj applyFrobenius(Obj f, Obj exponent) {
  const GapRing ring(f);
  return ring.wrap(
      ring.polynomial(f).coefficients().conjugated(static_cast<int>(indexOf(exponent))));
}

Obj echelonBasis(Obj like, Obj rows, Obj n) {
  const GapRing ring(like);
  Matrix basis = ring.rows(rows, indexOf(n));
  reduceToBasis(basis);
  return ring.wrap(basis);
}

Obj complement(Obj like, Obj rows, Obj n) {
  const GapRing ring(like);
  return ring.wrap(orthogonalComplement(ring.field(), ring.rows(rows, indexOf(n)), indexOf(n)));
}

Obj combine(Obj coefficients, Obj rows, Obj n) {
  const GapRing ring(coefficients);
  return ring.wrap(combination(ring.polynomial(coefficients).coefficients(),
                               ring.rows(rows, indexOf(n)), indexOf(n)));
}

Obj solve(Obj word, Obj rows, Obj n) {
  const GapRing ring(word);
  RowSolver solver(ring.field(), indexOf(n), LEN_PLIST(rows));
  for (const Vector& row : ring.rows(rows, indexOf(n))) {
    solver.add(row);
  }
  return ring.wrap(solver.solve(ring.word(word, indexOf(n))));
}

Obj dotProduct(Obj u, Obj v) {
  const GapRing ring(u);
  return ring.wrap(dot(ring.polynomial(u).coefficients(), ring.polynomial(v).coefficients()));
}

// A code is rec(zero, length, period, generators). The generators are rows, or one polynomial
// that stands for its multiples.
LinearCode codeOf(const GapRing& ring, Obj code) {
  const Index n = indexOf(component(code, "length"));
  const Index period = indexOf(component(code, "period"));
  Obj generators = component(code, "generators");
  if (isPolynomial(generators)) {
    return {multiplesOf(ring.polynomial(generators), n), period};
  }
  return linearCode(ring.field(), ring.rows(generators, n), n, period);
}

// With checks, only words count that fail one of them. The result goes into `bounds`. An
// interrupt returns false, so that GAP can store what was proved before it raises the error.
Obj distance(Obj code, Obj checks, Obj bounds, Obj milliseconds, Obj threads) {
  const GapRing ring(component(code, "zero"));
  LinearCode linear = codeOf(ring, code);
  ensure(linear.form.dimension() > 0, "the code has a nonzero word");
  DistanceOptions options;
  options.threads = static_cast<int>(indexOf(threads));
  options.knownLowerBound = indexOf(component(bounds, "lower"));
  if (milliseconds != Fail) {
    options.seconds = static_cast<double>(indexOf(milliseconds)) / 1000;
  }
  if (checks != Fail) {
    // A shift that was merely noticed need not preserve the words that pass the checks.
    linear.period = indexOf(component(code, "period"));
    options.filter = [rows = ring.rows(checks, linear.form.length())](const Vector& word) {
      return std::any_of(rows.begin(), rows.end(),
                         [&](const Vector& row) { return !dot(row, word).isZero(); });
    };
  }
  DistanceSearch search(std::move(linear), std::move(options));
  bool wasInterrupted = false;
  try {
    search.run();
  } catch (const Interrupted&) {
    wasInterrupted = true;
    ClearError();
  }
  setComponent(bounds, "lower", toGap(search.lowerBound()));
  if (search.lightestWord() && search.upperBound() <= indexOf(component(bounds, "upper"))) {
    setComponent(bounds, "upper", toGap(search.upperBound()));
    setComponent(bounds, "word", ring.wrap(search.lightestWord()));
  }
  return toGap(!wasInterrupted);
}

Obj raiseInterrupt() { throw Interrupted(); }

Obj weights(Obj code, Obj threads) {
  const GapRing ring(component(code, "zero"));
  return listToGap(weightDistribution(codeOf(ring, code), static_cast<int>(indexOf(threads))),
                   [](const Integer& count) { return toGap(count); });
}

Obj evaluationMatrix(Obj like, Obj points, Obj k) {
  const GapRing ring(like);
  return ring.wrap(evaluationRows(ring.ring(), pointsOf(ring, points), indexOf(k)));
}

Obj decode(Obj points, Obj k, Obj word) {
  const GapRing ring(word);
  const std::vector<Point> list = pointsOf(ring, points);
  return ring.wrap(
      decodeEvaluations(ring.ring(), list, indexOf(k), ring.word(word, std::ssize(list))));
}

Obj rank(Obj word) {
  const Polynomial entries = polynomialOf(word);
  return toGap(rankWeight(entries.ring(), entries.coefficients()));
}

Obj conjugates(Obj c) {
  const GapRing ring(c);
  return ring.wrap(
      powerValues(ring.ring(), {ring.scalar(c), Element::one(ring.field())}, ring.ring().order()));
}

Obj dualNormal(Obj alpha) {
  const GapRing ring(alpha);
  return ring.wrap(dualOfNormalElement(ring.ring(), ring.scalar(alpha)));
}

}  // namespace

KernelFunctions codeFunctions() {
  return {exported<circulantRows>("CirculantRows"),
          exported<applyFrobenius>("ApplyFrobenius"),
          exported<echelonBasis>("EchelonBasis"),
          exported<complement>("Complement"),
          exported<combine>("Combination"),
          exported<solve>("Solve"),
          exported<dotProduct>("Dot"),
          exported<distance>("Distance"),
          exported<raiseInterrupt>("RaiseInterrupt"),
          exported<weights>("Weights"),
          exported<evaluationMatrix>("EvaluationRows"),
          exported<decode>("DecodeEvaluations"),
          exported<rank>("RankWeight"),
          exported<conjugates>("Conjugates"),
          exported<dualNormal>("DualNormalElement")};
}

}  // namespace skewcodes::module
