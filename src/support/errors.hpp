// The exceptions of the core. The GAP module turns each into a GAP error.
#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

namespace skewcodes {

template <class... Parts>
std::string text(const Parts&... parts) {
  std::ostringstream out;
  (out << ... << parts);
  return out.str();
}

// A request that cannot be met: bad input, a limit, an unreadable file.
class UserError : public std::runtime_error {
 public:
  template <class... Parts>
  explicit UserError(const Parts&... parts) : std::runtime_error(text(parts...)) {}
};

class Interrupted : public std::runtime_error {
 public:
  Interrupted() : std::runtime_error("user interrupt") {}
};

// Stays on in release builds: an error is better than a wrong answer.
inline void ensure(bool holds, const char* invariant) {
  if (!holds) {
    throw std::logic_error(text("internal error in SkewCodes, expected that ", invariant));
  }
}

}  // namespace skewcodes
