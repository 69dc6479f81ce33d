// A long product that runs out of memory at any stage must throw: neither abort nor be wrong.
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "field/long_product.hpp"
#include "fixtures.hpp"
#include "support/limits.hpp"

namespace skewcodes {
namespace {

void allowOnly(Index moreBytes) {
  Index pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  limit.rlim_cur = pages * sysconf(_SC_PAGESIZE) + moreBytes;
  setrlimit(RLIMIT_AS, &limit);
}

// Exits with 0 if the outcomes, under rising limits, are some failures and then the product.
[[noreturn]] void squareUnderRisingLimits(const Field& field, Index length) {
  trapLibraryFailures();
  // Unused room that counts towards the limit, so that the product is not refused beforehand.
  std::vector<Byte> ballast;
  ballast.reserve(Index{1} << 30);
  Random source(1);
  const Vector f = Vector::random(field, length, source);
  for (Index megabytes = 1;; megabytes += 4) {
    allowOnly(megabytes << 20);
    std::optional<Vector> product;
    try {
      product = longProduct(f, f);
    } catch (const std::exception&) {
      continue;
    }
    allowOnly(Index{1} << 32);
    _exit(megabytes > 1 && *product == longProduct(f, f) ? 0 : 1);
  }
}

TEST(Memory, LongProductsThrowOrAreRight) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || !defined(__linux__)
  GTEST_SKIP() << "needs Linux's limit on the address space, without a sanitizer";
#endif
  // A new process, whose heap has no room left over from other tests.
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(squareUnderRisingLimits(gf(2, 64), 200'000), testing::ExitedWithCode(0), "");
  EXPECT_EXIT(squareUnderRisingLimits(gf(251), 2'000'000), testing::ExitedWithCode(0), "");
}

}  // namespace
}  // namespace skewcodes
