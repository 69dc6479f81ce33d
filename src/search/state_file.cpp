#include "search/state_file.hpp"

#include <deque>
#include <iterator>
#include <utility>

#include "field/spec_check.hpp"
#include "ring/division.hpp"
#include "search/thresholds.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/limits.hpp"

namespace skewcodes {
namespace {

constexpr Index formatVersion = 2;
constexpr Index maxCount = Index{1} << 62;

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

const char* yesOrNo(bool holds) { return holds ? "yes" : "no"; }

std::vector<std::pair<std::string, std::string>> problemLines(const SearchProblem& problem) {
  const FieldSpec& spec = problem.ring.field().spec();
  return {{"characteristic", text(spec.characteristic)},
          {"modulus", joined(spec.modulus)},
          {"twist", text(problem.ring.step())},
          {"length", text(problem.n)},
          {"constants", joined(problem.constants, std::mem_fn(&Element::number))},
          {"kind", nameOf(problem.kind)},
          {"form", nameOf(problem.form)},
          {"dimensions", joined(problem.dimensions)},
          {"min-distance", text(problem.minDistance)},
          {"samples", text(problem.samples)},
          {"seed", text(problem.seed)},
          {"shards", text(problem.shardCount)},
          {"count", yesOrNo(problem.counts)}};
}

class Parser {
 public:
  Parser(std::deque<Words> lines, Index version) : lines_(std::move(lines)), version_(version) {}

  SearchState state() {
    SearchState result{problem(), "", 0, false, {}, 0, 0, {}};
    result.problem.shard = small("shard", 1, result.problem.shardCount);
    result.indeterminate = single("indeterminate");
    result.order = small("order", 1, maxCount);
    result.isScattered = version_ > 1 && flag("scattered");
    result.chunkCount = small("chunks", 0, maxCount);
    result.chunksDone = small("done", 0, result.chunkCount);
    while (startsWith("codes")) {
      const std::vector<Integer> values = numbers("codes");
      require(values.size() == 2 && values[1] > 0, "a dimension and a count");
      require(result.codeCounts.emplace(dimension(result.problem, values[0]), values[1]).second,
              "a new dimension");
    }
    while (!lines_.empty()) {
      addBest(result, numbers("best"));
    }
    return result;
  }

 private:
  void require(bool holds, const std::string& expected) const {
    if (!holds) {
      throw UserError("is damaged: the line \"", key_, "\" must hold ", expected);
    }
  }

  [[nodiscard]] bool startsWith(const std::string& key) const {
    return !lines_.empty() && lines_.front()[0] == key;
  }

  Words take(const std::string& key) {
    if (!startsWith(key)) {
      throw UserError("is damaged: the line \"", key, "\" is missing or out of place");
    }
    key_ = key;
    Words words(lines_.front().begin() + 1, lines_.front().end());
    lines_.pop_front();
    return words;
  }

  std::string single(const std::string& key) {
    const Words words = take(key);
    require(words.size() == 1, "one value");
    return words[0];
  }

  [[nodiscard]] Integer number(const std::string& word) const {
    Integer value;
    require(value.set_str(word, 10) == 0, "integers");
    return value;
  }

  std::vector<Integer> numbers(const std::string& key) {
    std::vector<Integer> values;
    for (const std::string& word : take(key)) {
      values.push_back(number(word));
    }
    return values;
  }

  [[nodiscard]] Index within(const Integer& value, Index least, Index most) const {
    require(value >= least && value <= most, text("a value from ", least, " to ", most));
    return value.get_si();
  }

  Index small(const std::string& key, Index least, Index most) {
    return within(number(single(key)), least, most);
  }

  bool flag(const std::string& key) {
    const std::string word = single(key);
    require(word == "yes" || word == "no", "yes or no");
    return word == "yes";
  }

  template <class Lookup>
  auto named(const std::string& key, Lookup lookup) {
    const std::string name = single(key);
    try {
      return lookup(name);
    } catch (const UserError& error) {
      throw UserError("is damaged: ", error.what());
    }
  }

  [[nodiscard]] Element element(const Field& field, const Integer& value) const {
    require(value >= 0 && value < field.size(), text("field elements below ", field.size()));
    return Element::fromNumber(field, value);
  }

  [[nodiscard]] Index dimension(const SearchProblem& problem, const Integer& value) const {
    const Index k = within(value, 1, problem.n - 1);
    require(std::binary_search(problem.dimensions.begin(), problem.dimensions.end(), k),
            "one of the dimensions of the search");
    return k;
  }

  SearchProblem problem() {
    FieldSpec spec{number(single("characteristic")), {}};
    spec.modulus = numbers("modulus");
    require(isValidSpec(spec), "a primitive polynomial modulo a prime");
    const Field& field = finiteField(spec);
    const Ring ring(field, small("twist", 0, field.degree() - 1));
    SearchProblem result(ring, small("length", 1, maxDegree));
    for (const Integer& value : numbers("constants")) {
      result.constants.push_back(element(field, value));
      require(value != 0, "nonzero field elements");
    }
    result.kind = named("kind", kindNamed);
    result.form = named("form", formNamed);
    for (const Integer& value : numbers("dimensions")) {
      const Index least = result.dimensions.empty() ? 1 : result.dimensions.back() + 1;
      result.dimensions.push_back(within(value, least, result.n - 1));
    }
    result.minDistance = small("min-distance", 1, maxCount);
    result.samples = small("samples", 0, maxCount);
    result.seed = number(single("seed"));
    result.shardCount = small("shards", 1, maxCount);
    result.counts = version_ == 1 || flag("count");
    return result;
  }

