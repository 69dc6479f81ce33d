#include "field/vector_targets.hpp"

#include <hwy/targets.h>

#include "support/errors.hpp"

namespace skewcodes {
namespace {

const std::vector<std::int64_t>& targetBits() {
  static const std::vector<std::int64_t> bits = hwy::SupportedAndGeneratedTargets();
  return bits;
}

}  // namespace

std::vector<std::string> vectorTargets() {
  std::vector<std::string> names;
  for (const std::int64_t target : targetBits()) {
    names.emplace_back(hwy::TargetName(target));
  }
  return names;
}

void useVectorTarget(const std::string& name) {
  for (const std::int64_t target : targetBits()) {
    if (name == hwy::TargetName(target)) {
      hwy::SetSupportedTargetsForTest(target);
      return;
    }
  }
  throw UserError("this machine has no vector target ", name);
}

}  // namespace skewcodes
