// How the candidates of a search are cut into chunks, and the chunks dealt to its shards. Files
// depend on all of this: doc/search-files.md.
#pragma once

#include "search/explorer.hpp"

namespace skewcodes {

// Goes through 0, ..., count - 1 in golden steps, so that every beginning is an even sample.
class Scatter {
 public:
  explicit Scatter(Index count);
  Index operator()(Index i) const;

 private:
  Index count_;
  Index stride_;
};

class Chunks {
 public:
  Chunks(const SearchState& state, Index candidates);

  // The pieces of work in this shard; the last may be empty.
  [[nodiscard]] Index count() const { return rounds_; }
  [[nodiscard]] Chunk at(Index piece) const;

 private:
  Index shard_;
  Index shardCount_;
  Index order_;
  bool isScattered_;
  Index candidates_;
  Index size_;
  Index total_;
  Index rounds_;
  Scatter scatter_;
};

}  // namespace skewcodes
