#include "divisors/splitting.hpp"

#include "ring/centre.hpp"
#include "ring/euclid.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// As in Cantor and Zassenhaus: singular on about half of the eigenvalues of z that lie in the
// residue field, so that its kernel is often a line.
Polynomial separator(const Polynomial& z, const Polynomial& central, const Integer& residueSize) {
  if (z.field().characteristic() != 2) {
    return powerModulo(z, residueSize / 2, central) - Polynomial::one(z.ring());
  }
  Polynomial trace = z;
  for (Index term = 2; term < bitLength(residueSize); ++term) {
    trace = rightRemainder(trace * trace, central) + z;
  }
  return trace;
}

}  // namespace

Polynomial irreducibleDivisorOfPrime(const Ring& ring, const Polynomial& prime) {
  const Polynomial central = fromCentre(ring, prime);
  const Integer residueSize = power(ring.fixedField().size(), prime.degree());
  for (Random source(1);;) {
    pollInterrupt();
    const Polynomial z = Polynomial::randomBelow(ring, central.degree(), source);
    Polynomial divisor = gcrd(central, separator(z, central, residueSize));
    if (divisor.degree() == prime.degree()) {
      return divisor;
    }
  }
}

// The cofactor in P^e of a product of e irreducibles whose kernel modulo P is still a line.
Polynomial rankOneElement(const Ring& ring, const Polynomial& prime, Index exponent) {
  const Polynomial central = fromCentre(ring, prime);
  const auto hasLineAsKernel = [&](const Polynomial& w) {
    return gcrd(central, w).degree() == prime.degree();
  };
  const Polynomial first = irreducibleDivisorOfPrime(ring, prime);
  Polynomial factor = first;
  Polynomial cofactor = exactRightQuotient(central, factor);
  Polynomial chainModulo = factor;
  Polynomial result = cofactor;
  Random source(2);
  for (Index length = 1; length < exponent; ++length) {
    pollInterrupt();
    while (!hasLineAsKernel(factor * chainModulo)) {
      factor = gcrd(central, first * Polynomial::randomBelow(ring, central.degree(), source));
      cofactor = exactRightQuotient(central, factor);
    }
    chainModulo = rightRemainder(factor * chainModulo, central);
    result = result * cofactor;
  }
  return result;
}

}  // namespace skewcodes
