// A word is first + middle - last: a combination of early rows from one table, a few rows whose
// last coefficient is 1, and a combination of later rows from another table. Its weight on the
// redundancy is the distance between first + middle and last.
#include <bit>
#include <cmath>
#include <memory>
#include <utility>

#include "distance/level_search.hpp"
#include "distance/sliced_kernels.hpp"
#include "support/combinatorics.hpp"
#include "support/workers.hpp"

namespace skewcodes {
namespace {

// What all tasks of a level read.
struct Tables {
  Tables(const LevelJob& levelJob, const RowMultiples& rowMultiples)
      : job(levelJob),
        multiples(rowMultiples),
        spareRows(job.level.dimension - job.level.weight),
        first(multiples, End::first, job.plan.firstRows, spareRows + job.plan.firstRows),
        last(multiples, End::last, job.plan.lastRows, spareRows + job.plan.lastRows),
        zeroColumns(zeroSets(job.level, job.plan)),
        shareOfWord(1 / (wordCount(job.level) * static_cast<double>(zeroColumns.size()))) {}

  [[nodiscard]] Index lastCount() const { return last.countWithin(spareRows + job.plan.lastRows); }

  const LevelJob& job;
  const RowMultiples& multiples;
  Index spareRows;
  Combinations first;
  Combinations last;
  std::vector<std::vector<Index>> zeroColumns;
  double shareOfWord;
};

// The last table, grouped by a hash of its entries on some columns. Entries arrive in their
// order, so that each bucket holds just those that may follow the current middle.
class BucketTable {
 public:
  explicit BucketTable(const Tables& tables)
      : tables_(&tables),
        shape_(tables.multiples.shape()),
        masks_(shape_.chunks),
        keys_(tables.lastCount() + laneGroup),
        rows_(shape_, 0) {
    const double keyCount = std::min(static_cast<double>(tables.lastCount()),
                                     std::pow(tables.job.level.field->size().get_d(),
                                              static_cast<double>(tables.job.plan.zeros)));
    bits_ = static_cast<int>(std::bit_width(static_cast<Word>(keyCount * 3)));
    buckets_.resize(Index{1} << bits_);
  }

  void restart(const std::vector<Index>& columns) {
    std::fill(masks_.begin(), masks_.end(), 0);
    for (const Index column : columns) {
      masks_[column / laneBits] |= Lane{1} << (column % laneBits);
    }
    const Index count = tables_->lastCount();
    hash(keys_.data(), tables_->last.from(0), count);
    std::fill(buckets_.begin(), buckets_.end(), Bucket{});
    for (Index entry = 0; entry < count; ++entry) {
      ++buckets_[keys_[entry]].end;
    }
    std::uint32_t next = 0;
    for (Bucket& bucket : buckets_) {
      const auto room = static_cast<std::uint32_t>(ceilDiv(bucket.end, laneGroup) * laneGroup);
      bucket = {next, next};
      next += room;
    }
    if (next > entries_.size()) {
      entries_.resize(next + next / 8);
      rows_ = SlicedRows(shape_, std::ssize(entries_));
    }
    inserted_ = 0;
  }

  void insertUpTo(Index count) {
    const SlicedInput source = tables_->last.from(0);
    const SlicedOutput target = rows_.from(0);
    const Index width = shape_.width();
    for (Index entry = inserted_; entry < count; ++entry) {
      const std::uint32_t slot = buckets_[keys_[entry]].end++;
      entries_[slot] = static_cast<std::uint32_t>(entry);
      for (Index j = 0; j < width; ++j) {
        target.lane(j)[slot] = source.lane(j)[entry];
      }
    }
    inserted_ = count;
  }

  void hash(Lane* keys, SlicedInput rows, Index count) const {
    hashRows(shape_, keys, rows, count, masks_.data(), bits_);
  }
  [[nodiscard]] SlicedInput rows() const { return rows_.from(0); }
  [[nodiscard]] const Bucket* buckets() const { return buckets_.data(); }
  [[nodiscard]] Index entryAt(Index slot) const { return entries_[slot]; }

 private:
  const Tables* tables_;
  SliceShape shape_;
  int bits_;
  std::vector<Lane> masks_;
  std::vector<Lane> keys_;
  std::vector<Bucket> buckets_;
  std::vector<std::uint32_t> entries_;
  SlicedRows rows_;
  Index inserted_ = 0;
};

// One thread's part of a level.
class Joiner {
 public:
  explicit Joiner(const Tables& tables)
      : tables_(tables),
        job_(tables.job),
        shape_(tables.multiples.shape()),
        blockLength_(
            std::min(std::max(laneGroup, 1024 / shape_.width()),
                     std::max(tables.lastCount(),
                              tables.first.countWithin(tables.spareRows + job_.plan.firstRows)))),
        middle_(shape_, 1),
        probes_(shape_, blockLength_),
        onMatch_([this](Index probe, Index row) { return offer(probe, row); }) {
    if (job_.plan.method == Method::collision) {
      buckets_.emplace(tables);
      keys_.resize(blockLength_ + laneGroup);
    }
  }

