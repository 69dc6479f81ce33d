// Conversions between GAP objects and the values of the core. None calls GAP code, and none keeps
// a pointer into a bag across an allocation. The GAP layer has checked the user's arguments, so a
// wrong type here is an internal error.
#pragma once

#include "ring/polynomial.hpp"

#include "module/boundary.hpp"

namespace skewcodes::module {

void importFilters();

// For tests: makes GAP collect garbage in every so many conversions to GAP; 0 turns it off.
void stressCollector(Index period);

Integer integerOf(Obj number);
Index indexOf(Obj number);
std::string stringOf(Obj string);
inline std::optional<Index> optionalIndexOf(Obj number) {
  return number == Fail ? std::nullopt : std::optional(indexOf(number));
}

Obj toGap(const Integer& number);
inline Obj toGap(Index number) { return ObjInt_Int(number); }
inline Obj toGap(int number) { return INTOBJ_INT(number); }
inline Obj toGap(bool truth) { return truth ? True : False; }
Obj stringToGap(const std::string& string);

Obj component(Obj record, const char* name);
inline void setComponent(Obj record, const char* name, Obj value) {
  AssPRec(record, RNamName(name), value);
}

template <class Convert>
auto listOf(Obj list, Convert convert) {
  ensure(IS_PLIST(list), "the kernel gets plain lists");
  std::vector<decltype(convert(list))> values;
  for (Int i = 1; i <= LEN_PLIST(list); ++i) {
    values.push_back(convert(ELM_PLIST(list, i)));
  }
  return values;
}

template <class Values, class Convert>
Obj listToGap(const Values& values, Convert convert) {
  Obj list = NEW_PLIST(T_PLIST, std::ssize(values));
  for (const auto& value : values) {
    PushPlist(list, convert(value));
  }
  return list;
}

inline Obj recordOf(std::initializer_list<std::pair<const char*, Obj>> components) {
  Obj record = NEW_PREC(std::ssize(components));
  for (const auto& [name, value] : components) {
    setComponent(record, name, value);
  }
  return record;
}

// Only for the pairs that users get as lists; all else crosses in records.
inline Obj tuple(std::initializer_list<Obj> entries) { return listToGap(entries, std::identity()); }

// A skew polynomial is a data object that holds its packed coefficients, and whose type describes
// the ring. Scalars and words cross the boundary as polynomials too.
class GapRing {
 public:
  // The ring of a polynomial.
  explicit GapRing(Obj polynomial);

  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] const Field& field() const { return ring_.field(); }
  // An empty compressed vector over the field, if it has at most 256 elements.
  [[nodiscard]] Obj vectorPrototype() const;

  // These refuse a polynomial of another ring.
  [[nodiscard]] Polynomial polynomial(Obj f) const;
  [[nodiscard]] Element scalar(Obj constant) const { return polynomial(constant)[0]; }
  [[nodiscard]] Vector word(Obj f, Index n) const { return polynomial(f).word(n); }
  [[nodiscard]] Matrix rows(Obj list, Index n) const;

  [[nodiscard]] Obj wrap(const Byte* coefficients, Index length) const;
  [[nodiscard]] Obj wrap(const Polynomial& f) const {
    return wrap(f.coefficients().data(), f.length());
  }
  [[nodiscard]] Obj wrap(const Vector& word) const { return wrap(Polynomial(ring_, word)); }
  [[nodiscard]] Obj wrap(const Element& c) const { return wrap(Polynomial::monomial(ring_, c)); }
  template <class Value>
  [[nodiscard]] Obj wrap(const std::optional<Value>& value) const {
    return value ? wrap(*value) : Fail;
  }
  template <class Value>
  [[nodiscard]] Obj wrap(const std::vector<Value>& values) const {
    return listToGap(values, [this](const Value& value) { return wrap(value); });
  }

  // Valid until the next allocation.
  [[nodiscard]] static const Byte* coefficients(Obj f) {
    return reinterpret_cast<const Byte*>(CONST_ADDR_OBJ(f) + 1);
  }
  [[nodiscard]] Index length(Obj f) const {
    return static_cast<Index>(SIZE_OBJ(f) - sizeof(Obj)) / field().elementSize();
  }

 private:
  Obj type_;
  Ring ring_;
};

bool isPolynomial(Obj object);
inline Polynomial polynomialOf(Obj f) { return GapRing(f).polynomial(f); }

}  // namespace skewcodes::module
