// Looks for codes that beat a table, always at the site that promises the next find soonest.
#pragma once

#include <set>

#include "hunt/prospects.hpp"

namespace skewcodes {

// Invariant: the state holds whole steps only. A step is one round of trials or one proof, and
// which comes next follows from the state alone, but for proofs that the time left does not allow.
class Hunt {
 public:
  // With a file, it resumes from there, and saves its state at each find and every few seconds.
  Hunt(HuntProblem problem, std::optional<std::filesystem::path> file, int threads, double seconds);
  Hunt(const Hunt&) = delete;
  Hunt& operator=(const Hunt&) = delete;

  // Works until it has proved and saved new finds, and returns their cells. It returns none when
  // the time is up or nothing is left to try.
  std::vector<Cell> advance();

  [[nodiscard]] const HuntState& state() const { return state_; }

 private:
  struct Task {
    Index site;
    Index begin;
    Index end;
  };
  struct Rank {
    double logSeconds;
    bool isRefined;
  };

  [[nodiscard]] Index neededAt(Index site) const;
  [[nodiscard]] SiteProgress progressOf(Index site) const;
  void dequeue(Index site);
  void enqueue(Index site, const SiteProgress& progress, bool isRefined);
  std::optional<Index> bestSite();
  std::vector<Task> planRound();
  void runRound(const std::vector<Task>& tasks);
  void prove(Index site);
  void keep(Cell cell, Find find);
  bool step();
  void tick();
  void save();

  Stopwatch clock_;
  std::optional<std::filesystem::path> file_;
  int threads_;
  double seconds_;
  HuntState state_;
  AuxiliaryCodes auxiliaries_;
  SiteList list_;
  Prospects prospects_;
  std::map<Cell, std::vector<Index>> sitesByCell_;
  std::vector<Rank> ranks_;
  std::set<std::pair<double, Index>> queue_;
  std::vector<TrialMemory> memories_;
  std::vector<Cell> news_;
  double lastSave_ = 0;
  std::optional<ProgressLine> line_;
  Cell current_;
};

}  // namespace skewcodes
