#include "field/element.hpp"

#include "support/errors.hpp"

namespace skewcodes {

Element Element::generator(const Field& field) {
  const Integer& p = field.characteristic();
  return fromNumber(field, field.degree() > 1 ? p : Integer((p - field.spec().modulus[0]) % p));
}

Element Element::fromNumber(const Field& field, Integer number) {
  const Index words = field.wordsPerDigit();
  std::vector<Word> digits(field.degree() * words);
  for (Index i = 0; i < field.degree() && number != 0; ++i) {
    if (words == 1) {
      digits[i] =
          mpz_fdiv_q_ui(number.get_mpz_t(), number.get_mpz_t(), field.characteristic().get_ui());
    } else {
      const Integer digit = takeDigit(number, field.characteristic());
      mpz_export(&digits[i * words], nullptr, -1, sizeof(Word), 0, 0, digit.get_mpz_t());
    }
  }
  Element result(field);
  field.writeDigits(result.data(), digits.data());
  return result;
}

Element Element::random(const Field& field, Random& source) {
  return fromNumber(field, source.below(field.size()));
}

std::vector<Integer> Element::digits() const {
  const Index words = field_->wordsPerDigit();
  std::vector<Word> packed(field_->degree() * words);
  field_->readDigits(packed.data(), data());
  std::vector<Integer> result(field_->degree());
  for (Index i = 0; i < field_->degree(); ++i) {
    mpz_import(result[i].get_mpz_t(), words, -1, sizeof(Word), 0, 0, &packed[i * words]);
  }
  return result;
}

Integer Element::number() const { return numberInBase(digits(), field_->characteristic()); }

Element Element::inverse() const {
  ensure(!isZero(), "zero is never inverted");
  Element result(*field_);
  field_->invert(result.data(), data());
  return result;
}

Element Element::power(const Integer& exponent) const {
  return powerBySquaring(*this, exponent, one(*field_), std::multiplies<>());
}

}  // namespace skewcodes
