#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "vm/native_module.h"

namespace lockstep::core {

/// Has hot routines compiled to native code, on a thread of its own. Without the module it does nothing.
class NativeTier {
 public:
  explicit NativeTier(Machine& machine);
  NativeTier(const NativeTier&) = delete;
  NativeTier& operator=(const NativeTier&) = delete;
  /// Waits for the unit being compiled, and drops the rest.
  ~NativeTier();

  /// Told each time that some routine has proved hot. Whether the interpreter has by now spent enough time
  /// in such routines to pay for loading the module.
  bool worthStarting();
  /// Compiles `routine` with its warm callees, which are then submitted too. Each gets its native entry
  /// when that is ready. If `wait`, the work is done on this thread.
  void submit(Routine& routine, bool wait);
  /// Has a routine compiled again if it often runs blocks that its native code leaves out.
  void noteSideExit(Routine& routine);
  bool busy() const { return unfinished_.load() > 0; }

 private:
  using Clock = std::chrono::steady_clock;

  void work();
  /// What went wrong, if anything.
  std::string compile(const NativeUnit& unit);

  const NativeRuntime runtime_;
  std::unique_ptr<NativeCompiler> compiler_;
  bool loaded_ = false;
  Clock::time_point lastHot_;
  Clock::duration hotTime_{};

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<NativeUnit> queue_;
  bool stopping_ = false;
  std::atomic<size_t> unfinished_ = 0;
  std::thread worker_;
};

}  // namespace lockstep::core
