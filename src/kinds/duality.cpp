#include "kinds/duality.hpp"

#include "codes/constacyclic.hpp"
#include "ring/centre.hpp"
#include "ring/euclid.hpp"
#include "support/errors.hpp"

namespace skewcodes {

int conjugationOf(const Field& field, Form form) {
  if (form == Form::euclidean) {
    return 0;
  }
  if (field.degree() % 2 != 0) {
    throw UserError("the Hermitian form needs a field whose size is a square (not ", field.size(),
                    ")");
  }
  return field.degree() / 2;
}

bool isSelfPaired(const Element& a, Form form) {
  return (a * a.frobenius(conjugationOf(a.field(), form))).isOne();
}

Polynomial Duality::dual(const Polynomial& g) const {
  return {g.ring(), dualGenerator(g, binomial_).coefficients().conjugated(conjugation_)};
}

// y preserves the form, so its adjoint is its inverse.
Polynomial Duality::partner(const Polynomial& prime) const {
  return Polynomial(prime.ring(), prime.coefficients().reversed().conjugated(conjugation_)).monic();
}

// A central polynomial that is a unit on this part permutes none of its submodules.
Polynomial EmbeddedPart::embed(const Polynomial& element) const {
  const Polynomial& killer = killerOfOthers_.get([&] {
    Polynomial product = Polynomial::one(type().prime.ring());
    for (const PartLattice& other : whole_->parts()) {
      if (&other != part_) {
        product = power(other.part().prime, other.part().exponent()) * product;
      }
    }
    return rightRemainder(fromCentre(whole_->top().ring(), product), whole_->top());
  });
  // Central factors commute, and only a factor on the right may be reduced first.
  return rightRemainder(element * killer, whole_->top());
}

Polynomial EmbeddedPart::codeOf(const Polynomial& element) const {
  return gcrd(whole_->top(), embed(element));
}

Polynomial EmbeddedPart::codeOf(const std::vector<Coordinates>& rows) const {
  return codeOf(part_->divisorOf(rows));
}

const Polynomial& EmbeddedPart::wholeCode() const {
  return wholeCode_.get([&] { return codeOf(Polynomial::one(whole_->top().ring())); });
}

}  // namespace skewcodes
