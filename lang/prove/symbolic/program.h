#pragma once

#include "prove/symbolic/control.h"
#include "prove/symbolic/primitives.h"

namespace lockstep::core::symbolic {

struct Routine;

/// A term with its variables resolved to the slots of a frame.
struct Code {
  enum class Kind : uint8_t {
    Constant,
    Variable,
    Call,
    Repeat,  ///< a tail call of the routine itself
    If,
    Or,
    Let,  ///< stores all but the last of `parts` from `slot` up
  };
  Kind kind = Kind::Constant;
  /// It is a Repeat, or one of its branches ends in one.
  bool repeats = false;
  /// It takes no longer to evaluate than to ask whether it can be reached.
  bool trivial = false;
  uint32_t slot = 0;
  Value constant;
  Routine* routine = nullptr;
  std::vector<Code> parts;
};

struct Body {
  Code code;
  uint32_t frameSize = 0;
};

/// A function, and what has been worked out about it.
struct Routine {
  const Function* function = nullptr;
  const Primitive* primitive = nullptr;
  std::optional<Body> body;
  std::optional<std::vector<Routine*>> callees;
  std::optional<bool> makesArrays;
  Control control;
};

/// Prepares logical definitions for the interpreter, each on first need.
class Program {
 public:
  explicit Program(World& world) : world_(world) {}

  /// `term` is in logical form. Its `variables` get the first slots.
  Body compile(const TermPtr& term, std::span<const Value> variables, const Function* loop = nullptr);
  const Body& bodyOf(Routine& routine);
  /// Whether a call may build a list too long for ordinary evaluation, as the creator of a stobj may.
  bool makesArrays(Routine& routine);

 private:
  struct Scope;
  Routine& routineFor(const Function& function);
  /// None for a built-in function.
  std::span<Routine* const> calleesOf(Routine& routine);
  Code compile(const TermPtr& term, Scope& scope, const Function* loop);
  Code compileLet(const Term& term, Scope& scope, const Function* loop);
  Code compileCall(const Term& term, Scope& scope, const Function* loop);

  World& world_;
  std::unordered_map<const Function*, Routine> routines_;
};

}  // namespace lockstep::core::symbolic
