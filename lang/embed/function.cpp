// Translation keeps Lisp code to the stobj rules. A host's calls never pass through it, so the same rules
// are enforced here, on every call.

#include <algorithm>

#include "state.h"

namespace lockstep {
namespace {

using detail::Access;
using detail::SessionState;

/// A call with more arguments and results than this, together, allocates room for them.
constexpr size_t kPlacesOnStack = 16;

struct Callee final : detail::Resource {
  Callee(SessionState& state, const core::Function& function)
      : Resource(state),
        keepState(&state),
        function(function),
        prepared(state.executor->prepare(function)),
        watch(*state.world, function.name),
        arity(function.inputs.size()),
        placeCount(arity + function.outputs.size()),
        givesOneValue(function.outputs == core::Signature{nullptr}),
        givesOnlyStobjs(std::ranges::count(function.outputs, nullptr) == 0) {}

  std::string name() const { return state.print(watch.name()); }

  detail::Handle keepState;
  /// These two are valid only while `watch` says that the function is defined.
  const core::Function& function;
  core::Executor::Prepared& prepared;
  detail::DefinitionWatch watch;
  size_t arity;
  /// For the arguments, then the results.
  size_t placeCount;
  bool givesOneValue;
  bool givesOnlyStobjs;
};

[[noreturn, gnu::noinline]] void failEmpty() {
  throw Error(ErrorKind::Runtime, "this Function refers to nothing");
}

inline Callee& calleeOf(const detail::Handle& handle) {
  auto* callee = static_cast<Callee*>(handle.get());
  if (!callee) failEmpty();
  callee->state.requireOpen();
  return *callee;
}

[[noreturn, gnu::noinline]] void failUndone(const Callee& callee) {
  throw Error(ErrorKind::Runtime, "the event that defined " + callee.name() + " has been undone");
}

[[noreturn, gnu::noinline]] void failArity(const Callee& callee, size_t given) {
  const size_t arity = callee.arity;
  throw Error(ErrorKind::Translate, callee.name() + " takes " + std::to_string(arity) +
                                        (arity == 1 ? " argument" : " arguments") + ", but the host passed " +
                                        std::to_string(given));
}

[[noreturn, gnu::noinline]] void failArgument(const Callee& callee, size_t index, const Value& given) {
  const SessionState& state = callee.state;
  const core::Stobj* wanted = callee.function.inputs[index];
  const core::Value raw = Access::raw(given);
  const auto instanceOf = [&](core::Value name) { return "an instance of " + state.print(name); };
  throw Error(
      ErrorKind::SingleThreadedness,
      "argument " + std::to_string(index + 1) + " of " + callee.name() + " must be " +
          (wanted ? instanceOf(wanted->name) : "an ordinary value") + ", but the host passed " +
          (raw.isStobj() ? instanceOf(static_cast<detail::Instance*>(Access::resource(given))->watch.name())
                         : state.world->show(raw)));
}

[[noreturn, gnu::noinline]] void failAliasing(const Callee& callee) {
  throw Error(ErrorKind::SingleThreadedness, "the host passed one instance as two arguments of " +
                                                 callee.name() + "; they must be distinct");
}

/// Checks each argument against the signature, and writes it to `values`.
inline void admitArguments(const Callee& callee, std::span<const Function::Argument> arguments,
                           core::Value* values) {
  const SessionState& state = callee.state;
  for (size_t i = 0; i < arguments.size(); ++i) {
    const Value& argument = Access::value(arguments[i]);
    const core::Stobj* wanted = callee.function.inputs[i];
    values[i] = state.unwrap(argument);
    if (values[i].isStobj() != (wanted != nullptr)) failArgument(callee, i, argument);
    if (!wanted) continue;
    auto& instance = *static_cast<detail::Instance*>(Access::resource(argument));
    state.requireIdle("use a stobj");
    instance.requireDefined();
    if (!instance.definition.congruentTo(*wanted)) failArgument(callee, i, argument);
    for (size_t earlier = 0; earlier < i; ++earlier) {
      if (values[earlier] == values[i]) failAliasing(callee);
    }
  }
}

inline Value callUsing(Callee& callee, std::span<const Function::Argument> arguments, core::Value* places) {
  SessionState& state = callee.state;
  admitArguments(callee, arguments, places);
  return state.enter([&] {
    core::Value* results = places + callee.arity;
    state.executor->call(callee.prepared, places, results);
    if (callee.givesOneValue) return state.wrap(results[0]);
    return callee.givesOnlyStobjs ? Value() : state.wrapOutputs(callee.function.outputs, results);
  });
}

[[gnu::noinline]] Value callWide(Callee& callee, std::span<const Function::Argument> arguments) {
  std::vector<core::Value> places(callee.placeCount);
  return callUsing(callee, arguments, places.data());
}

/// Creators and the functions that move a child in or out of its parent, which only special forms may call.
bool handsOutStobjs(const core::Function& function) {
  const auto isNew = [&](const core::Stobj* output) {
    return output && std::ranges::count(function.inputs, output) == 0;
  };
  if (std::ranges::any_of(function.outputs, isNew)) return true;
  if (function.kind == core::FunctionKind::Export) {
    const auto updatesChild = [&](const core::Function* sibling) { return sibling->updater == &function; };
    return function.updater || std::ranges::any_of(function.stobj->functions, updatesChild) ||
           handsOutStobjs(*function.exec);
  }
  if (function.kind != core::FunctionKind::StobjPrimitive) return false;
  using enum core::StobjOperation;
  const core::StobjOperation operation = function.operation;
  if (operation != Read && operation != Write && operation != ReadElement && operation != WriteElement &&
      operation != Get && operation != GetWithFlag && operation != Put) {
    return false;
  }
  const core::StobjField& field = function.stobj->fields[function.field];
  return field.child || field.kind == core::FieldKind::StobjTable;
}

const core::Function& findFunction(SessionState& state, std::string_view name) {
  const core::Value symbol = state.readName(name);
  const core::Function* function = state.world->function(symbol);
  if (!function && state.world->macro(symbol)) {
    function = state.world->functionOrAlias(symbol);
    if (!function) {
      throw Error(ErrorKind::Translate,
                  state.print(symbol) + " is a macro; define a function that uses it, and look that up");
    }
  }
  if (!function) throw Error(ErrorKind::Translate, "the function " + state.print(symbol) + " is not defined");
  if (handsOutStobjs(*function)) {
    throw Error(ErrorKind::SingleThreadedness,
                "the host cannot call " + state.print(symbol) +
                    ": make an instance with Session::create, and reach a child through a function that uses "
                    "STOBJ-LET");
  }
  return *function;
}

}  // namespace

Function Session::function(std::string_view name) {
  return state().enter([&] {
    Function handle;
    Access::callee(handle) = detail::Handle(new Callee(*state_, findFunction(*state_, name)));
    return handle;
  });
}

[[gnu::flatten]] Value Function::apply(std::span<const Argument> arguments) const {
  try {
    // A host function may destroy this Function while it runs.
    const detail::Handle kept = callee_;
    Callee& callee = calleeOf(kept);
    if (callee.watch.undone(*callee.state.world)) failUndone(callee);
    if (arguments.size() != callee.arity) failArity(callee, arguments.size());
    if (callee.placeCount > kPlacesOnStack) return callWide(callee, arguments);
    std::array<core::Value, kPlacesOnStack> places;
    return callUsing(callee, arguments, places.data());
  } catch (const std::bad_alloc&) {
    detail::rethrowPublished();
  }
}

size_t Function::arity() const { return calleeOf(callee_).arity; }

Session& Function::session() const { return *calleeOf(callee_).state.owner; }

}  // namespace lockstep
