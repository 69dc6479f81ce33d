// What a search is asked, and what it has found.
#pragma once

#include <map>
#include <string>

#include "kinds/family.hpp"

namespace skewcodes {

struct SearchProblem {
  SearchProblem(const Ring& skewRing, Index length) : ring(skewRing), n(length) {}

  Ring ring;
  Index n;
  std::vector<Element> constants;
  Kind kind = Kind::all;
  Form form = Form::euclidean;
  std::vector<Index> dimensions;  // Rising, and strictly between 0 and n.
  Index minDistance = 1;
  Index samples = 0;  // For each dimension; 0 asks for all codes.
  Integer seed;
  Index shard = 1;
  Index shardCount = 1;
};

struct BestCodes {
  Index distance;
  Integer count;
  Polynomial generator;  // The least of them.
};

// By dimension. Adding is commutative and associative, so no result depends on the order of work.
class BestTable {
 public:
  void add(Index dimension, const BestCodes& codes);
  void add(const BestTable& other);

  [[nodiscard]] const std::map<Index, BestCodes>& entries() const { return entries_; }

 private:
  std::map<Index, BestCodes> entries_;
};

// The state of one shard: the result of its first `chunksDone` chunks.
struct SearchState {
  SearchProblem problem;
  std::string indeterminate;
  Index order;                          // The version of the numbering of codes and chunks.
  std::map<Index, Integer> codeCounts;  // By dimension, over all shards.
  Index chunkCount = 0;
  Index chunksDone = 0;
  BestTable best;
};

// Any change to which codes fall into which chunk needs a new number.
inline constexpr Index enumerationOrder = 1;

const char* nameOf(Kind kind);
const char* nameOf(Form form);
// A UserError lists the valid names.
Kind kindNamed(const std::string& name);
Form formNamed(const std::string& name);

}  // namespace skewcodes
