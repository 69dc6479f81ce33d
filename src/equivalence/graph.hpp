// Coloured graphs, and their canonical labelling by nauty.
#pragma once

#include <utility>

#include "support/basics.hpp"

namespace skewcodes {

struct GraphLabelling {
  std::vector<int> order;  // The vertices in their canonical order, in which the colours rise.
  std::vector<std::vector<int>> generators;
  Integer groupOrder;
};

// Undirected, without loops or repeated edges.
class ColouredGraph {
 public:
  // Returns the first of the new vertices. They are numbered from 0.
  Index addVertices(Index count, Index colour) {
    colours_.insert(colours_.end(), count, colour);
    return std::ssize(colours_) - count;
  }
  void addEdge(Index a, Index b) { edges_.emplace_back(static_cast<int>(a), static_cast<int>(b)); }

  // The result tells only of the first `watched` vertices, which must have the least colours.
  [[nodiscard]] GraphLabelling label(Index watched) const;

 private:
  std::vector<Index> colours_;
  std::vector<std::pair<int, int>> edges_;
};

}  // namespace skewcodes
