// What the files of searches and hunts share: a first line with a version, lines that start with a
// key, and a checksum. doc/search-files.md describes them.
#pragma once

#include <deque>
#include <functional>

#include "ring/polynomial.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace skewcodes {

using Words = std::vector<std::string>;

template <class Values, class Describe>
std::string joined(const Values& values, Describe describe) {
  std::string result;
  for (const auto& value : values) {
    result += text(result.empty() ? "" : " ", describe(value));
  }
  return result;
}

template <class Values>
std::string joined(const Values& values) {
  return joined(values, std::identity());
}

// Appends the line with the checksum.
std::string sealed(const std::string& lines);

using KeyedLines = std::vector<std::pair<std::string, std::string>>;
KeyedLines ringLines(const Ring& ring);
// The coefficients as numbers, from degree 0 up.
std::string numbersOf(const Polynomial& f);

// `kind` is "search" or "hunt".
void requireSameLines(const KeyedLines& found, const std::filesystem::path& file,
                      const KeyedLines& expected, const std::string& otherName,
                      const std::string& kind);

bool isAbsentOrEmpty(const std::filesystem::path& file);

// Puts the name of the file before what `parse` finds wrong with its contents.
template <class Parse>
auto parseFile(const std::filesystem::path& file, Parse parse) {
  const std::string contents = readFile(file);
  try {
    return parse(contents);
  } catch (const UserError& error) {
    throw UserError("the file ", file, " ", error.what());
  }
}

// Hands out the lines in their order. Each UserError starts with "is".
class SealedLines {
 public:
  SealedLines(const std::string& contents, const std::string& kind, Index latestVersion);

  [[nodiscard]] Index version() const { return version_; }
  [[nodiscard]] bool isAtEnd() const { return lines_.empty(); }
  [[nodiscard]] bool startsWith(const std::string& key) const {
    return !isAtEnd() && lines_.front()[0] == key;
  }

  Words take(const std::string& key);
  std::string single(const std::string& key);
  std::vector<Integer> numbers(const std::string& key);
  Index small(const std::string& key, Index least, Index most) {
    return within(number(single(key)), least, most);
  }
  bool flag(const std::string& key);
  Ring takeRing();

  // These blame the line that was taken last.
  void require(bool holds, const std::string& expected) const;
  [[nodiscard]] Integer number(const std::string& word) const;
  [[nodiscard]] Index within(const Integer& value, Index least, Index most) const;
  [[nodiscard]] Element element(const Field& field, const Integer& value) const;
  [[nodiscard]] Polynomial polynomial(const Ring& ring, std::span<const Integer> values) const;

 private:
  std::deque<Words> lines_;
  Index version_;
  std::string key_;
};

}  // namespace skewcodes
