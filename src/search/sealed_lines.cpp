#include "search/sealed_lines.hpp"

#include <iterator>

#include "field/spec_check.hpp"

namespace skewcodes {
namespace {

std::deque<Words> splitLines(const std::string& contents) {
  std::deque<Words> lines;
  std::istringstream input(contents);
  for (std::string line; std::getline(input, line);) {
    std::istringstream words(line);
    lines.emplace_back(std::istream_iterator<std::string>(words),
                       std::istream_iterator<std::string>());
    if (lines.back().empty()) {
      lines.pop_back();
    }
  }
  return lines;
}

// 64-bit FNV-1a over the words, so that spacing and line ends do not count.
std::string checksum(const std::deque<Words>& lines) {
  Word hash = 0xcbf29ce484222325U;
  for (const Words& line : lines) {
    for (const char character : joined(line) + "\n") {
      hash = (hash ^ static_cast<Byte>(character)) * 0x100000001b3U;
    }
  }
  return text(hash);
}

Index versionOf(const std::deque<Words>& lines, const std::string& kind, Index formatVersion) {
  const Words header{"SkewCodes", kind, "format"};
  if (lines.size() == 1 && (joined(header) + " ").starts_with(joined(lines[0]))) {
    throw UserError("is cut off in its first line");
  }
  if (lines.empty() || lines[0].size() != 4 ||
      !std::equal(header.begin(), header.end(), lines[0].begin())) {
    throw UserError(lines.empty() ? "is empty" : text("is not a SkewCodes ", kind, " file"));
  }
  Integer version;
  if (version.set_str(lines[0][3], 10) != 0 || version < 1) {
    throw UserError("is damaged: its first line names no format version");
  }
  if (version > formatVersion) {
    throw UserError("is newer than this version of SkewCodes: it has format ", version,
                    ", and the latest one known here is ", formatVersion);
  }
  return version.get_si();
}

}  // namespace

std::string sealed(const std::string& lines) {
  return text(lines, "checksum ", checksum(splitLines(lines)), "\nend\n");
}

KeyedLines ringLines(const Ring& ring) {
  const FieldSpec& spec = ring.field().spec();
  return {{"characteristic", text(spec.characteristic)},
          {"modulus", joined(spec.modulus)},
          {"twist", text(ring.step())}};
}

std::string numbersOf(const Polynomial& f) {
  std::string numbers;
  for (Index i = 0; i < f.length(); ++i) {
    numbers += (i == 0 ? "" : " ") + f[i].number().get_str();
  }
  return numbers;
}

void requireSameLines(const KeyedLines& found, const std::filesystem::path& file,
                      const KeyedLines& expected, const std::string& otherName,
                      const std::string& kind) {
  const auto [line, otherLine] =
      std::mismatch(found.begin(), found.end(), expected.begin(), expected.end());
  if (line != found.end() && otherLine != expected.end()) {
    throw UserError("the file ", file, " belongs to another ", kind, ": it has \"", line->first,
                    " ", line->second, "\" where ", otherName, " has \"", otherLine->first, " ",
                    otherLine->second, "\"");
  }
  ensure(found.size() == expected.size(), "an earlier line tells how many lines follow");
}

bool isAbsentOrEmpty(const std::filesystem::path& file) {
  std::error_code ignored;
  return !std::filesystem::exists(file, ignored) || readFile(file).empty();
}

SealedLines::SealedLines(const std::string& contents, const std::string& kind, Index latestVersion)
    : lines_(splitLines(asPlainText(contents))), version_(versionOf(lines_, kind, latestVersion)) {
  if (lines_.size() < 3 || lines_.back() != Words{"end"}) {
    throw UserError("is cut off: its last line is not \"end\"");
  }
  lines_.pop_back();
  const Words seal = lines_.back();
  lines_.pop_back();
  if (seal != Words{"checksum", checksum(lines_)}) {
    throw UserError("is damaged: its checksum does not match its contents");
  }
  lines_.pop_front();
}

void SealedLines::require(bool holds, const std::string& expected) const {
  if (!holds) {
    throw UserError("is damaged: the line \"", key_, "\" must hold ", expected);
  }
}

Words SealedLines::take(const std::string& key) {
  if (!startsWith(key)) {
    throw UserError("is damaged: the line \"", key, "\" is missing or out of place");
  }
  key_ = key;
  Words words(lines_.front().begin() + 1, lines_.front().end());
  lines_.pop_front();
  return words;
}

std::string SealedLines::single(const std::string& key) {
  const Words words = take(key);
  require(words.size() == 1, "one value");
  return words[0];
}

Integer SealedLines::number(const std::string& word) const {
  Integer value;
  require(value.set_str(word, 10) == 0, "integers");
  return value;
}

std::vector<Integer> SealedLines::numbers(const std::string& key) {
  std::vector<Integer> values;
  for (const std::string& word : take(key)) {
    values.push_back(number(word));
  }
  return values;
}

Index SealedLines::within(const Integer& value, Index least, Index most) const {
  if (value < least || value > most) {
    require(false, text("a value from ", least, " to ", most));
  }
  return value.get_si();
}

bool SealedLines::flag(const std::string& key) {
  const std::string word = single(key);
  require(word == "yes" || word == "no", "yes or no");
  return word == "yes";
}

Ring SealedLines::takeRing() {
  FieldSpec spec{number(single("characteristic")), {}};
  spec.modulus = numbers("modulus");
  require(isValidSpec(spec), "a primitive polynomial modulo a prime");
  const Field& field = finiteField(spec);
  return {field, small("twist", 0, field.degree() - 1)};
}

Element SealedLines::element(const Field& field, const Integer& value) const {
  if (value < 0 || value >= field.size()) {
    require(false, text("field elements below ", field.size()));
  }
  return Element::fromNumber(field, value);
}

Polynomial SealedLines::polynomial(const Ring& ring, std::span<const Integer> values) const {
  Vector coefficients(ring.field(), std::ssize(values));
  for (Index i = 0; i < coefficients.size(); ++i) {
    coefficients.set(i, element(ring.field(), values[i]));
  }
  return {ring, std::move(coefficients)};
}

}  // namespace skewcodes
