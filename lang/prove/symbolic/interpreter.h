#pragma once

#include "prove/symbolic/program.h"

namespace lockstep::core::symbolic {

/// Runs logical definitions on objects. A recursive call whose arguments are concrete goes to the executor.
class Interpreter {
 public:
  enum class Mode : uint8_t {
    Symbolic,
    /// Leaves to the executor every call that it can run, which is all but those with sparse arrays.
    Ordinary,
  };

  Interpreter(World& world, Executor& executor, Algebra& algebra, const Limits& limits, Mode mode);

  /// `term` is in logical form.
  Object evaluate(const TermPtr& term, std::span<const Value> variables = {},
                  std::span<const Object> values = {});
  /// The inputs that number the iterations of a loop being skipped, lowest first.
  std::span<const Bit> counterBits() const { return counterBits_; }

 private:
  /// How one iteration of a loop ends, on each of its paths.
  struct Iteration {
    std::vector<State> repeats;
    std::vector<Case> exits;
  };
  struct Loop {
    Routine& routine;
    State state;
  };
  struct Remembered {
    const Routine* routine;
    std::span<const Object> arguments;
    Object result;
    /// Null if the result holds on every path.
    const Path* path;
  };
  class Frame;

  Object evaluate(const Code& code, size_t frame);
  Object evaluateIf(const Code& code, size_t frame);
  void bind(const Code& let, size_t frame);

  // The arguments of a call are on the stack, from `frame` up.
  std::span<const Object> argumentsAt(size_t frame) const { return std::span(stack_).subspan(frame); }
  Object call(Routine& routine, size_t frame);
  Object callRemembering(Routine& routine, size_t frame);
  Object callWith(Routine& routine, size_t frame, size_t position, Object argument);
  Object callByCases(Routine& routine, size_t frame);
  Object enter(Routine& routine, size_t frame);
  Object forEachValue(Object object, const Routine& user, const std::function<Object(Object)>& each);
  bool isExecutable(Routine& routine, std::span<const Object> arguments);
  Object execute(const Routine& routine, std::span<const Object> arguments);
  void checkDepth(const Routine& routine) const;

  // In loops.cpp.
  Object runLoop(Routine& routine, size_t frame);
  void iterate(Routine& routine, const State& state, Iteration& iteration);
  void follow(const Code& code, size_t frame, Iteration& iteration);
  void learnControl(const Integer& address);
  uint64_t skipAhead(Routine& routine, std::span<const Object> previous, State& state);

  World& world_;
  Executor& executor_;
  Algebra& algebra_;
  const Limits& limits_;
  Mode mode_;
  Program program_;
  std::vector<Object> stack_;
  uint64_t depth_ = 0;
  /// Outermost first.
  std::vector<Loop*> loops_;
  std::unordered_map<size_t, Remembered> remembered_;
  std::vector<Bit> counterBits_;
  bool skipping_ = false;
};

/// Restores the stack and the depth of calls, however its scope is left.
class Interpreter::Frame {
 public:
  explicit Frame(Interpreter& owner) : owner_(owner), start_(owner.stack_.size()), depth_(owner.depth_) {}
  Frame(const Frame&) = delete;
  ~Frame() {
    owner_.stack_.resize(start_);
    owner_.depth_ = depth_;
  }
  size_t start() const { return start_; }

 private:
  Interpreter& owner_;
  size_t start_;
  uint64_t depth_;
};

}  // namespace lockstep::core::symbolic
