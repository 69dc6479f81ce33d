#include "search/chunks.hpp"

#include <set>

#include "fixtures.hpp"

namespace skewcodes {
namespace {

// The time left is honest only if the first tenth of the chunks is like the rest.
TEST(Scatter, EachBeginningIsAnEvenSample) {
  for (const Index count : {1, 2, 30, 1000, 1024, 6561, 65536, 510'510}) {
    const Scatter scatter(count);
    std::set<Index> seen;
    std::array<Index, 8> byEighth{};
    for (Index i = 0; i < count; ++i) {
      seen.insert(scatter(i));
      byEighth.at(scatter(i) * 8 / count) += static_cast<Index>(i < count / 10);
    }
    EXPECT_EQ(std::ssize(seen), count);
    for (const Index chunks : byEighth) {
      EXPECT_TRUE(count < 1000 || std::abs(chunks * 80 - count) < count / 4) << count;
    }
  }
}

}  // namespace
}  // namespace skewcodes
