// The right divisors of one primary part, by number.
#pragma once

#include "divisors/chain_ring.hpp"

namespace skewcodes {

// A divisor g stands for the submodule Rg/Rf. Its length here is its number of factors.
class PartLattice {
 public:
  // `f` has the part, and outlives the lattice.
  PartLattice(const Polynomial& f, const PrimaryPart& part);

  [[nodiscard]] const PrimaryPart& part() const { return chainRing_.part(); }
  [[nodiscard]] const ChainRing& chainRing() const { return chainRing_; }
  [[nodiscard]] const Submodules& submodules() const { return submodules_; }
  [[nodiscard]] Index length() const { return length_; }
  // The greatest divisor.
  [[nodiscard]] const Polynomial& top() const;

  [[nodiscard]] Integer count(Grade length) const;
  [[nodiscard]] Polynomial at(Grade length, const Integer& index) const;
  [[nodiscard]] Integer indexOf(Grade length, const Polynomial& divisor) const;
  [[nodiscard]] std::vector<Polynomial> list(Grade length) const;

  // Elements of R/R*top() that generate the summands of the module over K[y].
  [[nodiscard]] const std::vector<Polynomial>& summands() const { return basis().summands; }
  [[nodiscard]] Polynomial element(const Coordinates& row) const;
  // The divisor whose submodule the rows generate.
  [[nodiscard]] Polynomial divisorOf(const std::vector<Coordinates>& rows) const;

 private:
  struct Basis {
    Polynomial projector;
    std::vector<Polynomial> summands;
  };

  [[nodiscard]] bool isChain() const { return part().rank() == 1; }
  [[nodiscard]] Grade complement(Grade length) const;
  [[nodiscard]] const Basis& basis() const;
  [[nodiscard]] Polynomial randomImage(const Polynomial& projector, const Polynomial& g,
                                       Random& source) const;
  [[nodiscard]] Coordinates coordinatesOf(const Polynomial& image) const;

  const Polynomial* f_;
  ChainRing chainRing_;
  Submodules submodules_;
  Index length_;
  Lazy<Polynomial> top_;
  Lazy<Basis> basis_;
  Lazy<RowSolver> solver_;
};

}  // namespace skewcodes
