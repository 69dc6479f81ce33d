// GAP objects hold no pointers, so the structures behind lazy lists are kept here and made again
// when they have dropped out.
#pragma once

#include <algorithm>
#include <list>
#include <memory>

namespace skewcodes::module {

template <class Key, class Value>
class Recent {
 public:
  // The reference lasts until the next call.
  template <class... Arguments>
  Value& get(const Key& key, const Arguments&... arguments) {
    const auto found = std::find_if(entries_.begin(), entries_.end(),
                                    [&](const auto& entry) { return entry.first == key; });
    if (found == entries_.end()) {
      entries_.emplace_front(key, std::make_unique<Value>(arguments...));
    } else {
      entries_.splice(entries_.begin(), entries_, found);
    }
    if (entries_.size() > capacity) {
      entries_.pop_back();
    }
    return *entries_.front().second;
  }

  void clear() { entries_.clear(); }

 private:
  static constexpr std::size_t capacity = 8;
  std::list<std::pair<Key, std::unique_ptr<Value>>> entries_;
};

}  // namespace skewcodes::module
