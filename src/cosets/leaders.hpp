// A lightest word of every coset.
#pragma once

#include "cosets/coset_table.hpp"

namespace skewcodes {

// Which of the lightest words of a coset leads it. Words are compared by their first position,
// then by the entry there, then by their second position, and so on.
enum class LeaderRule {
  // The least word.
  earliest,
  // The choice of GAP's CosetLeadersMatFFE: a later position comes first, except for the last one,
  // and a word is compared by its multiple that ends with 1.
  latest
};

// Calls visit(leader, syndrome) for all cosets, by their syndromes from the last entry down.
// `entries` and `digits` list the field from 0 and 1 on, in the orders in which the entries of
// words and those of syndromes are compared.
void forEachLeader(const CosetTable& table, const Vector& entries, const Vector& digits,
                   LeaderRule rule, const std::function<void(const Vector&, const Vector&)>& visit);

}  // namespace skewcodes
