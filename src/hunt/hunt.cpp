#include "hunt/hunt.hpp"

#include <cmath>
#include <utility>

#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

constexpr std::size_t tasksPerRound = 32;
constexpr double nanosecondsPerTask = 1e7;
constexpr double secondsBetweenSaves = 5;
// A new cell is worth e^2 times as much as one more unit of distance in a cell that has a find.
constexpr double logDiscount = 2;

struct OutOfTime {};

}  // namespace

Hunt::Hunt(HuntProblem problem, std::optional<std::filesystem::path> file, int threads,
           double seconds)
    : file_(std::move(file)),
      threads_(threads),
      seconds_(seconds),
      state_(file_ ? resumeHunt(std::move(problem), *file_) : HuntState{std::move(problem)}),
      auxiliaries_(state_.problem.ring),
      list_(state_.problem, auxiliaries_),
      prospects_(state_.problem, list_, auxiliaries_),
      ranks_(list_.sites().size()),
      memories_(std::min<std::size_t>(threads, tasksPerRound)) {
  for (const auto& [site, progress] : state_.sites) {
    const auto isElsewhere = [&, number = site](const Recipe& recipe) {
      return !list_.sites()[number].fits(recipe);
    };
    if (site >= std::ssize(ranks_) ||
        std::any_of(progress.unproved.begin(), progress.unproved.end(), isElsewhere)) {
      throw UserError("the file ", *file_, " is damaged: its site ", site, " is none of this hunt");
    }
  }
  for (Index site = 0; site < std::ssize(ranks_); ++site) {
    sitesByCell_[list_.sites()[site].cell].push_back(site);
    enqueue(site, {}, false);
  }
  // An early save shows a file that cannot be written before any work is at stake.
  save();
}

Index Hunt::neededAt(Index site) const {
  const Cell cell = list_.sites()[site].cell;
  const auto find = state_.finds.find(cell);
  return 1 +
         (find != state_.finds.end() ? find->second.distance : state_.problem.cells.at(cell).lower);
}

SiteProgress Hunt::progressOf(Index site) const {
  const auto progress = state_.sites.find(site);
  return progress != state_.sites.end() ? progress->second : SiteProgress();
}

void Hunt::dequeue(Index site) { queue_.erase({ranks_[site].logSeconds, site}); }

void Hunt::enqueue(Index site, const SiteProgress& progress, bool isRefined) {
  dequeue(site);
  const Cell cell = list_.sites()[site].cell;
  const Index needed = neededAt(site);
  if (needed > state_.problem.cells.at(cell).upper ||
      (isRefined && progress.unproved.empty() &&
       progress.trials >= prospects_.trials(site).count())) {
    return;
  }
  double logSeconds = prospects_.optimistic(site, needed);
  if (isRefined) {
    const Prospect prospect = prospects_.of(site, needed, progress);
    if (prospect.proofNanoseconds > 1e9 * threads_ * std::max(1.0, seconds_ - clock_.seconds())) {
      return;
    }
    logSeconds = prospect.logSeconds;
  }
  ranks_[site] = {logSeconds + (state_.finds.contains(cell) ? logDiscount : 0), isRefined};
  queue_.emplace(ranks_[site].logSeconds, site);
}

std::optional<Index> Hunt::bestSite() {
  while (!queue_.empty()) {
    const Index site = queue_.begin()->second;
    if (ranks_[site].isRefined) {
      return site;
    }
    tick();
    enqueue(site, progressOf(site), true);
  }
  return std::nullopt;
}

// Each task counts as if it had failed, so that the next one may go elsewhere. Tasks start small,
// and at most double what a site has had.
std::vector<Hunt::Task> Hunt::planRound() {
  std::vector<Task> tasks;
  std::map<Index, SiteProgress> assumed;
  while (tasks.size() < tasksPerRound) {
    const std::optional<Index> site = bestSite();
    if (!site || !progressOf(*site).unproved.empty()) {
      break;
    }
    SiteProgress& progress = assumed.try_emplace(*site, progressOf(*site)).first->second;
    const Trials& trials = prospects_.trials(*site);
    const double each = prospects_.of(*site, neededAt(*site), progress).trialNanoseconds;
    const double wanted =
        std::min(nanosecondsPerTask / each,
                 static_cast<double>(progress.recentTrials) + 4 / trials.codesPerTrial());
    const Index count = std::clamp<Index>(std::lround(wanted), 1, trials.count() - progress.trials);
    tasks.push_back({*site, progress.trials, progress.trials + count});
    progress.trials += count;
    progress.recentTrials += count;
    progress.recentMicroseconds += std::lround(each * static_cast<double>(count) / 1e3);
    enqueue(*site, progress, true);
  }
  return tasks;
}

