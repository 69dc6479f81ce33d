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

// A component of the record that a polynomial's type carries. GAP looks each name up only once.
class TypeComponent {
 public:
  explicit constexpr TypeComponent(const char* name) noexcept : name_(name) {}

  Obj of(Obj type) {
    if (key_ == 0) {
      key_ = RNamName(name_);
    }
    return ElmPRec(DATA_TYPE(type), key_);
  }

 private:
  const char* name_;
  UInt key_ = 0;
};

TypeComponent typeSerial("serial");
TypeComponent typePrime("prime");
TypeComponent typeModulus("modulus");
TypeComponent typeStep("step");
TypeComponent typePrototype("prototype");
TypeComponent typeDescription("description");
TypeComponent typePlainType("plainType");

Obj checkedType(Obj polynomial) {
  ensure(isPolynomial(polynomial), "the kernel gets a skew polynomial");
  // Its own type may record properties, such as IsZero, that no result must inherit.
  return typePlainType.of(TYPE_DATOBJ(polynomial));
}

// Rings are made again from their plain data when a workspace is restored.
Ring ringOfType(Obj type) {
  static std::vector<std::optional<Ring>> bySerial;
  const Index serial = INT_INTOBJ(typeSerial.of(type));
  if (serial >= std::ssize(bySerial)) {
    bySerial.resize(serial + 1);
  }
  if (!bySerial[serial]) {
    const FieldSpec spec{integerOf(typePrime.of(type)), listOf(typeModulus.of(type), integerOf)};
    bySerial[serial].emplace(finiteField(spec), indexOf(typeStep.of(type)));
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

Obj GapRing::vectorPrototype() const { return typePrototype.of(type_); }

Polynomial GapRing::polynomial(Obj f) const {
  const bool hasPlainType = f != nullptr && TNUM_OBJ(f) == T_DATOBJ && TYPE_DATOBJ(f) == type_;
  if (Obj type = hasPlainType ? type_ : checkedType(f); type != type_) {
    throw UserError("the polynomials must lie in one ring (not in ",
                    stringOf(typeDescription.of(type_)), " and in ",
                    stringOf(typeDescription.of(type)), ")");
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
