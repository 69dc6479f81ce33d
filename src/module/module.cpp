// The entry point of the kernel module, and the settings that belong to no algorithm.
#ifdef __linux__
#include <malloc.h>
#endif

#include <array>
#include <cstdio>
#include <deque>

#include "field/vector_targets.hpp"
#include "module/objects.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/workers.hpp"

namespace skewcodes::module {
namespace {

std::array<char, 4096> failureText;
bool failureIsInterrupt = false;

Obj threadsAvailable() { return toGap(availableThreads()); }

Obj showProgress(Obj level) {
  setProgressMode(static_cast<ProgressMode>(std::clamp<Index>(indexOf(level), 0, 2)));
  return nullptr;
}

Obj checkMemory(Obj bytes, Obj purpose) {
  const Integer size = integerOf(bytes);
  requireMemory(bitLength(size) > 200 ? 1e60 : size.get_d(), stringOf(purpose));
  return nullptr;
}

Obj listVectorTargets() { return listToGap(vectorTargets(), stringToGap); }

Obj chooseVectorTarget(Obj name) {
  useVectorTarget(stringOf(name));
  return nullptr;
}

// For the tests of leaks; 0 where the C library does not tell.
Obj heapBytes() {
#ifdef __GLIBC__
  const struct mallinfo2 heap = mallinfo2();
  return toGap(static_cast<Index>(heap.uordblks + heap.hblkhd));
#else
  return toGap(0);
#endif
}

Obj collectEvery(Obj allocations) {
  stressCollector(indexOf(allocations));
  return nullptr;
}

std::vector<KernelFunction>& allFunctions() {
  static std::vector<KernelFunction> all;
  return all;
}

const Exports settingExports{
    exported<threadsAvailable>("AvailableThreads"), exported<showProgress>("ShowProgress"),
    exported<checkMemory>("RequireMemory"),         exported<heapBytes>("HeapBytes"),
    exported<collectEvery>("CollectEvery"),         exported<listVectorTargets>("VectorTargets"),
    exported<chooseVectorTarget>("UseVectorTarget")};

// Also runs when a workspace is restored, which finds its handlers again by their cookies.
Int initKernel(StructInitInfo* /*module*/) {
  static std::deque<std::string> cookies;
  for (const KernelFunction& function : allFunctions()) {
    InitHandlerFunc(function.handler,
                    cookies.emplace_back(text("skewcodes:", function.name)).c_str());
  }
  importFilters();
  static const InterruptScope onCtrlC([] { return HaveInterrupt() != 0; });
  return 0;
}

Int initLibrary(StructInitInfo* /*module*/) {
  Obj record = NEW_PREC(0);
  for (const KernelFunction& function : allFunctions()) {
    std::string arguments;
    for (int i = 1; i <= function.arity; ++i) {
      arguments += text(i > 1 ? ", " : "", "arg", i);
    }
    setComponent(record, function.name,
                 NewFunctionC(function.name, function.arity, arguments.c_str(), function.handler));
  }
  setComponent(record, "maxDegree", toGap(maxDegree));
  AssReadOnlyGVar(GVarName("SKEWCODES_KERNEL"), record);
  return 0;
}

}  // namespace

Exports::Exports(std::initializer_list<KernelFunction> functions) {
  allFunctions().insert(allFunctions().end(), functions);
}

void rememberFailure() {
  const auto keep = [](const char* message) {
    std::snprintf(failureText.data(), failureText.size(), "%s", message);
  };
  try {
    throw;
  } catch (const std::bad_alloc&) {
    keep("SkewCodes ran out of memory");
  } catch (const std::exception& error) {
    failureIsInterrupt = dynamic_cast<const Interrupted*>(&error) != nullptr;
    keep(error.what());
  }
}

void raiseFailure() {
  if (failureIsInterrupt) {
    failureIsInterrupt = false;
    ClearError();
  }
  ErrorQuit("%s", reinterpret_cast<Int>(failureText.data()), 0);
}

}  // namespace skewcodes::module

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming): GAP fixes the name.
extern "C" __attribute__((visibility("default"))) StructInitInfo* Init__Dynamic() {
  static init_info info{};
  info.type = MODULE_DYNAMIC;
  info.name = "skewcodes";
  info.initKernel = skewcodes::module::initKernel;
  info.initLibrary = skewcodes::module::initLibrary;
  return &info;
}
