#pragma once

#include <array>
#include <deque>
#include <exception>
#include <functional>
#include <memory>

#include "stobj/journal.h"
#include "value/error.h"
#include "vm/jit_mode.h"
#include "vm/routine.h"

namespace lockstep::core {

class NativeTier;
struct Native;

/// What the machine asks of the layer that knows the source.
class Compiler {
 public:
  virtual ~Compiler() = default;
  /// Installs a first body in `routine`, or an optimized one if it has a body.
  virtual void compile(Routine& routine) = 0;
  /// The error that a Fail throws.
  virtual Error explain(const Site& site, std::span<const Value> values) = 0;
  /// Adds the calls under way, innermost first, and what became of a protected export, to an error.
  struct Abort {
    std::span<const Site* const> calls;
    /// The export whose transaction was open; NIL if none was.
    Value exportName;
    bool rolledBack = false;
  };
  virtual void annotate(Error& error, const Abort& abort) = 0;
};

/// Runs routines, in the interpreter or natively. It may be re-entered from a native or a service.
class Machine : public RootSource {
 public:
  static constexpr size_t kMaxResults = 256;
  static constexpr uint64_t kUnlimited = ~uint64_t{0};

  /// The words that compiled code reads and writes.
  struct Shared {
    /// Nonzero while native code is returning from an error.
    uint64_t failed = 0;
    /// The stobj of the open transaction; 0 if there is none.
    uint64_t transaction = 0;
    /// Native code that finds the C stack below this leaves the call to the interpreter.
    const char* stackFloor = nullptr;
    /// For the compiler's own use.
    std::array<uint64_t, 3> settings = {};
    /// What is running, kept up only by code compiled for profiling.
    std::atomic<const void*> activity = nullptr;
    uint64_t results[kMaxResults] = {};
  };

  Machine(Heap& heap, Compiler& compiler, JitMode jit);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine() override;

  Heap& heap() const { return heap_; }
  Store& store() { return store_; }
  Journal& journal() { return *journal_; }
  Compiler& compiler() const { return compiler_; }
  Shared& shared() { return shared_; }
  bool running() const { return depth_ > 0; }
  bool inNativeCode() const { return nativeBase_ != nullptr; }
  /// Whether no routine is running or being compiled natively, so that routines may be freed.
  bool idle() const;

  /// The results are valid until the next run. An error is thrown after the open transaction is undone.
  const uint64_t* run(Routine& routine, std::span<const Value> arguments);

  /// Safe from any thread, and from a signal handler.
  void interrupt() { attention_.fetch_or(kInterrupted); }
  void checkInterrupt();
  void clearInterrupt() { attention_.fetch_and(~kInterrupted); }
  /// How many more steps may be taken before a `limit` error.
  uint64_t stepsLeft() const { return stepsLeft_; }
  void setStepsLeft(uint64_t steps);
  /// For tests of atomicity: `hook` is called at every safe point, and may throw.
  void setSafePointHook(std::function<void()> hook);
  /// With a limit of 0 nothing is recorded, so every abort inside a transaction breaks its stobj.
  void setJournalLimit(size_t bytes);
  bool everBrokeStobj() const { return everBrokeStobj_; }
  /// Cleared for work, such as expanding a macro, that is never worth native code.
  bool mayCompileNatively = true;

  /// Instances that belong to the code now running: they are freed when released, or when it aborts.
  std::vector<Instance*>& locals() { return locals_; }
  void releaseLocals(size_t keep);

  // For the two tiers.
  void safePoint(bool countsStep);
  void begin(Value stobj, Value exportName);
  void commit();
  [[noreturn]] void fail(const Site& site, const uint64_t* words);
  /// Runs `routine` for native code, leaving the results in `shared`.
  void invoke(Routine& routine, const uint64_t* arguments);
  /// Interprets the rest of a turn of the native code `from`. Returns the arguments for its next turn, or
  /// null if the routine has returned.
  const uint64_t* resume(const SideExit& exit, const uint64_t* live, NativeEntry from);
  /// Holds the exception now being handled while native code returns.
  void holdFailure();
  void noteCall(const Site* site);

  void markRoots(Heap& heap) override;

 private:
  friend struct Interpreter;
  class Activation;
  static constexpr uint32_t kInterrupted = 2;
  static constexpr uint32_t kCounting = 4;
  static constexpr uint32_t kHooked = 8;

  void setAttention(uint32_t bit, bool on);
  void reserve(const uint64_t* frame, const Step& enter);
  void prepare(Routine& routine);
  void promote(Routine& routine);
  void runNative(NativeEntry entry, const uint64_t* frame);
  bool mayRunNative() const { return static_cast<const char*>(__builtin_frame_address(0)) > nativeFloor_; }
  Compiler::Abort abandonTransaction();
  [[noreturn]] void overflow() const;

  Shared shared_;
  Heap& heap_;
  std::atomic<uint32_t>& attention_;
  Compiler& compiler_;
  JitMode jit_;
  Store store_;
  /// One for each level of re-entry that found a transaction open.
  std::deque<Journal> journals_;
  Journal* journal_;
  size_t journalLimit_ = Journal::kDefaultLimit;
  Value exportName_;
  uint64_t transactions_ = 0;
  std::vector<Instance*> locals_;

  uint64_t* stack_ = nullptr;
  size_t stackWords_ = 0;
  /// The first word that no frame uses, as of the last call out of the interpreter.
  uint64_t* top_ = nullptr;
  /// Frames past this are noticed, so that their pages can be given back.
  uint64_t* watermark_ = nullptr;
  /// Where on the C stack the outermost native frame starts; null if there is none.
  const void* nativeBase_ = nullptr;
  const char* nativeFloor_ = nullptr;
  uint32_t depth_ = 0;
  uint64_t stepsLeft_ = kUnlimited;
  std::function<void()> safePointHook_;
  std::exception_ptr failure_;
  std::vector<const Site*> calls_;
  bool everBrokeStobj_ = false;
  std::unique_ptr<NativeTier> nativeTier_;
};

}  // namespace lockstep::core
