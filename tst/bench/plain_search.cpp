// "Plain search": every divisor by one lclm on byte tables, then plain with its early exit.
#include <iostream>

#include "baselines.hpp"
#include "divisors/lattice.hpp"
#include "plain.hpp"

namespace skewcodes::bench {
namespace {

class PlainSearch {
 public:
  PlainSearch(Index n, std::vector<Index> best)
      : n_(static_cast<int>(n)), plain_(tables_), best_(std::move(best)), nrBest_(n + 1) {
    best_.resize(n + 1);
    const Field& field = finiteField(Tables<2>::spec());
    const DivisorLattice lattice(Polynomial::binomial(Ring(field, 1), n, Element::one(field)));
    for (const PartLattice& part : lattice.parts()) {
      std::vector<BytePolynomial>& divisors = parts_.emplace_back();
      for (const Polynomial& g : part.list(std::nullopt)) {
        BytePolynomial& bytes = divisors.emplace_back(BytePolynomial{static_cast<int>(g.degree())});
        for (Index i = 0; i < g.length(); ++i) {
          bytes.at[i] = static_cast<Byte>(g[i].number().get_ui());
        }
      }
    }
    total_ = lattice.count(std::nullopt).get_d();
  }

  // The seconds for all codes.
  double run(Index samples) {
    const BytePolynomial one{0, {1}};
    // All but the last lclm of a sample are shared with other codes in a full run: not timed.
    std::vector<std::pair<BytePolynomial, const BytePolynomial*>> chosen;
    for (Random source(1); std::ssize(chosen) < samples;) {
      BytePolynomial g = one;
      const BytePolynomial* last = &one;
      for (const std::vector<BytePolynomial>& part : parts_) {
        g = lclm(g, *last);
        last = &part[source.below(std::ssize(part))];
      }
      chosen.emplace_back(g, last);
    }
    const Stopwatch clock;
    if (samples == 0) {
      visit(one, 0);
      return clock.seconds();
    }
    for (const auto& [g, last] : chosen) {
      measure(lclm(g, *last));
    }
    return clock.seconds() * total_ / static_cast<double>(samples);
  }

  void print() const {
    for (int k = 1; k < n_; ++k) {
      std::cout << ' ' << best_[k] << ' ' << nrBest_[k];
    }
  }

 private:
  // f += c * x^shift * g
  void addTerm(BytePolynomial& f, Byte c, int shift, const BytePolynomial& g) const {
    const auto& times = tables_.product[c];
    for (int i = 0; i <= g.degree; ++i) {
      f.at[i + shift] ^= times[shift % 2 == 0 ? g.at[i] : tables_.theta[g.at[i]]];
    }
    for (f.degree = std::max(f.degree, g.degree + shift); f.degree >= 0 && f.at[f.degree] == 0;) {
      --f.degree;
    }
  }

  [[nodiscard]] BytePolynomial lclm(const BytePolynomial& f, const BytePolynomial& g) const {
    std::array<BytePolynomial, 2> rest{f, g};
    std::array<BytePolynomial, 2> cofactor{BytePolynomial{0, {1}}, BytePolynomial{}};
    int by = 1;
    for (; rest[by].degree >= 0; by = 1 - by) {
      BytePolynomial& reduced = rest[1 - by];
      const Byte inverse = tables_.inverse[rest[by].at[rest[by].degree]];
      while (reduced.degree >= rest[by].degree) {
        const int shift = reduced.degree - rest[by].degree;
        const Byte c = tables_.product[reduced.at[reduced.degree]]
                                      [shift % 2 == 0 ? inverse : tables_.theta[inverse]];
        addTerm(reduced, c, shift, rest[by]);
        addTerm(cofactor[1 - by], c, shift, cofactor[by]);
      }
    }
    const BytePolynomial& u = cofactor[by];
    BytePolynomial product;
    for (int i = 0; i <= u.degree; ++i) {
      addTerm(product, tables_.product[tables_.inverse[u.at[u.degree]]][u.at[i]], i, f);
    }
    return product;
  }

  void visit(const BytePolynomial& g, std::size_t part) {
    if (part == parts_.size()) {
      measure(g);
      return;
    }
    for (const BytePolynomial& divisor : parts_[part]) {
      visit(lclm(g, divisor), part + 1);
    }
  }

  void measure(const BytePolynomial& g) {
    const int k = n_ - g.degree;
    if (k == 0 || k == n_) {
      return;
    }
    const int distance = plain_.distance(g, n_, static_cast<int>(best_[k]));
    if (distance >= best_[k]) {
      nrBest_[k] = distance > best_[k] ? 1 : nrBest_[k] + 1;
      best_[k] = distance;
    }
  }

  int n_;
  Tables<2> tables_;
  Plain<2> plain_;
  std::vector<std::vector<BytePolynomial>> parts_;
  double total_ = 0;
  std::vector<Index> best_;
  std::vector<Index> nrBest_;
};

}  // namespace

void runPlainSearch(Index n, Index samples, std::vector<Index> best) {
  PlainSearch search(n, std::move(best));
  std::cout << search.run(samples);
  search.print();
}

}  // namespace skewcodes::bench
