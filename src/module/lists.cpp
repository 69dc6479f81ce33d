#include "module/lists.hpp"

#include "field/small_field.hpp"
#include "support/workers.hpp"

namespace skewcodes::module {
namespace {

// A small GAP element is a logarithm in whichever field it happens to be stored in.
bool readSmall(const SmallField& field, Obj entry, Byte* out) {
  if (IS_INTOBJ(entry)) {
    const Index residue = floorMod(INT_INTOBJ(entry), field.characteristic().get_si());
    field.fromLogValue(out, field.ofNumber(residue));
    return true;
  }
  if (!IS_FFE(entry) || CHAR_FF(FLD_FFE(entry)) != field.characteristic()) {
    return false;
  }
  if (VAL_FFE(entry) == 0) {
    return true;
  }
  const Word scaled = Word{VAL_FFE(entry) - 1U} * field.units();
  const Word storedUnits = SIZE_FF(FLD_FFE(entry)) - 1;
  field.fromLogValue(out, static_cast<LogValue>(scaled / storedUnits + 1));
  return scaled % storedUnits == 0;
}

// GAP's compressed vectors, whose header newer versions no longer install. After the type come
// the length, the field size unless it is 2, and bytes that hold entries as digits in base q.
// gap/rings/ring.gi checks this layout whenever it makes a ring.
class Compressor {
 public:
  explicit Compressor(const GapRing& ring)
      : field_(static_cast<const SmallField&>(ring.field())),
        type_(TYPE_DATOBJ(ring.vectorPrototype())),
        q_(field_.units() + 1) {
    for (Word capacity = q_ * q_; capacity <= 256; capacity *= q_) {
      ++perByte_;
    }
  }

  [[nodiscard]] Index perByte() const { return perByte_; }

  [[nodiscard]] std::vector<Byte> pack(const Vector& entries, Index start) const {
    std::vector<Byte> bytes(ceilDiv(entries.size() - start, perByte_));
    for (Index i = 0; i < std::ssize(bytes); ++i) {
      const Index first = start + i * perByte_;
      Word value = 0;
      for (Index j = std::min(entries.size(), first + perByte_) - 1; j >= first; --j) {
        value = value * q_ + digitOf(entries.data(j));
      }
      bytes[i] = static_cast<Byte>(value);
    }
    return bytes;
  }

  // The last byte may hold entries beyond the length.
  [[nodiscard]] Obj vector(const Byte* bytes, Index length) const {
    const Index header = q_ == 2 ? 2 : 3;
    const Index count = ceilDiv(length, perByte_);
    const Index room = q_ == 2 ? ceilDiv(count, sizeof(UInt)) * Index{sizeof(UInt)} : count;
    Obj result = NewBag(T_DATOBJ, header * sizeof(UInt) + room);
    SET_TYPE_DATOBJ(result, type_);
    auto* words = reinterpret_cast<UInt*>(ADDR_OBJ(result));
    words[header - 1] = q_;
    words[1] = length;
    auto* data = reinterpret_cast<Byte*>(words + header);
    std::memcpy(data, bytes, count);
    Word modulus = 1;
    for (Index kept = length % perByte_; kept > 0; --kept) {
      modulus *= q_;
    }
    if (modulus > 1) {
      data[count - 1] = static_cast<Byte>(data[count - 1] % modulus);
    }
    return result;
  }

 private:
  // The log value, but in characteristic 2 the coordinates, with that of 1 as the highest bit.
  [[nodiscard]] Word digitOf(const Byte* entry) const {
    const LogValue value = field_.toLogValue(entry);
    if (q_ % 2 != 0) {
      return value;
    }
    Word mirrored = 0;
    for (Word bits = field_.number(value), size = 1; size < q_; size *= 2, bits >>= 1U) {
      mirrored = 2 * mirrored + (bits & 1U);
    }
    return mirrored;
  }

  const SmallField& field_;
  Obj type_;
  Word q_;
  Index perByte_ = 1;
};

bool isCompressible(const Field& field) { return field.size() <= 256; }

}  // namespace

Index readList(Obj list, Vector& entries) {
  const auto* small = dynamic_cast<const SmallField*>(&entries.field());
  for (Index i = 0; i < entries.size(); ++i) {
    pollInterrupt();
    Obj entry = ELM0_LIST(list, i + 1);
    if (small == nullptr) {
      entries.set(i, Element::fromNumber(entries.field(), integerOf(entry)));
    } else if (entry == nullptr || !readSmall(*small, entry, entries.data(i))) {
      return i + 1;
    }
  }
  return 0;
}

Obj writeList(const GapRing& ring, const Vector& entries) {
  const Field& field = ring.field();
  if (isCompressible(field) && entries.size() > 0) {
    const Compressor compressor(ring);
    return compressor.vector(compressor.pack(entries, 0).data(), entries.size());
  }
  Obj list = NEW_PLIST(T_PLIST, entries.size());
  const auto* small = dynamic_cast<const SmallField*>(&field);
  const FF gapField = small == nullptr ? 0 : FiniteFieldBySize(small->units() + 1);
  for (Index i = 0; i < entries.size(); ++i) {
    pollInterrupt();
    PushPlist(list, small == nullptr ? toGap(entries[i].number())
                                     : NEW_FFE(gapField, small->toLogValue(entries.data(i))));
  }
  return list;
}

// Each strip is compressed once for each position within a byte; a row is then one copy.
Obj writeCirculant(const GapRing& ring, const Circulant& circulant, Index n) {
  Obj list = NEW_PLIST(T_PLIST, n);
  if (!isCompressible(ring.field())) {
    for (Index i = 0; i < n; ++i) {
      PushPlist(list, writeList(ring, circulant.row(i)));
    }
    return list;
  }
  const Compressor compressor(ring);
  const Index perByte = compressor.perByte();
  std::vector<std::vector<Byte>> packed(circulant.strips().size() * perByte);
  for (Index i = 0; i < n; ++i) {
    pollInterrupt();
    const Index start = circulant.startOf(i);
    std::vector<Byte>& bytes = packed[circulant.stripOf(i) * perByte + start % perByte];
    if (bytes.empty()) {
      bytes = compressor.pack(circulant.strips()[circulant.stripOf(i)], start % perByte);
    }
    PushPlist(list, compressor.vector(&bytes[start / perByte], n));
  }
  return list;
}

std::vector<Point> pointsOf(const GapRing& ring, Obj points) {
  const Polynomial starts = ring.polynomial(component(points, "starts"));
  const Polynomial multipliers = ring.polynomial(component(points, "multipliers"));
  std::vector<Point> list;
  for (Index i = 0, count = indexOf(component(points, "count")); i < count; ++i) {
    list.push_back({starts[i], multipliers[i]});
  }
  return list;
}

}  // namespace skewcodes::module
