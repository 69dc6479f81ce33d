// The constructors of the back ends. Only finiteField calls them.
#pragma once

#include <memory>

#include "field/field.hpp"

namespace skewcodes {

std::unique_ptr<Field> makeByteField(const FieldSpec& spec);
std::unique_ptr<Field> makeZechField(const FieldSpec& spec);
std::unique_ptr<Field> makeBinaryWordField(const FieldSpec& spec);
std::unique_ptr<Field> makeBinaryLongField(const FieldSpec& spec);
std::unique_ptr<Field> makePrimeWordField(const FieldSpec& spec);
std::unique_ptr<Field> makeOddWordsField(const FieldSpec& spec);
std::unique_ptr<Field> makeHugeField(const FieldSpec& spec);

}  // namespace skewcodes
