#include "derivations/variable.hpp"

#include <utility>

#include "ring/division.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// Up to this length, a triangular table beats halving.
constexpr Index tableLength = 32;

// The powers of x = z - beta that a word of some length needs. A longer word is split as
// low + high * x^half: a product one way, and a right division the other.
class PowersOfX {
 public:
  PowersOfX(const Ring& ring, const Element& beta, Index length)
      : ring_(ring), table_{Polynomial::one(ring)} {
    const Polynomial x = Polynomial::binomial(ring, 1, beta);
    table_.reserve(tableLength);
    while (std::ssize(table_) < std::min(length, tableLength)) {
      table_.push_back(x * table_.back());
    }
    for (Index half = tableLength; half < length; half *= 2) {
      halves_.push_back(halves_.empty() ? x * table_.back() : halves_.back() * halves_.back());
    }
  }

  [[nodiscard]] Polynomial combine(const Vector& word, Index start, Index count) const {
    if (count <= tableLength) {
      Vector sum(ring_.field(), count);
      for (Index i = 0; i < count; ++i) {
        sum.addMultiple(word[start + i], table_[i].coefficients());
      }
      return {ring_, std::move(sum)};
    }
    pollInterrupt();
    const Polynomial& power = halfFor(count);
    Polynomial sum = combine(word, start, power.degree());
    sum.addProduct(combine(word, start + power.degree(), count - power.degree()), power);
    return sum;
  }

  void expand(Polynomial f, Vector& word, Index start) const {
    if (f.length() <= tableLength) {
      Vector rest = std::move(f).release();
      for (Index i = rest.size() - 1; i >= 0; --i) {
        word.set(start + i, rest[i]);
        rest.addMultiple(-rest[i], table_[i].coefficients());
      }
      return;
    }
    pollInterrupt();
    const Polynomial& power = halfFor(f.length());
    Division division = divideRight(std::move(f), power);
    expand(std::move(division.remainder), word, start);
    expand(std::move(division.quotient), word, start + power.degree());
  }

 private:
  // The highest stored power whose degree is below the length.
  [[nodiscard]] const Polynomial& halfFor(Index length) const {
    return *std::find_if(halves_.rbegin(), halves_.rend(),
                         [&](const Polynomial& power) { return power.degree() < length; });
  }

  Ring ring_;
  std::vector<Polynomial> table_;   // x^i
  std::vector<Polynomial> halves_;  // x^(tableLength * 2^i)
};

}  // namespace

Polynomial fromPowersOfX(const Ring& ring, const Vector& word, const Element& beta) {
  return PowersOfX(ring, beta, word.size()).combine(word, 0, word.size());
}

Vector onPowersOfX(const Polynomial& f, const Element& beta) {
  Vector word(f.field(), f.length());
  PowersOfX(f.ring(), beta, f.length()).expand(f, word, 0);
  return word;
}

Matrix wordsOfMultiples(const Polynomial& g, const Element& beta, Index n) {
  const Field& field = g.field();
  const int theta = g.ring().step();
  Matrix words;
  for (Vector word = onPowersOfX(g, beta); word.size() <= n;) {
    pollInterrupt();
    Vector next(field, word.size() + 1);
    next.addMultiple(Element::one(field), word, theta, 1);
    next.addMultiple(beta, word, theta);
    next.addMultiple(-beta, word);
    word.resize(n);
    words.push_back(std::exchange(word, std::move(next)));
  }
  return words;
}

}  // namespace skewcodes
