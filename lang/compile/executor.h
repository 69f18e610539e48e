#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "term/translate.h"
#include "vm/jit_mode.h"

namespace lockstep::core {

class Machine;

enum class ProtectMode : uint8_t { Rollback, Poison };

/// ACL2's settings: T, :ALL, NIL and :NONE.
enum class GuardChecking : uint8_t { On, All, Off, None };

struct ExecutorOptions {
  ProtectMode protect = ProtectMode::Rollback;
  JitMode jit = JitMode::Auto;
  /// Receives what TIME$ reports.
  std::function<void(std::string_view)> notice;
  /// Receives the lines of traced calls, each with its newline.
  std::function<void(std::string_view)> trace;
  /// Compiles code that keeps count for `profileReport`, and is somewhat slower.
  bool profile = false;
};

struct RunSettings {
  GuardChecking guards = GuardChecking::On;
  /// Off where the result becomes part of the logic, as in DEFCONST.
  bool attachments = true;
};

/// Compiles terms on first need and runs them. Owns the VM and the live stobjs. It may be re-entered from a
/// native. Every failure is an Error, thrown after protected exports have been rolled back.
class Executor : public MacroRunner {
 public:
  Executor(World& world, ExecutorOptions options);
  ~Executor() override;

  /// Runs a top-level expression. A free variable not in `bindings` is the global stobj of that name, made
  /// on first use. Returns one value per output; a stobj is a live one.
  std::vector<Value> evaluate(const Expression& expression, const RunSettings& settings = {},
                              std::span<const std::pair<Value, Value>> bindings = {});
  /// Calls `function` as the top level would.
  std::vector<Value> call(const Function& function, std::span<const Value> arguments,
                          const RunSettings& settings = {});
  /// A function made ready for many calls. It lives as long as the function.
  struct Prepared;
  Prepared& prepare(const Function& function);
  /// As the other `call` with guards on, without allocating. There is one result per output.
  void call(Prepared& prepared, const Value* arguments, Value* results);
  Value runMacro(const Function& expander, std::span<const Value> arguments) override;

  /// The value in the logic: no guards, no attachments, no effects, stobjs and multiple values as lists, and
  /// non-executable definitions are run. Throws a `runtime` error at a constrained function, and a `limit`
  /// error after `steps` calls and loop iterations.
  Value callLogically(const Function& function, std::span<const Value> arguments, uint64_t steps);

  /// The global instance of `stobj`.
  Value globalStobj(const Stobj& stobj);
  /// Gives the global instance its initial value, and mends it if it was broken.
  void resetStobj(const Stobj& stobj);
  /// Frees the global instance, when the event that defined `stobj` is undone.
  void dropStobj(const Stobj& stobj);
  /// A further live instance, which lasts until `freeStobj`.
  Value newStobj(const Stobj& stobj);
  /// A deep copy, which lasts until `freeStobj`. An `atomicity` error if `live` is broken.
  Value copyStobj(Value live);
  /// Makes `target` a deep copy of `source` and mends it. If this throws, nothing has changed.
  void assignStobj(Value target, Value source);
  void freeStobj(Value live);

  /// A scalar has one entry, whose key is NIL. An array has the first elements that differ from the initial
  /// value, by index. A child is a live stobj.
  struct FieldView {
    /// An array's length or a table's count.
    uint64_t size = 0;
    std::vector<std::pair<Value, Value>> entries;
  };
  /// Fields are numbered as in the concrete stobj at the bottom of `live`.
  FieldView inspectField(Value live, uint32_t field, size_t maxEntries);

  /// `observer` is called after each outermost call of an export has returned. It may throw or re-enter.
  using ExportObserver = std::function<void(const Function& exported, std::span<const Value> arguments,
                                            std::span<const Value> results)>;
  void observeExports(ExportObserver observer);
  /// A value kept with an instance: absent when that is new or reset, and exchanged by SWAP-STOBJS.
  Value shadowOf(Value live);
  void setShadow(Value live, Value shadow);

  /// Whether an aborted export has ever broken a stobj.
  bool atomicityViolated() const;

  /// Stops evaluation at its next safe point. Safe from any thread, and from a signal handler.
  void interrupt();
  /// A safe point for long work in C++: throws `interrupt` if one is pending. Never collects.
  void checkInterrupt();
  /// Drops a pending interrupt, which otherwise waits for a safe point.
  void clearInterrupt();
  /// The steps allowed to each outermost evaluation; 0 for no limit. A step is an entry of a recursive
  /// function, whether by a call or by a loop.
  void setStepBudget(uint64_t steps);

  /// Drops all that refers to these definitions, so that they can be freed. False if that must wait, as it
  /// does while native code is being made.
  bool tryToForget(const DefinitionStore& discarded);

  bool traced(const Function& function);
  void setTraced(const Function& function, bool traced);
  /// The optimized IR that a guard-checked call of `function` runs after the check.
  std::string disassemble(const Function& function);
  /// Time by function, and where integers were boxed.
  std::string profileReport();

  /// For tests and tools that need more than the above.
  Machine& machine();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lockstep::core
