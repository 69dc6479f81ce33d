#include "divisors/lattice.hpp"

#include "ring/euclid.hpp"

namespace skewcodes {

DivisorLattice::DivisorLattice(const Polynomial& f) : top_(f.monic()) {
  for (const PrimaryPart& part : primaryParts(top_)) {
    parts_.emplace_back(top_, part);
  }
}

std::vector<GradedSet> DivisorLattice::gradedParts() const {
  std::vector<GradedSet> sets;
  for (const PartLattice& part : parts_) {
    sets.push_back({part.part().factorDegree(), {}});
    for (Index length = 0; length <= part.length(); ++length) {
      sets.back().counts.push_back(part.count(length));
    }
  }
  return sets;
}

const GradedProduct& DivisorLattice::ofDegree(Index degree) const {
  if (!lastDegree_ || lastDegree_->first != degree) {
    lastDegree_.emplace(degree, GradedProduct(gradedParts(), {degree}));
  }
  return lastDegree_->second;
}

Integer DivisorLattice::count(Grade degree) const {
  if (!degree) {
    Integer total = 1;
    for (const PartLattice& part : parts_) {
      total *= part.count(degree);
    }
    return total;
  }
  if (*degree < 0 || *degree > top_.degree()) {
    return 0;
  }
  return countsByDegree_.get([&] { return countByGrade(gradedParts(), top_.degree()); })[*degree];
}

Polynomial DivisorLattice::at(Grade degree, Integer index) const {
  const std::vector<Choice> choices = degree ? ofDegree(*degree).at(index) : std::vector<Choice>();
  Polynomial divisor = Polynomial::one(top_.ring());
  for (std::size_t i = 0; i < parts_.size(); ++i) {
    const PartLattice& part = parts_[i];
    divisor = lclm(divisor, degree ? part.at(choices[i].size, choices[i].index)
                                   : part.at(degree, takeDigit(index, part.count(degree))));
  }
  return divisor;
}

std::optional<Integer> DivisorLattice::indexOf(Grade degree, const Polynomial& g) const {
  if (g.isZero() || !g.leading().isOne() || g.degree() != degree.value_or(g.degree()) ||
      !rightRemainder(top_, g).isZero()) {
    return std::nullopt;
  }
  std::vector<Choice> choices;
  Integer index;
  Integer weight = 1;
  for (const PartLattice& part : parts_) {
    const Polynomial component = gcrd(g, part.top());
    const Index length = component.degree() / part.part().factorDegree();
    if (degree) {
      choices.push_back({length, part.indexOf(length, component)});
    } else {
      index += weight * part.indexOf(degree, component);
      weight *= part.count(degree);
    }
  }
  return degree ? ofDegree(*degree).indexOf(choices) : index;
}

}  // namespace skewcodes
