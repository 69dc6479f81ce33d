#include "divisors/part_lattice.hpp"

#include "divisors/splitting.hpp"
#include "ring/centre.hpp"
#include "ring/euclid.hpp"
#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {

PartLattice::PartLattice(const Polynomial& f, const PrimaryPart& part)
    : f_(&f),
      chainRing_(f.ring(), part),
      submodules_(part.layers, part.residueSize(f.ring())),
      length_(part.length()) {}

const Polynomial& PartLattice::top() const {
  return top_.get([&] { return primaryDivisor(*f_, part()); });
}

Grade PartLattice::complement(Grade length) const {
  return length ? Grade(length_ - *length) : length;
}

Integer PartLattice::count(Grade length) const {
  if (isChain()) {
    return !length ? length_ + 1 : Index{*length >= 0 && *length <= length_};
  }
  return submodules_.count(complement(length));
}

// Submodules rise where divisors fall. The numbers are mirrored so that 1 comes first.
Polynomial PartLattice::at(Grade length, const Integer& index) const {
  if (isChain()) {
    return gcrd(top(), power(radical(f_->ring(), part()), length.value_or(index.get_si())));
  }
  const Integer mirrored = count(length) - 1 - index;
  return divisorOf(chainRing_.rowsOf(submodules_.at(complement(length), mirrored)));
}

Integer PartLattice::indexOf(Grade length, const Polynomial& divisor) const {
  if (isChain()) {
    return length ? 0 : divisor.degree() / part().factorDegree();
  }
  std::vector<Coordinates> rows;
  Random source(4);
  for (Polynomial reached = top(); reached.degree() > divisor.degree();) {
    const Polynomial image = randomImage(basis().projector, divisor, source);
    if (Polynomial next = gcrd(reached, image); next.degree() < reached.degree()) {
      reached = std::move(next);
      rows.push_back(coordinatesOf(image));
    }
  }
  const HermiteForm form = chainRing_.formOf(std::move(rows));
  return count(length) - 1 - submodules_.indexOf(complement(length), form);
}

std::vector<Polynomial> PartLattice::list(Grade length) const {
  std::vector<Polynomial> divisors;
  const Integer total = count(length);
  for (Integer index = 0; index < total; ++index) {
    pollInterrupt();
    divisors.push_back(at(length, index));
  }
  return divisors;
}

Polynomial PartLattice::element(const Coordinates& row) const {
  Polynomial sum(f_->ring());
  for (std::size_t j = 0; j < row.size(); ++j) {
    sum.addProduct(fromCentre(f_->ring(), row[j]), summands()[j]);
  }
  return rightRemainder(std::move(sum), top());
}

Polynomial PartLattice::divisorOf(const std::vector<Coordinates>& rows) const {
  Polynomial divisor = top();
  for (const Coordinates& row : rows) {
    divisor = gcrd(std::move(divisor), element(row));
  }
  return divisor;
}

// A uniform element of projector * Rg/Rf.
Polynomial PartLattice::randomImage(const Polynomial& projector, const Polynomial& g,
                                    Random& source) const {
  pollInterrupt();
  const Polynomial t = Polynomial::randomBelow(g.ring(), top().degree() - g.degree(), source);
  return rightRemainder(projector * (t * g), top());
}

// A random element that P^length kills extends the direct sum at least half of the time.
const PartLattice::Basis& PartLattice::basis() const {
  return basis_.get([&] {
    const Ring& ring = f_->ring();
    Basis result{ring.order() == 1 ? Polynomial::one(ring)
                                   : rankOneElement(ring, part().prime, part().exponent()),
                 {}};
    Random source(3);
    Polynomial reached = top();
    for (Index j = 0; j < part().rank(); ++j) {
      const Index length = part().summandLength(j);
      const Polynomial killed =
          divideLeft(top(), gcld(top(), power(radical(ring, part()), length))).quotient;
      while (std::ssize(result.summands) == j) {
        Polynomial image = randomImage(result.projector, killed, source);
        Polynomial next = gcrd(reached, image);
        if (reached.degree() - next.degree() == length * part().factorDegree()) {
          reached = std::move(next);
          result.summands.push_back(std::move(image));
        }
      }
    }
    return result;
  });
}

Coordinates PartLattice::coordinatesOf(const Polynomial& image) const {
  const Ring& ring = f_->ring();
  const Index degree = top().degree();
  const Subfield& fixedField = ring.fixedField();
  const RowSolver& solver = solver_.get([&] {
    requireMemory(static_cast<double>(degree * degree * (ring.order() + 1)) *
                      static_cast<double>(ring.field().elementSize()),
                  "finding the position of a divisor");
    RowSolver rows(ring.field(), degree * ring.order(), degree);
    for (Index j = 0; j < part().rank(); ++j) {
      Polynomial multiple = summands()[j];
      for (Index i = 0; i < part().summandLength(j) * part().factorDegree(); ++i) {
        rows.add(fixedField.withConjugates(multiple.word(degree)));
        multiple = rightRemainder(multiple.shifted(ring.order()), top());
      }
    }
    return rows;
  });
  const Vector solution = solver.solve(fixedField.withConjugates(image.word(degree))).value();
  Coordinates row;
  for (Index j = 0, start = 0; j < part().rank(); ++j) {
    const Index size = part().summandLength(j) * part().factorDegree();
    row.emplace_back(ring.commutative(), solution.slice(start, size));
    start += size;
  }
  return row;
}

}  // namespace skewcodes
