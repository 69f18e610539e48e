// What the public API costs a host, through the shared library. Each figure is the best of several rounds of
// thread time. The exit status says only whether the calls allocated, so a test may run it: host_bench
// [CALLS]

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>

#include "lockstep/lockstep.h"
#include "lockstep/lockstep_c.h"

namespace {

constexpr int kRounds = 7;
/// Native code is compiled on another thread, which does not count.
thread_local size_t allocations = 0;

double threadNanoseconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) * 1e9 + static_cast<double>(now.tv_nsec);
}

struct Cost {
  double nanosecondsEach = 1e18;
  size_t allocationsInAll = SIZE_MAX;
};

/// The best round leaves out what happens once: a function is compiled at its first call, and again when hot.
template <class Action>
Cost costOf(long repeats, Action action) {
  Cost best;
  for (int round = 0; round < kRounds; ++round) {
    const size_t before = allocations;
    const double start = threadNanoseconds();
    for (long i = 0; i < repeats; ++i) action();
    const double each = (threadNanoseconds() - start) / static_cast<double>(repeats);
    best = {std::min(best.nanosecondsEach, each), std::min(best.allocationsInAll, allocations - before)};
  }
  return best;
}

/// `call` says whether it got the right answer. Returns whether all did, with no allocation.
template <class Call>
bool measureCall(const char* name, long repeats, Call call) {
  bool right = true;
  const Cost cost = costOf(repeats, [&] { right &= call(); });
  std::printf("%-40s %6.1f ns, %zu allocations in %ld calls%s\n", name, cost.nanosecondsEach,
              cost.allocationsInAll, repeats, right ? "" : ", WRONG RESULT");
  return right && cost.allocationsInAll == 0;
}

constexpr const char* kCounter = "(defstobj counter (ticks :type (unsigned-byte 32) :initially 7))";

bool measureCpp(long repeats) {
  lockstep::Session session;
  session.eval(kCounter);
  session.include(lockstep::booksDirectory() / "y86/abstract");
  const lockstep::Stobj counter = session.create("counter");
  const lockstep::Stobj machine = session.create("y86");
  const lockstep::Function ticks = session.function("ticks");
  const lockstep::Function reg = session.function("y86-reg");
  const lockstep::Function setReg = session.function("y86-set-reg");
  bool good = measureCall("C++: accessor of a stobj", repeats, [&] { return ticks.call<int>(counter) == 7; });
  good &= measureCall("C++: y86-set-reg, an export", repeats, [&] { return setReg(3, 9, machine).isNil(); });
  good &= measureCall("C++: y86-reg, an export", repeats, [&] { return reg.call<int>(3, machine) == 9; });
  return good;
}

bool measureC(long repeats) {
  lockstep_session* session = lockstep_open();
  lockstep_eval(session, kCounter);
  lockstep_stobj* counter = lockstep_create_stobj(session, "counter");
  lockstep_function* ticks = lockstep_find_function(session, "ticks");
  const bool good = measureCall("C: push, call an accessor, convert", repeats, [&] {
    lockstep_push_stobj(session, counter);
    lockstep_call(session, ticks);
    return lockstep_to_int64(session, lockstep_result(session)) == 7;
  });
  lockstep_free_function(ticks);
  lockstep_free_stobj(counter);
  lockstep_close(session);
  return good;
}

}  // namespace

[[gnu::visibility("default"), gnu::noinline]] void* operator new(size_t bytes) {
  ++allocations;
  if (void* memory = std::malloc(std::max<size_t>(bytes, 1))) return memory;
  throw std::bad_alloc();
}
[[gnu::visibility("default"), gnu::noinline]] void* operator new(size_t bytes,
                                                                 const std::nothrow_t&) noexcept {
  ++allocations;
  return std::malloc(std::max<size_t>(bytes, 1));
}
[[gnu::visibility("default"), gnu::noinline]] void operator delete(void* memory) noexcept {
  std::free(memory);
}
[[gnu::visibility("default"), gnu::noinline]] void operator delete(void* memory, size_t) noexcept {
  std::free(memory);
}

int main(int argumentCount, char** arguments) {
  const long repeats = argumentCount > 1 ? std::max(1L, std::atol(arguments[1])) : 2'000'000;
  const Cost bare = costOf(5, [] { lockstep::Session(); });
  const Cost used = costOf(5, [] { lockstep::Session().eval("(+ 1 2)"); });
  const bool counterWorks = bare.allocationsInAll > 0;
  std::printf("%-40s %6.2f ms\n", "a Session, made and destroyed", bare.nanosecondsEach / 1e6);
  std::printf("%-40s %6.2f ms\n", "the same, evaluating (+ 1 2)", used.nanosecondsEach / 1e6);
  const bool cppGood = measureCpp(repeats);
  return measureC(repeats) && cppGood && counterWorks ? 0 : 1;
}
