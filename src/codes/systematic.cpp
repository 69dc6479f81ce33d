#include "codes/systematic.hpp"

#include <numeric>

#include "support/limits.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

bool isCyclic(const SystematicForm& form) {
  const Index n = form.length();
  for (Index i = 0; i < form.dimension(); ++i) {
    pollInterrupt();
    const Vector word = form.basisWord(i);
    Vector shifted = word.slice(1, n - 1);
    shifted.resize(n);
    shifted.set(n - 1, word[0]);
    if (!form.contains(shifted)) {
      return false;
    }
  }
  return true;
}

}  // namespace

Vector SystematicForm::encode(const Vector& message) const {
  const Vector checks = combination(message, rows, std::ssize(redundancy));
  Vector word(*field, length());
  for (Index i = 0; i < message.size(); ++i) {
    field->copy(word.data(information[i]), message.data(i));
  }
  for (Index j = 0; j < checks.size(); ++j) {
    field->copy(word.data(redundancy[j]), checks.data(j));
  }
  return word;
}

Vector SystematicForm::basisWord(Index i) const {
  Vector message(*field, i + 1);
  message.set(i, Element::one(*field));
  return encode(message);
}

bool SystematicForm::contains(const Vector& word) const {
  Vector message(*field, dimension());
  for (Index i = 0; i < dimension(); ++i) {
    field->copy(message.data(i), word.data(information[i]));
  }
  return encode(message) == word;
}

Matrix SystematicForm::basis() const {
  requireMemory(static_cast<double>(dimension() * length() * field->elementSize()),
                "the generator matrix");
  Matrix words;
  for (Index i = 0; i < dimension(); ++i) {
    pollInterrupt();
    words.push_back(basisWord(i));
  }
  return words;
}

SystematicForm SystematicForm::dual() const {
  Matrix transposed;
  for (Index j = 0; j < std::ssize(redundancy); ++j) {
    pollInterrupt();
    Vector column(*field, dimension());
    for (Index i = 0; i < dimension(); ++i) {
      field->copy(column.data(i), rows[i].data(j));
    }
    transposed.push_back(column.scaled(Element::minusOne(*field)));
  }
  return {field, redundancy, information, std::move(transposed)};
}

SystematicForm systematicForm(const Field& field, Matrix generators, std::span<const Index> order) {
  SystematicForm form{&field, reduceOnColumns(generators, order), {}, {}};
  std::vector<bool> isInformation(order.size());
  for (const Index column : form.information) {
    isInformation[column] = true;
  }
  std::copy_if(order.begin(), order.end(), std::back_inserter(form.redundancy),
               [&](Index column) { return !isInformation[column]; });
  for (Index i = 0; i < form.dimension(); ++i) {
    Vector& row = form.rows.emplace_back(field, std::ssize(form.redundancy));
    for (Index j = 0; j < row.size(); ++j) {
      field.copy(row.data(j), generators[i].data(form.redundancy[j]));
    }
  }
  return form;
}

std::vector<Index> columnsByLoad(const std::vector<Index>& blockLoads, Index period) {
  std::vector<Index> order(blockLoads.size() * period);
  std::iota(order.begin(), order.end(), 0);
  const auto load = [&](Index column) { return blockLoads[column / period] + column % period; };
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return load(a) < load(b); });
  return order;
}

LinearCode linearCode(const Field& field, Matrix generators, Index n, Index period) {
  const std::vector<Index> order = columnsByLoad(std::vector<Index>(n / period), period);
  SystematicForm form = systematicForm(field, std::move(generators), order);
  const bool hasFullPeriod = period == 1 && isCyclic(form);
  return {std::move(form), hasFullPeriod ? n : period};
}

}  // namespace skewcodes
