#include "field/subfield.hpp"

#include <map>
#include <memory>
#include <mutex>

#include "support/errors.hpp"

namespace skewcodes {
namespace {

Vector firstConjugates(const Element& c, int count) {
  Vector row(c.field(), count);
  for (int i = 0; i < count; ++i) {
    row.set(i, c.frobenius(i));
  }
  return row;
}

}  // namespace

const Subfield& Subfield::of(const Field& field, int degree) {
  static auto& known = *new std::map<std::pair<const Field*, int>, std::unique_ptr<Subfield>>;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  std::unique_ptr<Subfield>& subfield = known[{&field, degree}];
  if (!subfield) {
    subfield.reset(new Subfield(field, degree));
  }
  return *subfield;
}

// The norm of t generates K, since Conway polynomials are primitive.
Subfield::Subfield(const Field& field, int degree)
    : field_(&field),
      size_(power(field.characteristic(), degree)),
      basis_(field, degree),
      firstElements_(field),
      coordinates_(field, degree, degree),
      spec_{field.characteristic(), {}} {
  const Element generator = Element::generator(field).power((field.size() - 1) / (size_ - 1));
  Element next = Element::one(field);
  for (int i = 0; i < degree; ++i, next = next * generator) {
    basis_.set(i, next);
    ensure(!coordinates_.add(firstConjugates(next, degree)), "the modulus is primitive");
  }
  spec_.modulus = digits(-next);
  spec_.modulus.emplace_back(1);
  Vector table(field, size_ < 256 ? size_.get_si() : 256);
  for (Index i = 0; i < table.size(); ++i) {
    table.set(i, fromNumber(i));
  }
  firstElements_ = std::move(table);
}

std::vector<Integer> Subfield::digits(const Element& c) const {
  if (degree() == field_->degree()) {
    return c.digits();
  }
  const std::optional<Vector> solution = coordinates_.solve(firstConjugates(c, degree()));
  std::vector<Integer> result(degree());
  for (int i = 0; i < degree(); ++i) {
    result[i] = solution.value()[i].number();
    ensure(result[i] < field_->characteristic(), "the element lies in the subfield");
  }
  return result;
}

Element Subfield::fromDigits(const std::vector<Integer>& digits) const {
  Element sum(*field_);
  for (Index i = 0; i < std::ssize(digits); ++i) {
    sum = sum + Element::fromNumber(*field_, digits[i]) * basis_[i];
  }
  return sum;
}

Element Subfield::fromNumber(Integer number) const {
  if (number < firstElements_.size()) {
    return firstElements_[number.get_si()];
  }
  std::vector<Integer> all;
  while (number != 0) {
    all.push_back(takeDigit(number, field_->characteristic()));
  }
  return fromDigits(all);
}

Integer Subfield::number(const Element& c) const {
  return numberInBase(digits(c), field_->characteristic());
}

Vector Subfield::withConjugates(const Vector& row) const {
  const Index copies = field_->degree() / degree();
  Vector result(*field_, row.size() * copies);
  for (int i = 0; i < copies; ++i) {
    result.addMultiple(Element::one(*field_), row, i * degree(), i * row.size());
  }
  return result;
}

}  // namespace skewcodes
