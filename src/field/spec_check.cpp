#include "field/spec_check.hpp"

#include "field/flint.hpp"

#include <flint/fmpz_mod_poly_factor.h>

#include <algorithm>

namespace skewcodes {
namespace {

constexpr Index maxFieldBits = 20'000;
constexpr Index maxPrimeBits = 2'000;

bool isPrimitive(const FieldSpec& spec) {
  const auto context = flintWordField(spec);
  auto t = ownedIn(context, fq_nmod_init, fq_nmod_clear);
  fq_nmod_gen(t, context);
  return spec.modulus[0] != 0 && fq_nmod_is_primitive(t, context) != 0;
}

}  // namespace

bool isValidSpec(const FieldSpec& spec) {
  const Integer& p = spec.characteristic;
  if (spec.degree() < 1 || spec.modulus.back() != 1 || p < 2 || bitLength(p) > maxPrimeBits ||
      bitLength(p) * spec.degree() > maxFieldBits || mpz_probab_prime_p(p.get_mpz_t(), 25) == 0 ||
      std::any_of(spec.modulus.begin(), spec.modulus.end(),
                  [&](const Integer& c) { return c < 0 || c >= p; })) {
    return false;
  }
  const auto residues = flintResidues(p);
  return fmpz_mod_poly_is_irreducible(flintModulus(spec, residues), residues) != 0 &&
         (spec.size() > 65536 || isPrimitive(spec));
}

}  // namespace skewcodes
