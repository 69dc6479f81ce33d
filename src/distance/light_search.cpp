// See "Counting light words" in the manual's chapter "Why the results are exact".
#include "distance/light_search.hpp"

#include <cmath>

#include "support/errors.hpp"
#include "support/progress.hpp"

namespace skewcodes {
namespace {

constexpr PlanRules eachWord{std::nullopt, true};

class Collector final : public WordSink {
 public:
  Collector(Index heaviest, std::function<void(const Vector&)> take)
      : heaviest_(heaviest), take_(std::move(take)) {}

  [[nodiscard]] Index limit(Index /*task*/) const override { return heaviest_; }
  void offer(Index /*task*/, Vector word) override {
    const std::lock_guard lock(mutex_);
    take_(word);
  }

 private:
  Index heaviest_;
  std::function<void(const Vector&)> take_;
  std::mutex mutex_;
};

}  // namespace

std::string describeLightProgress(double share, double seconds) {
  const std::string line = text("light words: ", std::floor(100 * share), "%");
  return share > 0 ? text(line, ", ", timeLeft(seconds * (1 - share) / share)) : line;
}

LightSearch::LightSearch(const LinearCode& code, Index heaviest, std::optional<bool> usesStages)
    : heaviest_(heaviest),
      levelPlanner_(eachWord),
      sets_({code.form, 1}),
      schedule_(sets_.extendedSchedule(heaviest, levelPlanner_, [] {})),
      order_(ShiftOrder::of(code.form, code.period)) {
  if (order_ && usesStages != false) {
    const Stage& stage = planner_.stage(code.form, *order_, heaviest, {eachWord});
    stage_ = usesStages || stage.nanoseconds < schedule_.nanoseconds ? &stage : nullptr;
  }
}

bool LightSearch::isInEarlierSet(const Vector& word, Index set) {
  for (Index earlier = 0; earlier < set; ++earlier) {
    const std::vector<Index>& columns = sets_[earlier].form.information;
    if (std::count_if(columns.begin(), columns.end(), [&](Index column) {
          return !word.isZeroAt(column);
        }) <= schedule_.levels[earlier]) {
      return true;
    }
  }
  return false;
}

void LightSearch::run(int threads, const Visit& visit) {
  const Stopwatch clock;
  ProgressLine line;
  JoinMemory memory;
  double done = 0;
  const auto search = [&](Index set, const Level& level, const LevelPlan& plan) {
    Collector collector(heaviest_, [&](const Vector& word) {
      const Index shares = stage_ != nullptr ? order_->spreadShifts(word, heaviest_)
                                             : static_cast<Index>(!isInEarlierSet(word, set));
      if (shares > 0) {
        visit(word, shares);
      }
    });
    const std::function<void()> tick = [&] {
      line.update([&] {
        return describeLightProgress(
            (done + plan.nanoseconds * collector.progress()) / nanoseconds(), clock.seconds());
      });
    };
    const PlaceRows rows = stage_ != nullptr ? order_->placeRows() : PlaceRows();
    sets_[set].search({sets_[set].form, rows, level, plan, collector, threads, tick, true}, memory);
    done += plan.nanoseconds;
  };
  if (stage_ != nullptr) {
    for (const Stage::Step& step : stage_->steps) {
      search(0, step.level, step.plan);
    }
    return;
  }
  for (Index set = 0; set < std::ssize(schedule_.levels); ++set) {
    for (Index weight = 1; weight <= schedule_.levels[set]; ++weight) {
      const Level level = sets_[set].levelAt(weight, heaviest_);
      search(set, level, levelPlanner_.plan(level));
    }
  }
}

}  // namespace skewcodes
