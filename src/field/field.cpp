#include "field/field.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <tuple>

#include "field/backends.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

std::unique_ptr<Field> makeField(const FieldSpec& spec, Backend backend) {
  switch (backend) {
    case Backend::bytes:
      return makeByteField(spec);
    case Backend::zech:
      return makeZechField(spec);
    case Backend::binaryWord:
      return makeBinaryWordField(spec);
    case Backend::binaryLong:
      return makeBinaryLongField(spec);
    case Backend::primeWord:
      return makePrimeWordField(spec);
    case Backend::oddWords:
      return makeOddWordsField(spec);
    case Backend::huge:
      break;
  }
  return makeHugeField(spec);
}

}  // namespace

Field::Field(FieldSpec spec, Index elementSize)
    : spec_(std::move(spec)),
      degree_(spec_.degree()),
      size_(spec_.size()),
      elementSize_(elementSize),
      wordsPerDigit_(ceilDiv(bitLength(spec_.characteristic), wordBits)),
      one_(elementSize),
      minusOne_(elementSize) {}

void Field::findUnits() {
  std::vector<Word> digits(degree_ * wordsPerDigit_);
  digits[0] = 1;
  writeDigits(one_.data(), digits.data());
  const Integer last = characteristic() - 1;
  mpz_export(digits.data(), nullptr, -1, sizeof(Word), 0, 0, last.get_mpz_t());
  writeDigits(minusOne_.data(), digits.data());
}

// For the back ends whose elements are whole words.
std::strong_ordering Field::compare(const Byte* a, const Byte* b, Index length) const {
  constexpr Index stride = sizeof(Word);
  for (Index offset = length * elementSize_ - stride; offset >= 0; offset -= stride) {
    if (const auto order = load<Word>(a + offset) <=> load<Word>(b + offset); std::is_neq(order)) {
      return order;
    }
  }
  return std::strong_ordering::equal;
}

void Field::addMultiple(TargetRow target, SourceRow source, Index length, const Byte* c,
                        int frobenius) const {
  std::vector<Byte> term(elementSize_);
  for (Index offset = 0; offset < length * elementSize_; offset += elementSize_) {
    if (!isZero(source + offset)) {
      pollInterrupt();
      applyFrobenius(term.data(), source + offset, frobenius);
      multiply(term.data(), term.data(), c);
      add(target + offset, target + offset, term.data());
    }
  }
}

void Field::convolve(TargetRow out, const Byte* f, Index lengthF, SourceRow g, Index lengthG,
                     int step) const {
  int frobenius = 0;
  for (Index offset = 0; offset < lengthF * elementSize_; offset += elementSize_) {
    if (!isZero(f + offset)) {
      pollInterrupt();
      addMultiple(out.from(offset), g, lengthG, f + offset, frobenius);
    }
    frobenius = compose(frobenius, step);
  }
}

void Field::twistByPosition(Byte* row, Index length, int first, int step) const {
  for (Index offset = 0; offset < length * elementSize_; offset += elementSize_) {
    pollInterrupt();
    applyFrobenius(row + offset, row + offset, first);
    first = compose(first, step);
  }
}

Backend fastestBackend(const FieldSpec& spec) {
  if (spec.size() <= 256) {
    return Backend::bytes;
  }
  if (spec.size() <= 65536) {
    return Backend::zech;
  }
  if (spec.characteristic == 2) {
    return spec.degree() <= wordBits ? Backend::binaryWord : Backend::binaryLong;
  }
  if (bitLength(spec.characteristic) > wordBits) {
    return Backend::huge;
  }
  return spec.degree() == 1 ? Backend::primeWord : Backend::oddWords;
}

const Field& finiteField(const FieldSpec& spec, Backend backend) {
  using Key = std::tuple<Backend, std::string>;
  // Never destroyed: an abandoned thread may still use a field while the process exits.
  static auto& fields = *new std::map<Key, std::unique_ptr<Field>>;
  static std::mutex mutex;
  std::string name = spec.characteristic.get_str();
  for (const Integer& coefficient : spec.modulus) {
    name += " " + coefficient.get_str();
  }
  const std::lock_guard lock(mutex);
  std::unique_ptr<Field>& field = fields[{backend, name}];
  if (!field) {
    field = makeField(spec, backend);
  }
  return *field;
}

}  // namespace skewcodes
