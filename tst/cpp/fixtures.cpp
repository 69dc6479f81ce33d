#include "fixtures.hpp"

#include "field/flint.hpp"
#include "field/vector_targets.hpp"
#include "ring/division.hpp"

#include <flint/ulong_extras.h>

namespace skewcodes {

FieldSpec specOf(const Integer& p, int degree) {
  if (degree == 1) {
    return {p, {p - (p < 65536 ? n_primitive_root_prime(p.get_ui()) : 1), 1}};
  }
  if (p > 65536) {
    // 3 is no square modulo any Fermat or Mersenne prime of this size.
    return {p, {p - 3, 0, 1}};
  }
  const Owned<fq_nmod_ctx_struct> context(
      [&](fq_nmod_ctx_struct* result) {
        fq_nmod_ctx_init_conway(result, flintInteger(p), degree, "t");
      },
      fq_nmod_ctx_clear);
  return {p, {context->modulus->coeffs, context->modulus->coeffs + degree + 1}};
}

const Field& gf(const Integer& p, int degree) { return finiteField(specOf(p, degree)); }

const Field& gf(Index q) {
  Index p = 2;
  while (q % p != 0) {
    ++p;
  }
  int degree = 0;
  for (; q > 1; q /= p) {
    ++degree;
  }
  return gf(p, degree);
}

std::vector<const Field*> allFields() {
  std::vector<const Field*> fields;
  for (const Index q : {2,  3,   4,   7,   8,   9,   16,  17,  25,  27,    49,    64,
                        81, 121, 125, 169, 243, 251, 256, 257, 729, 59049, 65521, 65536}) {
    fields.push_back(&gf(q));
  }
  const Integer wordPrime = power(2, 61) - 1;
  const Integer hugePrime = power(2, 89) - 1;
  for (const Field* field :
       {&gf(2, 20), &gf(2, 63), &gf(2, 64), &gf(2, 72), &gf(5, 20), &gf(65537, 2),
        &gf(wordPrime, 1), &gf(wordPrime, 2), &gf(hugePrime, 1), &gf(hugePrime, 2)}) {
    fields.push_back(field);
  }
  for (const Backend backend : {Backend::zech, Backend::binaryWord, Backend::binaryLong}) {
    fields.push_back(&finiteField(specOf(2, 4), backend));
  }
  for (const Backend backend : {Backend::zech, Backend::oddWords, Backend::huge}) {
    fields.push_back(&finiteField(specOf(3, 2), backend));
  }
  return fields;
}

void forEachVectorTarget(const std::function<void()>& test) {
  for (const std::string& target : vectorTargets()) {
    SCOPED_TRACE(target);
    useVectorTarget(target);
    test();
  }
  useVectorTarget(vectorTargets()[0]);
}

std::string describe(const Ring& ring) {
  return text("GF(", ring.field().size(), ") in ", ring.field().elementSize(), " bytes, step ",
              ring.step());
}

Polynomial randomMonic(const Ring& ring, Index degree, Random& source) {
  return Polynomial::xPower(ring, degree) + Polynomial::randomBelow(ring, degree, source);
}

Element randomUnit(const Field& field, Random& source) {
  return Element::fromNumber(field, 1 + source.below(Integer(field.size() - 1)));
}

Polynomial fromLogs(const Ring& ring, const std::vector<Index>& logs) {
  Vector coefficients(ring.field(), std::ssize(logs));
  for (Index i = 0; i < std::ssize(logs); ++i) {
    if (logs[i] >= 0) {
      coefficients.set(i, Element::generator(ring.field()).power(logs[i]));
    }
  }
  return {ring, coefficients};
}

void forEachVector(const Field& field, Index length,
                   const std::function<void(const Vector&)>& visit) {
  std::vector<Element> elements;
  for (Integer number = 0; number < field.size(); ++number) {
    elements.push_back(Element::fromNumber(field, number));
  }
  Vector row(field, length);
  const std::function<void(Index)> fill = [&](Index position) {
    if (position == length) {
      visit(row);
      return;
    }
    for (const Element& element : elements) {
      row.set(position, element);
      fill(position + 1);
    }
  };
  fill(0);
}

// Each factorisation has a factor of at most half the degree.
std::vector<Polynomial> divisorsByTrial(const Polynomial& f) {
  std::vector<Polynomial> divisors;
  for (Index degree = 0; 2 * degree <= f.degree(); ++degree) {
    forEachVector(f.field(), degree, [&](const Vector& lower) {
      const Polynomial g = Polynomial::xPower(f.ring(), degree) + Polynomial(f.ring(), lower);
      if (rightRemainder(f, g).isZero()) {
        divisors.push_back(g);
      }
      if (const Division left = divideLeft(f, g);
          2 * degree < f.degree() && left.remainder.isZero()) {
        divisors.push_back(left.quotient.monic());
      }
    });
  }
  std::sort(divisors.begin(), divisors.end());
  return divisors;
}

std::vector<Integer> weightsOfAllWords(const SystematicForm& form) {
  std::vector<Integer> weights(form.length() + 1);
  forEachVector(*form.field, form.dimension(), [&](const Vector& message) {
    ++weights[message.weight() +
              combination(message, form.rows, std::ssize(form.redundancy)).weight()];
  });
  return weights;
}

Index leastWeight(const std::vector<Integer>& weights) {
  return std::find_if(weights.begin() + 1, weights.end(),
                      [](const Integer& count) { return count != 0; }) -
         weights.begin();
}

void PrintTo(const Vector& row, std::ostream* out) {
  for (Index i = 0; i < row.size(); ++i) {
    *out << row[i].number() << ' ';
  }
}

void PrintTo(const Polynomial& f, std::ostream* out) { PrintTo(f.coefficients(), out); }

}  // namespace skewcodes
