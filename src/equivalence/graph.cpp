#include "equivalence/graph.hpp"

#include <algorithm>
#include <mutex>
#include <numeric>

#include "support/errors.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/workers.hpp"

// Last, because it defines macros with short names. Its header uses a keyword of C.
#define _Thread_local thread_local  // NOLINT(bugprone-reserved-identifier)
#include <nauty/nausparse.h>

namespace skewcodes {
namespace {

// nauty keeps the fixed points and orbits of this many automorphisms to prune its tree.
constexpr int storedAutomorphisms = 100;

// nauty's callbacks take no context and its request to stop is global, so calls take turns.
struct Call {
  Index watched = 0;
  GraphLabelling result{{}, {}, 1};
  Index nodes = 0;
  ProgressLine progress;
  std::exception_ptr failure;
};
std::mutex turn;
Call* current = nullptr;

// No exception may pass through nauty, which is written in C.
template <class Work>
void insideNauty(Work work) {
  try {
    work(*current);
  } catch (...) {
    current->failure = std::current_exception();
    nauty_kill_request = 1;
  }
}

void onNode(graph* /*g*/, int* /*lab*/, int* /*ptn*/, int /*level*/, int /*cells*/, int /*target*/,
            int /*code*/, int /*m*/, int /*n*/) {
  insideNauty([](Call& call) {
    pollInterrupt();
    ++call.nodes;
    call.progress.update([&] { return text("equivalence: ", call.nodes, " labellings tried"); });
  });
}

void onAutomorphism(int /*count*/, int* images, int* /*orbits*/, int /*orbitCount*/, int /*fixed*/,
                    int /*n*/) {
  insideNauty(
      [&](Call& call) { call.result.generators.emplace_back(images, images + call.watched); });
}

// nauty's own group order is a float. The indices in its chain of stabilizers give the exact one.
void onLevel(int* /*lab*/, int* /*ptn*/, int /*level*/, int* /*orbits*/, statsblk* /*stats*/,
             int /*fixed*/, int index, int /*cellSize*/, int /*cells*/, int /*children*/,
             int /*n*/) {
  insideNauty([&](Call& call) { call.result.groupOrder *= index; });
}

// Owns the arrays, so that nauty need not allocate them.
struct AdjacencyLists {
  AdjacencyLists(Index vertices, Index edges)
      : starts(vertices), degrees(vertices), neighbours(2 * edges + 1) {}

  sparsegraph view() {
    return {neighbours.size() - 1,
            starts.data(),
            static_cast<int>(starts.size()),
            degrees.data(),
            neighbours.data(),
            nullptr,
            starts.size(),
            degrees.size(),
            neighbours.size(),
            0};
  }

  std::vector<std::size_t> starts;
  std::vector<int> degrees;
  std::vector<int> neighbours;
};

AdjacencyLists adjacencyOf(Index vertices, const std::vector<std::pair<int, int>>& edges) {
  AdjacencyLists lists(vertices, std::ssize(edges));
  for (const auto& [a, b] : edges) {
    ++lists.degrees[a];
    ++lists.degrees[b];
  }
  std::exclusive_scan(lists.degrees.begin(), lists.degrees.end(), lists.starts.begin(),
                      std::size_t{0});
  std::vector<std::size_t> next = lists.starts;
  for (const auto& [a, b] : edges) {
    lists.neighbours[next[a]++] = b;
    lists.neighbours[next[b]++] = a;
  }
  return lists;
}

}  // namespace

GraphLabelling ColouredGraph::label(Index watched) const {
  const int n = static_cast<int>(colours_.size());
  requireMemory(200.0 * n + 24.0 * static_cast<double>(edges_.size()), "the graph of the code");
  AdjacencyLists given = adjacencyOf(n, edges_);
  AdjacencyLists relabelled(n, std::ssize(edges_));
  sparsegraph input = given.view();
  sparsegraph output = relabelled.view();

  std::vector<int> order(n);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return colours_[a] < colours_[b]; });
  std::vector<int> cellGoesOn(n);
  for (int i = 0; i + 1 < n; ++i) {
    cellGoesOn[i] = colours_[order[i]] == colours_[order[i + 1]] ? 1 : 0;
  }

  DEFAULTOPTIONS_SPARSEGRAPH(options);  // NOLINT(modernize-use-nullptr)
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  options.tc_level = 0;  // Branches on the first cell, and so on the watched vertices.
  options.usernodeproc = onNode;
  options.userautomproc = onAutomorphism;
  options.userlevelproc = onLevel;
  const int m = SETWORDSNEEDED(n);
  std::vector<setword> workspace(2 * storedAutomorphisms * m);
  std::vector<int> orbits(n);
  statsblk stats{};

  const std::lock_guard lock(turn);
  requireFreeMemory(200.0 * n, "the graph of the code");
  Call call;
  call.watched = watched;
  current = &call;
  nauty(reinterpret_cast<graph*>(&input), order.data(), cellGoesOn.data(), nullptr, orbits.data(),
        &options, &stats, workspace.data(), static_cast<int>(workspace.size()), m, n,
        reinterpret_cast<graph*>(&output));
  current = nullptr;
  nauty_kill_request = 0;
  nauty_freedyn();
  nautil_freedyn();
  nausparse_freedyn();
  if (call.failure) {
    std::rethrow_exception(call.failure);
  }
  ensure(stats.errstatus == 0, "nauty labels the graph");
  call.result.order.assign(order.begin(), order.begin() + watched);
  return std::move(call.result);
}

}  // namespace skewcodes
