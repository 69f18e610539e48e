#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "term/translate.h"

namespace lockstep::core {

enum class ProtectMode : uint8_t { Rollback, Poison };
enum class JitMode : uint8_t { Auto, Off, Always };

/// ACL2's settings: T, :ALL, NIL and :NONE.
enum class GuardChecking : uint8_t { On, All, Off, None };

struct ExecutorOptions {
  ProtectMode protect = ProtectMode::Rollback;
  JitMode jit = JitMode::Auto;
  /// Receives what TIME$ reports.
  std::function<void(std::string_view)> notice;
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
  /// Whether an aborted export has ever broken a stobj.
  bool atomicityViolated() const;

  /// Stops evaluation at its next safe point. Safe from any thread, and from a signal handler.
  void interrupt();
  /// A safe point for long work in C++: throws `interrupt` if one is pending. Never collects.
  void checkInterrupt();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lockstep::core
