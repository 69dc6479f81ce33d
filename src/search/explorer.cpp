#include "search/explorer.hpp"

#include "codes/constacyclic.hpp"
#include "distance/minimum_distance.hpp"

namespace skewcodes {

std::optional<Index> Thresholds::measure(const Polynomial& g) {
  const Index n = std::ssize(values_) - 1;
  const Index dimension = n - g.degree();
  DistanceOptions options;
  options.giveUpBelow = (*this)[dimension];
  if (g.coefficients().weight() < options.giveUpBelow) {
    return std::nullopt;
  }
  DistanceSearch search(constacyclicCode(g, n), options);
  search.run();
  if (search.upperBound() < options.giveUpBelow) {
    return std::nullopt;
  }
  raise(dimension, search.upperBound());
  return search.upperBound();
}

const std::optional<Polynomial>& ComponentCache::codeAt(const Slot& slot, Index codeSize,
                                                        Index number) {
  // Consecutive numbers get consecutive places, so a small slot never evicts itself.
  const Word start = Random(reinterpret_cast<std::uintptr_t>(&slot)).with(codeSize).next();
  std::unique_ptr<Entry>& entry = entries_[(start + number) % size];
  if (!entry || entry->slot != &slot || entry->codeSize != codeSize || entry->number != number) {
    entry = std::make_unique<Entry>(Entry{&slot, codeSize, number, slot.codeAt(codeSize, number)});
  }
  return entry->code;
}

}  // namespace skewcodes
