// A value made on first use, by whichever thread asks first.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>

namespace skewcodes {

template <class Value>
class Lazy {
 public:
  // If `make` throws, as on an interrupt, the next call tries again.
  template <class Make>
  const Value& get(Make make) const {
    if (!isMade_.load(std::memory_order_acquire)) {
      const std::lock_guard lock(mutex_);
      if (!value_) {
        value_.emplace(make());
        isMade_.store(true, std::memory_order_release);
      }
    }
    return *value_;
  }

 private:
  mutable std::atomic<bool> isMade_ = false;
  mutable std::mutex mutex_;
  mutable std::optional<Value> value_;
};

}  // namespace skewcodes
