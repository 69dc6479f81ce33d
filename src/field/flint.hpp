// Owners for the FLINT objects that several files use.
#pragma once

#include "field/field.hpp"

// FLINT 3 headers do not include each other.
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fq.h>
#include <flint/fq_nmod.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>

#include <functional>

namespace skewcodes {

// Owns one FLINT struct and converts to the pointer that FLINT's functions take.
template <class Struct>
class Owned {
 public:
  template <class Init>
  Owned(Init init, std::function<void(Struct*)> clear) : clear_(std::move(clear)) {
    init(&value_);
  }
  ~Owned() { clear_(&value_); }
  Owned(const Owned&) = delete;
  Owned& operator=(const Owned&) = delete;

  operator Struct*() { return &value_; }
  operator const Struct*() const { return &value_; }
  Struct* operator->() { return &value_; }
  const Struct* operator->() const { return &value_; }

 private:
  Struct value_{};
  std::function<void(Struct*)> clear_;
};

// For the structs whose init and clear take a context.
template <class Struct, class Context>
Owned<Struct> ownedIn(const Owned<Context>& context, void (*init)(Struct*, const Context*),
                      void (*clear)(Struct*, const Context*)) {
  const Context* raw = context;
  return {[=](Struct* value) { init(value, raw); },
          [clear, raw](Struct* value) { clear(value, raw); }};
}

Owned<fmpz> flintInteger(const Integer& value);
Owned<nmod_poly_struct> flintPolynomial(Word characteristic);
Owned<fq_nmod_ctx_struct> flintWordField(const FieldSpec& spec);
Owned<fmpz_mod_ctx_struct> flintResidues(const Integer& p);
Owned<fmpz_mod_poly_struct> flintModulus(const FieldSpec& spec,
                                         const fmpz_mod_ctx_struct* residues);
Owned<fq_ctx_struct> flintField(const FieldSpec& spec);

}  // namespace skewcodes
