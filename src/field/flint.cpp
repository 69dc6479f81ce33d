#include "field/flint.hpp"

namespace skewcodes {

Owned<fmpz> flintInteger(const Integer& value) {
  return {[&](fmpz* result) {
            fmpz_init(result);
            fmpz_set_mpz(result, value.get_mpz_t());
          },
          fmpz_clear};
}

Owned<nmod_poly_struct> flintPolynomial(Word characteristic) {
  return {[=](nmod_poly_struct* result) { nmod_poly_init(result, characteristic); },
          nmod_poly_clear};
}

Owned<fq_nmod_ctx_struct> flintWordField(const FieldSpec& spec) {
  auto modulus = flintPolynomial(spec.characteristic.get_ui());
  for (int i = 0; i <= spec.degree(); ++i) {
    nmod_poly_set_coeff_ui(modulus, i, spec.modulus[i].get_ui());
  }
  return {[&](fq_nmod_ctx_struct* result) { fq_nmod_ctx_init_modulus(result, modulus, "t"); },
          fq_nmod_ctx_clear};
}

Owned<fmpz_mod_ctx_struct> flintResidues(const Integer& p) {
  return {[&](fmpz_mod_ctx_struct* result) { fmpz_mod_ctx_init(result, flintInteger(p)); },
          fmpz_mod_ctx_clear};
}

Owned<fmpz_mod_poly_struct> flintModulus(const FieldSpec& spec,
                                         const fmpz_mod_ctx_struct* residues) {
  return {[&](fmpz_mod_poly_struct* result) {
            fmpz_mod_poly_init(result, residues);
            for (int i = 0; i <= spec.degree(); ++i) {
              fmpz_mod_poly_set_coeff_fmpz(result, i, flintInteger(spec.modulus[i]), residues);
            }
          },
          [residues](fmpz_mod_poly_struct* value) { fmpz_mod_poly_clear(value, residues); }};
}

Owned<fq_ctx_struct> flintField(const FieldSpec& spec) {
  const auto residues = flintResidues(spec.characteristic);
  const auto modulus = flintModulus(spec, residues);
  return {[&](fq_ctx_struct* result) { fq_ctx_init_modulus(result, modulus, residues, "t"); },
          fq_ctx_clear};
}

}  // namespace skewcodes
