#include "prove/symbolic/interpreter.h"

#include <algorithm>

#include "value/stack_guard.h"

namespace lockstep::core::symbolic {
namespace {

constexpr size_t kCounterWidth = 48;
/// The executor's steps are this much quicker than ours.
constexpr uint64_t kExecutorStepsPerStep = 10;
constexpr size_t kMaxValuesToTry = 1024;
constexpr std::string_view kActivity = "executing a definition symbolically";

}  // namespace

Interpreter::Interpreter(World& world, Executor& executor, Algebra& algebra, const Limits& limits, Mode mode)
    : world_(world), executor_(executor), algebra_(algebra), limits_(limits), mode_(mode), program_(world) {
  for (size_t i = 0; i < kCounterWidth; ++i) counterBits_.push_back(algebra.circuit.newInput());
  algebra.onAddress = [this](const Integer& address) { learnControl(address); };
}

Object Interpreter::evaluate(const TermPtr& term, std::span<const Value> variables,
                             std::span<const Object> values) {
  const Body body = program_.compile(term, variables);
  const Frame frame(*this);
  stack_.insert(stack_.end(), values.begin(), values.end());
  stack_.resize(frame.start() + body.frameSize);
  return evaluate(body.code, frame.start());
}

void Interpreter::bind(const Code& let, size_t frame) {
  for (size_t i = 0; i + 1 < let.parts.size(); ++i) {
    const Object value = evaluate(let.parts[i], frame);
    stack_[frame + let.slot + i] = value;
  }
}

Object Interpreter::evaluate(const Code& code, size_t frame) {
  if (code.kind == Code::Kind::Constant) return code.constant;
  if (code.kind == Code::Kind::Variable) return stack_[frame + code.slot];
  checkStack(kActivity);
  if (code.kind == Code::Kind::If || code.kind == Code::Kind::Or) return evaluateIf(code, frame);
  if (code.kind == Code::Kind::Let) {
    bind(code, frame);
    return evaluate(code.parts.back(), frame);
  }
  const Frame callee(*this);
  for (const Code& part : code.parts) stack_.push_back(evaluate(part, frame));
  return call(*code.routine, callee.start());
}

Object Interpreter::evaluateIf(const Code& code, size_t frame) {
  const Object tested = evaluate(code.parts[0], frame);
  const Bit test = Objects::truth(tested);
  const bool isOr = code.kind == Code::Kind::Or;
  const auto then = [&] {
    return isOr ? algebra_.objects.withoutNil(tested) : evaluate(code.parts[1], frame);
  };
  const auto otherwise = [&] { return evaluate(code.parts.back(), frame); };
  if (test.isConstant()) return test == kTrue ? then() : otherwise();
  if (code.parts[1].trivial && code.parts.back().trivial) {
    // As when a flag is set: the solver is not asked about a value that may never be looked at.
    const Object first = then();
    const Object second = otherwise();
    if (first.isInteger() ? second.isInteger() : first.isBoolean() && second.isBoolean()) {
      return algebra_.objects.choose(test, first, second);
    }
  }
  return algebra_.paths.branch(test, then, otherwise);
}

Object Interpreter::call(Routine& routine, size_t frame) {
  algebra_.budget.spend();
  const Function& function = *routine.function;
  if (mode_ == Mode::Ordinary && isExecutable(routine, argumentsAt(frame))) {
    return execute(routine, argumentsAt(frame));
  }
  if (routine.primitive != nullptr) {
    if (const Object result = apply(*routine.primitive, algebra_, argumentsAt(frame))) return result;
  }
  if (routine.primitive != nullptr || function.kind == FunctionKind::Primitive)
    return callByCases(routine, frame);
  return function.recursive() ? callRemembering(routine, frame) : enter(routine, frame);
}

bool Interpreter::isExecutable(Routine& routine, std::span<const Object> arguments) {
  return std::ranges::all_of(arguments, &Object::isConcrete) && !program_.makesArrays(routine);
}

Object Interpreter::execute(const Routine& routine, std::span<const Object> arguments) {
  std::vector<Value> values;
  for (Object argument : arguments) values.push_back(argument.value());
  const Budget& budget = algebra_.budget;
  const uint64_t left = budget.limit() - std::min(budget.limit(), budget.spent());
  return executor_.callLogically(*routine.function, values, kExecutorStepsPerStep * (left + 1));
}

Object Interpreter::callRemembering(Routine& routine, size_t frame) {
  Paths& paths = algebra_.paths;
  size_t hash = std::hash<const Routine*>()(&routine);
  for (Object argument : argumentsAt(frame)) hash = (hash ^ argument.value().bits()) * 0x9e3779b97f4a7c15;
  if (const auto found = remembered_.find(hash); found != remembered_.end()) {
    const Remembered& earlier = found->second;
    if (earlier.routine == &routine && std::ranges::equal(earlier.arguments, argumentsAt(frame)) &&
        (earlier.path == nullptr || paths.isWithin(earlier.path))) {
      if (earlier.path != nullptr) paths.rely();
      return earlier.result;
    }
  }
  const auto arguments = algebra_.budget.keepAll(argumentsAt(frame));
  algebra_.budget.hold(2 * sizeof(Remembered));
  const uint64_t reliance = paths.reliance();
  const Object result =
      isExecutable(routine, arguments) ? execute(routine, arguments) : enter(routine, frame);
  remembered_[hash] = {&routine, arguments, result, paths.reliance() == reliance ? nullptr : paths.current()};
  return result;
}

Object Interpreter::callWith(Routine& routine, size_t frame, size_t position, Object argument) {
  const Frame callee(*this);
  for (size_t i = 0; i < routine.function->formals.size(); ++i) {
    stack_.push_back(i == position ? argument : stack_[frame + i]);
  }
  return call(routine, callee.start());
}

/// For a primitive that cannot take its arguments as they are.
Object Interpreter::callByCases(Routine& routine, size_t frame) {
  if (isExecutable(routine, argumentsAt(frame))) return execute(routine, argumentsAt(frame));
  const size_t count = routine.function->formals.size();
  for (size_t i = 0; i < count; ++i) {
    if (!stack_[frame + i].hasAlternatives()) continue;
    return algebra_.paths.forEach(algebra_.paths.alternatives(stack_[frame + i]),
                                  [&](Object one) { return callWith(routine, frame, i, one); });
  }
  if (routine.function->kind != FunctionKind::Primitive) return enter(routine, frame);
  size_t unknown = 0;
  while (stack_[frame + unknown].isConcrete()) ++unknown;
  return forEachValue(stack_[frame + unknown], routine,
                      [&](Object value) { return callWith(routine, frame, unknown, value); });
}

Object Interpreter::forEachValue(Object object, const Routine& user,
                                 const std::function<Object(Object)>& each) {
  checkStack(kActivity);
  if (object.isConcrete()) return each(object);
  Paths& paths = algebra_.paths;
  if (object.hasAlternatives()) {
    return paths.forEach(paths.alternatives(object),
                         [&](Object one) { return forEachValue(one, user, each); });
  }
  if (!object.isInteger()) {
    return forEachValue(algebra_.lists.car(object), user, [&](Object head) {
      return forEachValue(algebra_.lists.cdr(object), user,
                          [&](Object tail) { return each(algebra_.objects.cons(head, tail)); });
    });
  }
  std::vector<Case> cases = paths.values(object, kMaxValuesToTry);
  if (cases.empty()) {
    throw GiveUp{
        "a call of " + world_.show(user.function->name) +
        " has no symbolic form (only integers have, not fractions or characters), and an argument has "
        "more than " +
        std::to_string(kMaxValuesToTry) + " values to try"};
  }
  return paths.forEach(std::move(cases), each);
}

void Interpreter::checkDepth(const Routine& routine) const {
  if (depth_ <= limits_.depth) return;
  throw GiveUp{"calls nest more than " + std::to_string(limits_.depth) + " deep, at " +
               world_.show(routine.function->name) + " (see :concl-clk)"};
}

Object Interpreter::enter(Routine& routine, size_t frame) {
  const Body& body = program_.bodyOf(routine);
  if (!routine.function->builtIn) ++depth_;
  checkDepth(routine);
  if (body.code.repeats) return runLoop(routine, frame);
  stack_.resize(frame + body.frameSize);
  return evaluate(body.code, frame);
}

}  // namespace lockstep::core::symbolic
