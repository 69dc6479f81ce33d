#include "module/objects.hpp"

namespace skewcodes::module {
namespace {

Obj isSkewPolynomialFilter = nullptr;

Index stressPeriod = 0;
Index stressCount = 0;

void collectUnderStress() {
  if (stressPeriod > 0 && ++stressCount % stressPeriod == 0) {
    CollectBags(0, 0);
  }
}

// The data of a polynomial's type, as gap/rings/ring.gi lays it out.
enum class Slot { serial = 1, characteristic, modulus, step, prototype, description, plainType };

Obj entry(Obj type, Slot slot) { return ELM_PLIST(DATA_TYPE(type), static_cast<Int>(slot)); }

Obj checkedType(Obj polynomial) {
  ensure(isPolynomial(polynomial), "the kernel gets a skew polynomial");
  // Its own type may record properties, such as IsZero, that no result must inherit.
  return entry(TYPE_DATOBJ(polynomial), Slot::plainType);
}

// Rings are made again from their plain data when a workspace is restored.
Ring ringOfType(Obj type) {
  static std::vector<std::optional<Ring>> bySerial;
  const Index serial = INT_INTOBJ(entry(type, Slot::serial));
  if (serial >= std::ssize(bySerial)) {
    bySerial.resize(serial + 1);
  }
  if (!bySerial[serial]) {
    const FieldSpec spec{integerOf(entry(type, Slot::characteristic)),
                         listOf(entry(type, Slot::modulus), integerOf)};
    bySerial[serial].emplace(finiteField(spec), indexOf(entry(type, Slot::step)));
  }
  return *bySerial[serial];
}

}  // namespace

void importFilters() { InitCopyGVar("IsSkewPolynomial", &isSkewPolynomialFilter); }

void stressCollector(Index period) { stressPeriod = period; }

bool isPolynomial(Obj object) {
  return object != nullptr && TNUM_OBJ(object) == T_DATOBJ &&
         DoFilter(isSkewPolynomialFilter, object) == True;
}

Integer integerOf(Obj number) {
  ensure(number != nullptr && IS_INT(number), "the kernel gets an integer");
  if (IS_INTOBJ(number)) {
    return INT_INTOBJ(number);
  }
  Integer value;
  mpz_import(value.get_mpz_t(), SIZE_INT(number), -1, sizeof(UInt), 0, 0, CONST_ADDR_INT(number));
  return IS_NEG_INT(number) ? Integer(-value) : value;
}

Index indexOf(Obj number) {
  ensure(IS_INTOBJ(number), "the kernel gets a small integer");
  return INT_INTOBJ(number);
}

std::string stringOf(Obj string) {
  ensure(IS_STRING_REP(string), "the kernel gets a string");
  return {CONST_CSTR_STRING(string), GET_LEN_STRING(string)};
}

Obj toGap(const Integer& number) {
  collectUnderStress();
  return MakeObjInt(mpz_limbs_read(number.get_mpz_t()), number.get_mpz_t()->_mp_size);
}

Obj stringToGap(const std::string& string) { return MakeImmString(string.c_str()); }

Obj component(Obj record, const char* name) {
  ensure(IS_PREC(record) && IsbPRec(record, RNamName(name)) != 0, "the kernel gets a full record");
  return ElmPRec(record, RNamName(name));
}

GapRing::GapRing(Obj polynomial) : type_(checkedType(polynomial)), ring_(ringOfType(type_)) {}

Obj GapRing::vectorPrototype() const { return entry(type_, Slot::prototype); }

Polynomial GapRing::polynomial(Obj f) const {
  if (Obj type = checkedType(f); type != type_) {
    throw UserError("the polynomials must lie in one ring (not in ",
                    stringOf(entry(type_, Slot::description)), " and in ",
                    stringOf(entry(type, Slot::description)), ")");
  }
  return {ring_, Vector(field(), coefficients(f), length(f))};
}

Matrix GapRing::rows(Obj list, Index n) const {
  return listOf(list, [&](Obj row) { return word(row, n); });
}

Obj GapRing::wrap(const Byte* coefficients, Index length) const {
  collectUnderStress();
  const Index bytes = length * field().elementSize();
  Obj f = NewBag(T_DATOBJ, sizeof(Obj) + bytes);
  SET_TYPE_DATOBJ(f, type_);
  std::memcpy(ADDR_OBJ(f) + 1, coefficients, bytes);
  return f;
}

}  // namespace skewcodes::module