void Hunt::runRound(const std::vector<Task>& tasks) {
  std::vector<TrialResults> results(tasks.size());
  runTasks(
      std::ssize(tasks), static_cast<int>(memories_.size()),
      [&](int worker, Index i) {
        const Task& task = tasks[i];
        results[i] = prospects_.trials(task.site).run(task.begin, task.end, neededAt(task.site),
                                                      memories_[worker]);
      },
      [&] { tick(); });
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    SiteProgress& progress = state_.sites[tasks[i].site];
    progress.trials = tasks[i].end;
    progress.recentTrials += tasks[i].end - tasks[i].begin;
    progress.recentMicroseconds += std::lround(results[i].nanoseconds / 1e3);
    progress.unproved.insert(progress.unproved.end(), results[i].unproved.begin(),
                             results[i].unproved.end());
  }
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    if (results[i].best && results[i].best->distance >= neededAt(tasks[i].site)) {
      keep(list_.sites()[tasks[i].site].cell, *results[i].best);
    }
  }
  for (const Task& task : tasks) {
    enqueue(task.site, state_.sites[task.site], true);
  }
}

void Hunt::prove(Index site) {
  SiteProgress& progress = state_.sites[site];
  DistanceOptions options;
  options.threads = threads_;
  options.tick = [this] { tick(); };
  TrialResults results = prospects_.trials(site).prove(progress.unproved.front(), neededAt(site),
                                                       std::move(options), memories_[0]);
  progress.unproved.erase(progress.unproved.begin());
  progress.recentMicroseconds += std::lround(results.nanoseconds / 1e3);
  if (results.best) {
    keep(list_.sites()[site].cell, std::move(*results.best));
  }
  enqueue(site, progress, true);
}

// The cell's other sites now need more, and what they have learnt is out of date.
void Hunt::keep(Cell cell, Find find) {
  if (const Index upper = state_.problem.cells.at(cell).upper; find.distance > upper) {
    throw UserError("the table must hold true bounds, but its upper bound for [", cell.first, ",",
                    cell.second, "] is ", upper, " and the hunt has proved a code of distance ",
                    find.distance);
  }
  state_.finds.insert_or_assign(cell, std::move(find));
  if (std::find(news_.begin(), news_.end(), cell) == news_.end()) {
    news_.push_back(cell);
  }
  for (const Index site : sitesByCell_[cell]) {
    if (const auto progress = state_.sites.find(site); progress != state_.sites.end()) {
      progress->second.recentTrials = progress->second.recentMicroseconds = 0;
    }
    enqueue(site, {}, false);
  }
}

bool Hunt::step() {
  tick();
  const std::optional<Index> site = bestSite();
  if (!site) {
    return false;
  }
  current_ = list_.sites()[*site].cell;
  if (progressOf(*site).unproved.empty()) {
    runRound(planRound());
  } else {
    prove(*site);
  }
  return true;
}

void Hunt::tick() {
  pollInterrupt();
  if (clock_.seconds() > seconds_) {
    throw OutOfTime();
  }
  line_->update([&] {
    return text("hunt: ", state_.finds.size(), " cells improved, now at [", current_.first, ",",
                current_.second, "], ", timeLeft(seconds_ - clock_.seconds()));
  });
  if (clock_.seconds() > lastSave_ + secondsBetweenSaves) {
    save();
  }
}

void Hunt::save() {
  state_.exhausted.clear();
  for (const auto& [cell, sites] : sitesByCell_) {
    const auto isPlain = [&](Index site) { return list_.sites()[site].isPlain(); };
    const auto isLeft = [&](Index site) {
      const auto progress = state_.sites.find(site);
      return isPlain(site) &&
             neededAt(site) <= state_.problem.cells.at(list_.sites()[site].cell).upper &&
             (progress == state_.sites.end() || !progress->second.unproved.empty() ||
              progress->second.trials < prospects_.trials(site).count());
    };
    if (std::any_of(sites.begin(), sites.end(), isPlain) &&
        std::none_of(sites.begin(), sites.end(), isLeft)) {
      state_.exhausted.push_back(cell);
    }
  }
  if (file_) {
    replaceFile(*file_, formatHunt(state_));
  }
  lastSave_ = clock_.seconds();
}

std::vector<Cell> Hunt::advance() {
  line_.emplace();
  try {
    while (news_.empty() && step()) {
    }
  } catch (const OutOfTime&) {
    // The step under way is dropped.
  } catch (const Interrupted&) {
    line_.reset();
    const InterruptScope uninterrupted([] { return false; });
    save();
    throw;
  }
  line_.reset();
  save();
  return std::exchange(news_, {});
}

}  // namespace skewcodes
