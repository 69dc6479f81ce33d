#include "tree/images.hpp"

namespace skewcodes {

FactoredSymmetries::FactoredSymmetries(const std::vector<Symmetry>& symmetries, const Polynomial& f)
    : binomial(f) {
  const Field& field = f.field();
  const Index n = f.degree();
  Vector ones(field, n);
  std::fill_n(ones.data(), n, *field.one());
  movers.push_back({0, 1, ones});
  for (const Symmetry& symmetry : symmetries) {
    if (symmetry.multiplier != movers.back().multiplier) {
      movers.push_back({symmetry.frobenius, symmetry.multiplier, symmetry.factors});
    }
    const Monomial& mover = movers.back();
    const auto rest =
        static_cast<int>(floorMod(symmetry.frobenius - mover.frobenius, field.degree()));
    Vector factors(field, n);
    for (Index i = 0; i < n; ++i) {
      factors.set(i * mover.multiplier % n, symmetry.factors[i] / mover.factors[i].frobenius(rest));
    }
    maps.push_back({std::ssize(movers) - 1, {rest, 1, std::move(factors)}});
  }
}

Images::Images(const FactoredSymmetries& symmetries, const ShortRing& ring)
    : symmetries_(symmetries),
      ring_(ring),
      moved_(symmetries.movers.size()),
      serials_(moved_.size(), -1) {}

const ShortPolynomial& Images::moved(Index mover) {
  if (mover == 0) {
    return *code_;
  }
  ShortPolynomial& image = moved_[mover];
  if (serials_[mover] != serial_) {
    const FactoredSymmetries::Monomial& map = symmetries_.movers[mover];
    const ByteTables& tables = ring_.tables();
    const Index n = symmetries_.binomial.degree();
    const Index step = map.multiplier % n;
    const Byte* factors = map.factors.data();
    const Byte* conjugates = tables.conjugates[map.frobenius].data();
    const Byte* source = code_->data();
    ShortPolynomial word;
    for (Index i = 0, target = 0, degree = code_->degree(); i <= degree; ++i) {
      word.data()[target] = tables.products[factors[i]][conjugates[source[i]]];
      target += target + step < n ? step : step - n;
    }
    word.findDegree(n - 1);
    image = symmetries_.binomial;
    ring_.gcrd(image, word);
    serials_[mover] = serial_;
  }
  return image;
}

Images::Coefficients Images::coefficientsOf(Index symmetry) {
  const FactoredSymmetries::Factored& map = symmetries_.maps[symmetry];
  const ByteTables& tables = ring_.tables();
  const Byte* factors = map.diagonal.factors.data();
  return {moved(map.mover).data(), factors, tables.conjugates[map.diagonal.frobenius].data(),
          tables.products, tables.products[tables.inverses[factors[code_->degree()]]].data()};
}

std::strong_ordering Images::compare(Index symmetry) {
  const Coefficients image = coefficientsOf(symmetry);
  for (Index i = code_->degree() - 1; i >= 0; --i) {
    if (const auto order = image[i] <=> code_->data()[i]; std::is_neq(order)) {
      return order;
    }
  }
  return std::strong_ordering::equal;
}

void Images::write(Index symmetry, Byte* out) {
  const Coefficients image = coefficientsOf(symmetry);
  for (Index i = code_->degree(); i >= 0; --i) {
    out[i] = image[i];
  }
}

}  // namespace skewcodes
