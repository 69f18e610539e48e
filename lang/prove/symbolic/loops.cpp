// Tail recursion, run as a loop over a frontier of states.
#include <bit>

#include "prove/symbolic/interpreter.h"
#include "value/numbers.h"

namespace lockstep::core::symbolic {
namespace {

/// A loop is tried for skipping after this many iterations without a fork, and after each doubling.
constexpr uint64_t kFirstSkip = 256;
constexpr uint64_t kStepsToTrySkipping = 200'000;

/// Abandons a run of a loop that has just revealed a control location.
struct Restart {
  const void* loop;
};

template <class Undo>
struct Finally {
  Undo undo;
  ~Finally() { undo(); }
};
template <class Undo>
Finally(Undo) -> Finally<Undo>;

/// What counts the iterations in an argument: an integer, or how far an array has been walked.
Object counterOf(Object argument) {
  if (const auto* array = argument.as<Array>()) return array->start;
  return argument.isInteger() ? argument : Object();
}

bool sameButForCounter(Object a, Object b) {
  const auto* first = a.as<Array>();
  const auto* second = b.as<Array>();
  if (first == nullptr || second == nullptr) return a.isInteger() && b.isInteger();
  return first->cells == second->cells && first->end == second->end;
}

/// Arguments that each change by a constant from one iteration to the next.
class Progression {
 public:
  Progression(Algebra& algebra, std::span<const Object> previous, std::span<const Object> current)
      : algebra_(algebra), current_(current.begin(), current.end()) {
    for (size_t i = 0; i < current.size(); ++i) {
      if (previous[i] == current[i]) {
        strides_.emplace_back();
        continue;
      }
      if (!sameButForCounter(previous[i], current[i])) return;
      const Object before = counterOf(previous[i]);
      const Object after = counterOf(current[i]);
      // Data is not worth asking the solver about.
      if (!comesFromConstants(before) || !comesFromConstants(after)) return;
      const Object stride = algebra.paths.tighten(algebra.integers.subtract(after, before));
      if (!stride.isConcrete()) return;
      strides_.push_back(stride);
    }
  }

  bool exists() const { return strides_.size() == current_.size(); }

  std::vector<Object> after(Object iterations) const {
    std::vector<Object> arguments = current_;
    for (size_t i = 0; i < arguments.size(); ++i) {
      if (!strides_[i]) continue;
      const Object counter =
          algebra_.integers.add(counterOf(arguments[i]), algebra_.integers.multiply(iterations, strides_[i]));
      const auto* array = arguments[i].as<Array>();
      arguments[i] = array == nullptr
                         ? counter
                         : algebra_.budget.keep(Array{{Array::kKind}, array->cells, counter, array->end});
    }
    return arguments;
  }

  /// A condition under which `to` is surely one stride on from `from`.
  Bit advances(std::span<const Object> from, std::span<const Object> to) const {
    Circuit& circuit = algebra_.circuit;
    Bit all = kTrue;
    for (size_t i = 0; i < from.size(); ++i) {
      if (!strides_[i] && from[i] == to[i]) continue;
      Bit follows = kFalse;
      for (const Alternative& one : Objects::alternatives(to[i])) {
        if (!strides_[i] || !sameButForCounter(from[i], one.object)) continue;
        const Object expected = algebra_.integers.add(counterOf(from[i]), strides_[i]);
        follows = circuit.both(one.guard, algebra_.integers.equal(expected, counterOf(one.object)));
      }
      all = circuit.both(all, follows);
    }
    return all;
  }

