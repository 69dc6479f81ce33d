#include "support/limits.hpp"

#include <NTL/tools.h>
#include <flint/flint.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <mutex>

#include "support/errors.hpp"

namespace skewcodes {
namespace {

constexpr double megabyte = 1 << 20;

double usableMemory() {
  double bytes =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
    bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
  }
  if (double container = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> container) {
    bytes = std::min(bytes, container);
  }
  return bytes;
}

void* orThrow(void* block) {
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  return block;
}

}  // namespace

void requireDegree(const Integer& degree) {
  if (degree > maxDegree) {
    throw UserError("the degree of the result must be at most ", maxDegree, " (not ", degree, ")");
  }
}

void requireMemory(double bytes, std::string_view purpose) {
  if (bytes < 64 * megabyte) {
    return;
  }
  if (const double budget = usableMemory() / 2; bytes > budget) {
    throw UserError(purpose, " would need about ", std::ceil(bytes / megabyte),
                    " MB of memory, and the limit here is ", std::floor(budget / megabyte), " MB");
  }
}

void trapLibraryFailures() {
  NTL::ErrorMsgCallback = [](const char* message) { throw UserError("NTL failed: ", message); };
  static std::once_flag once;
  std::call_once(once, [] {
    __flint_set_memory_functions(
        [](std::size_t size) { return orThrow(std::malloc(size)); },
        [](std::size_t count, std::size_t size) { return orThrow(std::calloc(count, size)); },
        [](void* block, std::size_t size) { return orThrow(std::realloc(block, size)); },
        [](void* block) { std::free(block); });
  });
}

}  // namespace skewcodes
