// A linear code, written on one of its information sets.
#pragma once

#include "field/matrix.hpp"

namespace skewcodes {

// Basis word i is 1 in column information[i], 0 in the other information columns, and rows[i]
// in the redundancy columns.
struct SystematicForm {
  const Field* field;
  std::vector<Index> information;
  std::vector<Index> redundancy;
  Matrix rows;

  [[nodiscard]] Index dimension() const { return std::ssize(information); }
  [[nodiscard]] Index length() const { return dimension() + std::ssize(redundancy); }

  [[nodiscard]] Vector encode(const Vector& message) const;
  [[nodiscard]] Vector basisWord(Index i) const;
  [[nodiscard]] bool contains(const Vector& word) const;
  [[nodiscard]] Matrix basis() const;
  [[nodiscard]] SystematicForm dual() const;
};

// `order` lists all columns, the preferred pivots first. Rows may be dependent or zero.
SystematicForm systematicForm(const Field& field, Matrix generators, std::span<const Index> order);

// The columns fall into blocks of length `period`, and some weight-preserving map of the code
// shifts all blocks by one place. A period of 1 claims nothing.
struct LinearCode {
  SystematicForm form;
  Index period;
};

// Takes the same share of information columns from each block, as far as the code allows.
// A cyclic code gets the period n by itself.
LinearCode linearCode(const Field& field, Matrix generators, Index n, Index period);

// All columns, those of the blocks with the least load first.
std::vector<Index> columnsByLoad(const std::vector<Index>& blockLoads, Index period);

}  // namespace skewcodes