 private:
  Algebra& algebra_;
  std::vector<Object> current_;
  /// No object for an argument that stays as it is.
  std::vector<Object> strides_;
};

}  // namespace

void Interpreter::follow(const Code& code, size_t frame, Iteration& iteration) {
  Paths& paths = algebra_.paths;
  if (!code.repeats) {
    const Object result = evaluate(code, frame);
    iteration.exits.push_back({paths.current(), result});
  } else if (code.kind == Code::Kind::Repeat) {
    State next{paths.current(), std::vector<Object>(code.parts.size())};
    for (size_t i = 0; i < code.parts.size(); ++i) next.arguments[i] = evaluate(code.parts[i], frame);
    iteration.repeats.push_back(std::move(next));
  } else if (code.kind == Code::Kind::Let) {
    bind(code, frame);
    follow(code.parts.back(), frame, iteration);
  } else {
    const Object tested = evaluate(code.parts[0], frame);
    const Bit test = paths.settle(Objects::truth(tested));
    if (test != kFalse) {
      const Paths::Scope scope(paths, test);
      if (code.kind == Code::Kind::If) follow(code.parts[1], frame, iteration);
      if (code.kind == Code::Kind::Or)
        iteration.exits.push_back({paths.current(), algebra_.objects.withoutNil(tested)});
    }
    if (test != kTrue) {
      const Paths::Scope scope(paths, !test);
      follow(code.parts.back(), frame, iteration);
    }
  }
}

void Interpreter::iterate(Routine& routine, const State& state, Iteration& iteration) {
  algebra_.budget.spend();
  iteration.repeats.clear();
  iteration.exits.clear();
  const Paths::Scope scope(algebra_.paths, state.path);
  const Frame frame(*this);
  if (!routine.function->builtIn) depth_ += state.iterations;
  checkDepth(routine);
  if (isExecutable(routine, state.arguments)) {
    iteration.exits.push_back({state.path, execute(routine, state.arguments)});
    return;
  }
  stack_.insert(stack_.end(), state.arguments.begin(), state.arguments.end());
  stack_.resize(frame.start() + routine.body->frameSize);
  follow(routine.body->code, frame.start(), iteration);
  for (State& next : iteration.repeats) next.iterations = state.iterations + 1;
}

void Interpreter::learnControl(const Integer& address) {
  if (skipping_) return;
  for (Loop* loop : loops_) {
    if (loop->routine.control.adopt(loop->state.arguments, address)) throw Restart{loop};
  }
}

Object Interpreter::runLoop(Routine& routine, size_t frame) {
  const auto arguments = argumentsAt(frame);
  const State first{algebra_.paths.current(), {arguments.begin(), arguments.end()}};
  Loop loop{routine, {}};
  loops_.push_back(&loop);
  const Finally leave{[this] { loops_.pop_back(); }};
  Frontier frontier(algebra_.objects, algebra_.paths, routine.control);
  std::vector<Case> exits;
  const auto start = [&] {
    frontier.startAt(first);
    exits.clear();
  };
  start();
  Iteration iteration;
  for (uint64_t straight = 0; !frontier.empty();) {
    if (frontier.shouldStartAgain()) start();
    loop.state = frontier.takeNext();
    try {
      iterate(routine, loop.state, iteration);
    } catch (const Restart& restart) {
      if (restart.loop != &loop) throw;
      start();
      continue;
    }
    exits.insert(exits.end(), iteration.exits.begin(), iteration.exits.end());
    straight = iteration.repeats.size() == 1 && iteration.exits.empty() ? straight + 1 : 0;
    if (straight >= kFirstSkip && std::has_single_bit(straight)) {
      if (skipAhead(routine, loop.state.arguments, iteration.repeats[0]) >= kFirstSkip)
        straight = kFirstSkip / 2;
    }
    for (State& next : iteration.repeats) frontier.add(std::move(next));
  }
  return algebra_.paths.join(exits);
}

/// Runs the k-th iteration from now for an unknown k, and finds the least k at which it may do anything but
/// go on to the next. By induction the loop gets that far, so `state` can move there at once. Returns k.
uint64_t Interpreter::skipAhead(Routine& routine, std::span<const Object> previous, State& state) {
  if (skipping_) return 0;
  const Paths::Scope onPath(algebra_.paths, state.path);
  const Progression progression(algebra_, previous, state.arguments);
  if (!progression.exists()) return 0;
  Budget& budget = algebra_.budget;
  Circuit& circuit = algebra_.circuit;
  Paths& paths = algebra_.paths;
  const Finally restore{[&, limit = budget.limit()] {
    skipping_ = false;
    budget.setLimit(limit);
  }};
  skipping_ = true;
  budget.setLimit(std::min(budget.limit(), budget.spent() + kStepsToTrySkipping));
  try {
    std::vector<Bit> bits = counterBits_;
    bits.push_back(kFalse);
    const Object count = algebra_.objects.integer(std::move(bits));
    const State trial{state.path, progression.after(count)};
    Iteration iteration;
    iterate(routine, trial, iteration);
    Bit goesOn = kFalse;
    for (const State& next : iteration.repeats) {
      const Bit advances = progression.advances(trial.arguments, next.arguments);
      goesOn = circuit.either(goesOn, circuit.both(next.path->condition, advances));
    }
    const Bit stops = paths.settle(!goesOn);
    if (stops == kFalse) return 0;
    const Paths::Scope stopping(paths, stops);
    const Value skipped = paths.extreme(count, false);
    state.arguments = progression.after(skipped);
    return skipped.asFixnum();
  } catch (const GiveUp&) {
    return 0;  // the iterations are run one by one instead
  }
}

}  // namespace lockstep::core::symbolic
