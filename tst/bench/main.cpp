// Usage, with field elements as numbers in base p:
//   product | division | gcd | flint  DEGREE P MODULUS...
//   plain  N P GENERATOR...
//   search  N SAMPLES BEST...
#include <iostream>

#include "baselines.hpp"
#include "plain.hpp"

namespace skewcodes::bench {
namespace {

template <int P>
void runPlain(Index n, const std::vector<Index>& generator) {
  BytePolynomial g{static_cast<int>(generator.size()) - 1};
  std::transform(generator.begin(), generator.end(), g.at.begin(),
                 [](Index number) { return static_cast<Byte>(number); });
  const Tables<P> tables;
  int distance = 0;
  Word visited = 0;
  std::cout << secondsFor([&] {
    Plain<P> plain(tables);
    distance = plain.distance(g, static_cast<int>(n), 0);
    visited = plain.visited();
  });
  std::cout << ' ' << distance << ' ' << visited;
}

void run(const std::string& command, Index size, Index second, const std::vector<Index>& rest) {
  if (command == "plain") {
    (second == 2 ? runPlain<2> : runPlain<3>)(size, rest);
  } else if (command == "search") {
    runPlainSearch(size, second, rest);
  } else {
    const FieldSpec spec{second, {rest.begin(), rest.end()}};
    std::cout << (command == "flint" ? timeFlintProduct(spec, size) : timeNtl(spec, command, size));
  }
  std::cout << '\n';
}

}  // namespace
}  // namespace skewcodes::bench

int main(int count, char** words) try {
  const std::vector<std::string> arguments(words, words + count);
  std::vector<skewcodes::Index> rest;
  for (int i = 4; i < count; ++i) {
    rest.push_back(std::stol(arguments[i]));
  }
  skewcodes::bench::run(arguments.at(1), std::stol(arguments.at(2)), std::stol(arguments.at(3)),
                        rest);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
