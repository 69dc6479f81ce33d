#include "ring/reciprocal.hpp"

namespace skewcodes {
namespace {

// Applies theta^(first + i) to entry i.
Polynomial twistedByPosition(const Ring& ring, Vector row, Index first) {
  ring.field().twistByPosition(row.data(), row.size(), ring.frobenius(first), ring.step());
  return {ring, std::move(row)};
}

}  // namespace

Polynomial opposite(const Polynomial& f) {
  return twistedByPosition(f.ring().opposite(), f.coefficients(), 0);
}

Polynomial leftReciprocal(const Polynomial& f) {
  return twistedByPosition(f.ring(), f.coefficients().reversed(), 0);
}

Polynomial rightReciprocal(const Polynomial& f) {
  return twistedByPosition(f.ring(), f.coefficients().reversed(), -f.degree());
}

}  // namespace skewcodes
