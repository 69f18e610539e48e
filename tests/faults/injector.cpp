#include "injector.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <span>
#include <string_view>

#include "vm/machine.h"

namespace lockstep::faults {
namespace {

constexpr std::array kFaults = {Fault::SafePoint, Fault::Heap, Fault::New, Fault::NewFromThenOn};
/// A child that takes longer has hung.
constexpr unsigned kMostSeconds = 120;

thread_local Injector* watchingNew = nullptr;

/// LLVM is not written to survive a failed allocation; docs/limits.md says what guards it.
bool isInModule(void* address) {
  Dl_info info;
  return dladdr(address, &info) != 0 &&
         std::string_view(info.dli_fname).find("/lib/lockstep/") != std::string_view::npos;
}

}  // namespace

bool Injector::fails(core::Engine& engine, const std::function<void()>& action) {
  const auto hook = [this](core::ErrorKind kind) {
    return [this, kind] {
      if (strikes()) throw core::Error(kind, "injected");
    };
  };
  core::Machine& machine = engine.executor().machine();
  core::Heap& heap = engine.world().heap();
  if (fault_ == Fault::SafePoint) machine.setSafePointHook(hook(core::ErrorKind::Interrupt));
  if (fault_ == Fault::Heap) heap.setAllocationHook(hook(core::ErrorKind::Limit));
  if (fault_ >= Fault::New) watchingNew = this;
  try {
    action();
  } catch (const core::Error& error) {
    failure_ = error.kind;
  } catch (const std::bad_alloc&) {
    failure_ = core::ErrorKind::Limit;
  }
  watchingNew = nullptr;
  machine.setSafePointHook({});
  heap.setAllocationHook({});
  return failure_.has_value();
}

Tally Injector::conclude(std::string flaw) {
  const auto due = fault_ == Fault::SafePoint ? core::ErrorKind::Interrupt : core::ErrorKind::Limit;
  if (failure_ && (failure_ != due || !inChild_)) flaw = "an error of kind " + std::string(nameOf(*failure_));
  if (!flaw.empty()) std::fprintf(stderr, "%s\n", flaw.c_str());
  if (inChild_) std::exit(flaw.empty() ? 0 : 1);
  tally_.failures += flaw.empty() ? 0 : 1;
  return tally_;
}

bool Injector::strikes() {
  if (inChild_) return fault_ == Fault::NewFromThenOn;
  if (chances_++ % stride_ != 0) return false;
  std::array<void*, 24> frames{};
  const int depth = backtrace(frames.data(), frames.size());
  if (fault_ >= Fault::New && std::ranges::any_of(std::span(frames).first(depth), isInModule)) return false;

  ++tally_.injected;
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child == 0) {
    alarm(kMostSeconds);
    return inChild_ = true;
  }
  int status = -1;
  if (child > 0) waitpid(child, &status, 0);
  if (status != 0) {
    ++tally_.failures;
    std::fprintf(stderr, "FAILED with wait status %d after the fault at chance %zu, here:\n", status,
                 chances_ - 1);
    backtrace_symbols_fd(frames.data(), depth, STDERR_FILENO);
  }
  return false;
}

void printHeading() {
  std::printf("%-36s%12s%12s%12s%12s\n", "", "safe points", "heap", "one new", "all new");
}

Tally printRow(const std::string& label, const std::function<Tally(Fault)>& inject) {
  Tally total;
  std::printf("%-36s", label.c_str());
  for (const Fault fault : kFaults) {
    const Tally tally = inject(fault);
    std::printf("%12zu", tally.injected);
    total.add(tally);
  }
  std::printf("\n");
  return total;
}

int printTotal(const Tally& total) {
  std::printf("%zu aborts, %zu failures\n", total.injected, total.failures);
  return total.failures == 0 && total.injected > 0 ? 0 : 1;
}

}  // namespace lockstep::faults

void* operator new(size_t size) {
  using namespace lockstep::faults;
  const bool refused = watchingNew != nullptr && watchingNew->strikes();
  if (void* memory = refused ? nullptr : std::malloc(std::max<size_t>(size, 1))) return memory;
  throw std::bad_alloc();
}

// A sanitizer has its own of every form, which must not be mixed with the one above.
void* operator new(size_t size, const std::nothrow_t&) noexcept {
  return std::malloc(std::max<size_t>(size, 1));
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, size_t) noexcept { std::free(memory); }
void operator delete(void* memory, const std::nothrow_t&) noexcept { std::free(memory); }