  void run(Index task) {
    task_ = task;
    if (limit() < 0) {
      return;
    }
    blocksToSkip_ = task % job_.plan.stripes;
    if (buckets_) {
      buckets_->restart(tables_.zeroColumns[task / job_.plan.stripes]);
    }
    const Index firstRows = job_.plan.firstRows;
    const Index inner = job_.level.weight - firstRows - job_.plan.lastRows - 1;
    units_.assign(inner, 0);
    for (Index later = job_.plan.lastRows; later <= job_.plan.lastRows + tables_.spareRows;
         ++later) {
      pivot_ = job_.level.dimension - 1 - later;
      lastCount_ = tables_.last.countWithin(later);
      if (buckets_) {
        buckets_->insertUpTo(lastCount_);
      }
      if (!forEachSubset(firstRows, pivot_, inner, [&](const auto& rows) { return visit(rows); })) {
        break;
      }
    }
    reportProgress();
  }

 private:
  [[nodiscard]] Index limit() const { return job_.race.limit(task_) - job_.level.weight; }

  void reportProgress() { job_.race.addProgress(std::exchange(words_, 0) * tables_.shareOfWord); }

  bool advanceUnits() {
    for (Index& unit : units_) {
      if (++unit < tables_.multiples.units().size()) {
        return true;
      }
      unit = 0;
    }
    return false;
  }

  // All middles on these rows and the pivot.
  bool visit(const std::vector<Index>& rows) {
    rows_ = &rows;
    const Index firstCount = tables_.first.countWithin(rows.empty() ? pivot_ : rows[0]);
    // A scan is symmetric in the two tables, and runs best along the longer one.
    isSwapped_ = !buckets_ && firstCount > lastCount_;
    const Index probeCount = isSwapped_ ? lastCount_ : firstCount;
    do {
      for (start_ = 0; start_ < probeCount; start_ += blockLength_) {
        if (blocksToSkip_-- > 0) {
          continue;
        }
        blocksToSkip_ = job_.plan.stripes - 1;
        if (limit() < 0) {
          return false;
        }
        joinBlock(std::min(blockLength_, probeCount - start_),
                  isSwapped_ ? firstCount : lastCount_);
      }
    } while (advanceUnits());
    return true;
  }

  void joinBlock(Index count, Index tableCount) {
    SlicedInput middle = tables_.multiples.of(pivot_, 0);
    for (std::size_t i = 0; i < units_.size(); ++i) {
      addToRows(shape_, middle_.from(0), middle, 1, tables_.multiples.of((*rows_)[i], units_[i]));
      middle = middle_.from(0);
    }
    const Combinations& probed = isSwapped_ ? tables_.last : tables_.first;
    addToRows(shape_, probes_.from(0), probed.from(start_), count, middle);
    if (buckets_) {
      pollInterrupt();
      buckets_->hash(keys_.data(), probes_.from(0), count);
      scanRows(shape_, {probes_.from(0), count, buckets_->rows(), buckets_->buckets(), keys_.data(),
                        limit(), &onMatch_});
    } else {
      scanInTiles(count, isSwapped_ ? tables_.first : tables_.last, tableCount);
    }
    words_ += static_cast<double>(count * tableCount);
    if (words_ > 1e9) {
      reportProgress();
    }
  }

  // A tile stays in the first cache while all probes pass over it.
  void scanInTiles(Index count, const Combinations& table, Index tableCount) {
    const Index tile = ceilDiv(256, shape_.width()) * laneGroup;
    for (Index begin = 0; begin < tableCount; begin += tile) {
      pollInterrupt();
      const Bucket range{static_cast<std::uint32_t>(begin),
                         static_cast<std::uint32_t>(std::min(tableCount, begin + tile))};
      scanRows(shape_,
               {probes_.from(0), count, table.from(0), &range, nullptr, limit(), &onMatch_});
    }
  }

  Index offer(Index probe, Index row) {
    const Field& field = *job_.level.field;
    Vector message(field, job_.level.dimension);
    message.set(pivot_, Element::one(field));
    for (std::size_t i = 0; i < units_.size(); ++i) {
      message.set((*rows_)[i], tables_.multiples.units()[units_[i]]);
    }
    (isSwapped_ ? tables_.last : tables_.first)
        .describe(start_ + probe, Element::one(field), message);
    (isSwapped_ ? tables_.first : tables_.last)
        .describe(buckets_ ? buckets_->entryAt(row) : row, Element::minusOne(field), message);
    job_.race.offer(task_, job_.form.encode(message));
    return limit();
  }

  const Tables& tables_;
  const LevelJob& job_;
  SliceShape shape_;
  Index blockLength_;
  SlicedRows middle_;
  SlicedRows probes_;
  std::function<Index(Index, Index)> onMatch_;
  std::optional<BucketTable> buckets_;
  std::vector<Lane> keys_;

  // Where the task stands.
  Index task_ = 0;
  Index blocksToSkip_ = 0;
  Index pivot_ = 0;
  Index lastCount_ = 0;
  const std::vector<Index>* rows_ = nullptr;
  std::vector<Index> units_;
  bool isSwapped_ = false;
  Index start_ = 0;
  double words_ = 0;
};

}  // namespace

void joinLevel(const LevelJob& job, const RowMultiples& multiples) {
  const Tables tables(job, multiples);
  std::vector<std::unique_ptr<Joiner>> joiners(std::max(1, job.threads));
  const auto work = [&](int worker, Index task) {
    if (!joiners[worker]) {
      joiners[worker] = std::make_unique<Joiner>(tables);
    }
    joiners[worker]->run(task);
  };
  runTasks(std::ssize(tables.zeroColumns) * job.plan.stripes, job.threads, work, job.tick);
}

}  // namespace skewcodes