  void addBest(SearchState& state, const std::vector<Integer>& values) const {
    const SearchProblem& problem = state.problem;
    require(values.size() > 3, "a dimension, a distance, a count and a polynomial");
    const Index k = dimension(problem, values[0]);
    require(state.codeCounts.contains(k) && !state.best.entries().contains(k) &&
                (!problem.counts || (values[2] > 0 && values[2] <= state.codeCounts.at(k))),
            "a new dimension, and at most as many codes as it has");
    Vector coefficients(problem.ring.field(), std::ssize(values) - 3);
    for (Index i = 0; i < coefficients.size(); ++i) {
      coefficients.set(i, element(problem.ring.field(), values[i + 3]));
    }
    const Polynomial g(problem.ring, std::move(coefficients));
    require(g.degree() == problem.n - k && g.leading().isOne(),
            "a monic polynomial of degree n - k");
    const Polynomial constant = rightRemainder(Polynomial::xPower(problem.ring, problem.n), g);
    require(constant.degree() == 0 &&
                std::count(problem.constants.begin(), problem.constants.end(), constant[0]) > 0,
            "a right divisor of x^n - a");
    BestCodes codes{within(values[1], problem.minDistance, g.coefficients().weight()), values[2],
                    g};
    if (!problem.counts) {
      codes.position = within(std::exchange(codes.count, 0), 0, Thresholds::maxPosition - 1);
    }
    state.best.add(k, codes);
  }

  std::deque<Words> lines_;
  Index version_;
  std::string key_;
};

Index versionOf(const std::deque<Words>& lines) {
  const Words header{"SkewCodes", "search", "format"};
  if (lines.size() == 1 && (joined(header) + " ").starts_with(joined(lines[0]))) {
    throw UserError("is cut off in its first line");
  }
  if (lines.empty() || lines[0].size() != 4 ||
      !std::equal(header.begin(), header.end(), lines[0].begin())) {
    throw UserError(lines.empty() ? "is empty" : "is not a SkewCodes search file");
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

std::string formatState(const SearchState& state) {
  std::string lines = text("SkewCodes search format ", formatVersion, "\n");
  for (const auto& [key, value] : problemLines(state.problem)) {
    lines += text(key, " ", value, "\n");
  }
  lines += text("shard ", state.problem.shard, "\nindeterminate ", state.indeterminate, "\norder ",
                state.order, "\nscattered ", yesOrNo(state.isScattered), "\nchunks ",
                state.chunkCount, "\ndone ", state.chunksDone, "\n");
  for (const auto& [dimension, count] : state.codeCounts) {
    lines += text("codes ", dimension, " ", count, "\n");
  }
  for (const auto& [dimension, codes] : state.best.entries()) {
    lines += text("best ", dimension, " ", codes.distance, " ",
                  state.problem.counts ? codes.count : Integer(codes.position));
    for (Index i = 0; i < codes.generator.length(); ++i) {
      lines += text(" ", codes.generator[i].number());
    }
    lines += "\n";
  }
  return sealed(lines);
}

SearchState parseState(const std::string& contents) {
  std::deque<Words> lines = splitLines(asPlainText(contents));
  const Index version = versionOf(lines);
  if (lines.size() < 3 || lines.back() != Words{"end"}) {
    throw UserError("is cut off: its last line is not \"end\"");
  }
  lines.pop_back();
  const Words seal = lines.back();
  lines.pop_back();
  if (seal != Words{"checksum", checksum(lines)}) {
    throw UserError("is damaged: its checksum does not match its contents");
  }
  lines.pop_front();
  return Parser(std::move(lines), version).state();
}

void writeState(const SearchState& state, const std::filesystem::path& file) {
  replaceFile(file, formatState(state));
}

SearchState readState(const std::filesystem::path& file) {
  const std::string contents = readFile(file);
  try {
    return parseState(contents);
  } catch (const UserError& error) {
    throw UserError("the file ", file, " ", error.what());
  }
}

std::optional<SearchState> readStateIfAny(const std::filesystem::path& file) {
  std::error_code ignored;
  if (!std::filesystem::exists(file, ignored) || readFile(file).empty()) {
    return std::nullopt;
  }
  return readState(file);
}

void requireSameSearch(const SearchState& stored, const std::filesystem::path& file,
                       const SearchState& other, const std::string& otherName, bool isResuming) {
  const auto linesOf = [&](const SearchState& state) {
    auto lines = problemLines(state.problem);
    lines.emplace_back(isResuming ? "shard" : "order",
                       text(isResuming ? state.problem.shard : state.order));
    return lines;
  };
  const auto found = linesOf(stored);
  const auto expected = linesOf(other);
  const auto [line, otherLine] = std::mismatch(found.begin(), found.end(), expected.begin());
  if (line != found.end()) {
    throw UserError("the file ", file, " belongs to another search: it has \"", line->first, " ",
                    line->second, "\" where ", otherName, " has \"", line->first, " ",
                    otherLine->second, "\"");
  }
}

}  // namespace skewcodes
