// The check for a field description that comes from a file.
#pragma once

#include "field/field.hpp"

namespace skewcodes {

// Whether finiteField may be called with it. FLINT aborts on one that is not valid.
bool isValidSpec(const FieldSpec& spec);

}  // namespace skewcodes
