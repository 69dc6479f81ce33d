#include "support/limits.hpp"

#include <NTL/tools.h>
#include <flint/flint.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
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

// GMP's own allocator aborts, so it is replaced. One that the host has chosen stays.
void trapGmpFailures() {
  void* (*allocate)(std::size_t) = nullptr;
  void* (*reallocate)(void*, std::size_t, std::size_t) = nullptr;
  void (*release)(void*, std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, &reallocate, &release);
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  decltype(allocate) byDefault = nullptr;
  mp_get_memory_functions(&byDefault, nullptr, nullptr);
  if (allocate == byDefault) {
    allocate = [](std::size_t size) { return orThrow(std::malloc(size)); };
    reallocate = [](void* block, std::size_t /*before*/, std::size_t size) {
      return orThrow(std::realloc(block, size));
    };
  }
  mp_set_memory_functions(allocate, reallocate, release);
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
    throw UserError(purpose, " would need about ", Integer(bytes / megabyte),
                    " MB of memory, and the limit here is ", Integer(budget / megabyte), " MB");
  }
}

void trapLibraryFailures() {
  NTL::ErrorMsgCallback = [](const char* message) { throw UserError("NTL failed: ", message); };
  static std::once_flag once;
  std::call_once(once, [] {
    trapGmpFailures();
    // Another user of FLINT in this process may have chosen the allocator, so it is only wrapped.
    static void* (*allocate)(std::size_t) = nullptr;
    static void* (*allocateZeros)(std::size_t, std::size_t) = nullptr;
    static void* (*reallocate)(void*, std::size_t) = nullptr;
    void (*release)(void*) = nullptr;
    __flint_get_memory_functions(&allocate, &allocateZeros, &reallocate, &release);
    __flint_set_memory_functions(
        [](std::size_t size) { return orThrow(allocate(size)); },
        [](std::size_t count, std::size_t size) { return orThrow(allocateZeros(count, size)); },
        [](void* block, std::size_t size) { return orThrow(reallocate(block, size)); }, release);
  });
}

}  // namespace skewcodes
