#include "support/limits.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>

#include "support/errors.hpp"

namespace skewcodes {
namespace {

constexpr double megabyte = 1 << 20;

double pageSize() { return static_cast<double>(sysconf(_SC_PAGESIZE)); }

// The limit at which the system kills the process, rather than refuse an allocation.
double physicalLimit() {
  static const double machine = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * pageSize();
  static const double limit = std::min(machine, controlGroupLimit().value_or(machine));
  return limit;
}

double usableMemory() {
  return std::min(physicalLimit(), processLimit().value_or(physicalLimit()));
}

double residentMemory() {
  double mappedPages = 0;
  double residentPages = 0;
  std::ifstream("/proc/self/statm") >> mappedPages >> residentPages;
  return residentPages * pageSize();
}

// No page is touched, so this costs two system calls at any size.
bool canMap(double bytes) {
  const auto size = static_cast<std::size_t>(bytes);
  void* block = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return block != MAP_FAILED && munmap(block, size) == 0;  // NOLINT(performance-no-int-to-ptr)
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

// Small requests add up to a stride before the system is asked, so each answer must cover the next
// stride too, and the allocations that nobody announces.
void requireFreeMemory(double bytes, std::string_view purpose) {
  constexpr double stride = 8 * megabyte;
  thread_local double unchecked = 0;
  unchecked += bytes;
  if (unchecked < stride) {
    return;
  }
  const double wanted = bytes + 2 * stride;
  if (wanted > physicalLimit() - residentMemory() || !canMap(wanted)) {
    throw UserError(purpose, " would need about ", std::llround(wanted / megabyte),
                    " MB of memory, and less than that is free");
  }
  unchecked = 0;
}

// GMP's product of long numbers takes several times its own size as scratch.
void addProduct(Integer& sum, const Integer& a, const Integer& b) {
  const auto limbs = static_cast<double>(mpz_size(a.get_mpz_t()) + mpz_size(b.get_mpz_t()));
  requireFreeMemory((limbs > 4096 ? 8 : 1) * (limbs + 4) * sizeof(Word), "counting");
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

std::optional<double> processLimit() {
  std::optional<double> least;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
      const auto bytes = static_cast<double>(limit.rlim_cur);
      least = std::min(bytes, least.value_or(bytes));
    }
  }
  return least;
}

// A line reads "id:controllers:path", with no controllers in version 2. Inside a container the
// path may lie above the mount, which then holds the limit itself.
std::optional<double> controlGroupLimit(const std::filesystem::path& root) {
  std::optional<double> least;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string id, controllers, path; std::getline(groups, id, ':') &&
                                          std::getline(groups, controllers, ':') &&
                                          std::getline(groups, path);) {
    const bool isUnified = controllers.empty();
    if (!isUnified && text(",", controllers, ",").find(",memory,") == std::string::npos) {
      continue;
    }
    std::filesystem::path folder = root / "sys/fs/cgroup" / controllers;
    for (const std::filesystem::path& step : "." / std::filesystem::path(path).relative_path()) {
      folder /= step;
      if (double limit = 0;
          std::ifstream(folder / (isUnified ? "memory.max" : "memory.limit_in_bytes")) >> limit) {
        least = std::min(limit, least.value_or(limit));
      }
    }
  }
  return least;
}

}  // namespace skewcodes
