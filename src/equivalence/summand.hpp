// The indecomposable summands of a code, which are labelled one by one.
#pragma once

#include "equivalence/code_map.hpp"
#include "equivalence/spanning_words.hpp"

namespace skewcodes {

// The positions of each summand, in rising order. A zero column is a summand, and so is a word of
// weight 1.
std::vector<std::vector<Index>> summandPositions(const SystematicForm& form);

// Adds the permutations of `count` blocks that follow each other in the canonical code from the
// position `start` on, and that can be swapped there.
void addBlockPermutations(Labelling& labelling, Index start, Index blockLength, Index count);

// It finds its light words once, for all its conjugates.
class Summand {
 public:
  // Without `scales`, only permutations count.
  Summand(const LinearCode& code, bool scales, int threads);

  // The labelling of a conjugate of the code. Its maps have no Frobenius of their own.
  [[nodiscard]] Labelling label(int frobenius) const;

 private:
  // A column is `factor` times the first column of its bundle.
  struct Column {
    Index position;
    Element factor;
  };

  [[nodiscard]] Labelling labelBundles(int frobenius) const;

  const Field* field_;
  Index n_;
  bool scales_;
  bool isDualized_;  // All below belongs to the side of the lesser dimension.
  // Repeated columns would make nauty's tree deep, so one of each bundle stands for all.
  std::vector<std::vector<Column>> bundles_;
  SpanningWords words_{{}, false};
};

}  // namespace skewcodes
