// The instruction sets among which Highway chooses at run time.
#pragma once

#include <string>
#include <vector>

namespace skewcodes {

// Those that this build and this machine share, best first.
std::vector<std::string> vectorTargets();

// Lets tests and benchmarks run every kernel on one of vectorTargets().
void useVectorTarget(const std::string& name);

}  // namespace skewcodes
