#include "events/host_natives.h"

#include "events/events.h"
#include "term/logic.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

/// (LIST VALUE), or NIL for an absent one.
Value optionalValue(Context& context, Value value) {
  return value.isAbsent() ? kNil : context.heap.cons(value, kNil);
}

Value signatureList(Heap& heap, const Signature& signature) {
  std::vector<Value> names;
  for (const Stobj* stobj : signature) names.push_back(stobj != nullptr ? stobj->name : kNil);
  return makeList(heap, names);
}

Value namesOf(Heap& heap, std::span<const Function* const> functions) {
  std::vector<Value> names;
  for (const Function* function : functions) names.push_back(function->name);
  return makeList(heap, names);
}

Value functionProperty(World& world, const Function& function, std::string_view key) {
  Heap& heap = world.heap();
  if (key == "FORMALS") return makeList(heap, function.formals);
  if (key == "STOBJS-IN") return signatureList(heap, function.inputs);
  if (key == "STOBJS-OUT") return signatureList(heap, function.outputs);
  if (key == "GUARD") return toPseudoTerm(world, function.guard.get());
  if (key == "UNNORMALIZED-BODY" && function.kind != FunctionKind::Primitive &&
      function.kind != FunctionKind::Constrained && function.body.get()) {
    return toPseudoTerm(world, function.body.get());
  }
  if (key == "SYMBOL-CLASS") {
    return world.keyword(function.programMode      ? "PROGRAM"
                         : function.guardsVerified ? "COMMON-LISP-COMPLIANT"
                                                   : "IDEAL");
  }
  if (key == "RECURSIVEP" && !function.programMode) return namesOf(heap, function.clique);
  if (key == "CONSTRAINEDP" && function.kind == FunctionKind::Constrained) return kT;
  if (key == "NON-EXECUTABLEP" && function.nonExecutable) return kT;
  if (key == "STOBJ-FUNCTION" && function.stobj != nullptr) return function.stobj->name;
  return Value::absent();
}

/// In the shapes of ACL2's records.
Value stobjProperty(World& world, const Stobj& stobj, std::string_view key) {
  Heap& heap = world.heap();
  if (key == "CONGRUENT-STOBJ-REP") return stobj.representative->name;
  if (key == "STOBJ") {
    return makeList(heap,
                    {world.symbol("STOBJ-PROPERTY"), heap.cons(stobj.recognizer->name, stobj.creator->name),
                     namesOf(heap, stobj.functions)},
                    derivedName(world, "*THE-LIVE-", stobj.name, "*"));
  }
  if (key != "ABSSTOBJ-INFO" || !stobj.isAbstract()) return Value::absent();
  const auto tuple = [&](const Function* function) {
    return makeList(heap, {function->name, function->logic->name, function->exec->name},
                    function->updater != nullptr ? function->updater->name : kNil);
  };
  std::vector<Value> info{stobj.foundation->name, tuple(stobj.recognizer), tuple(stobj.creator)};
  for (const Function* function : stobj.functions) info.push_back(tuple(function));
  return makeList(heap, info);
}

/// Absent if `name` has no such property.
Value propertyOf(World& world, Value name, std::string_view key) {
  if (key == "TABLE-ALIST")
    return world.table(name).entries.get().isTrue() ? world.table(name).entries.get() : Value::absent();
  if (key == "TABLE-GUARD")
    return world.table(name).guard ? toPseudoTerm(world, world.table(name).guard) : Value::absent();
  const Meaning& meaning = world.meaning(name);
  if (!meaning.taken()) return Value::absent();
  if (key == "EVENT") return meaning.event;
  if (key == "ABSOLUTE-EVENT-NUMBER") return Value::fixnum(meaning.serial);
  if (meaning.function != nullptr) return functionProperty(world, *meaning.function, key);
  if (meaning.macro != nullptr && key == "MACRO-ARGS") return meaning.macro->lambdaList;
  if (meaning.macro != nullptr && key == "MACRO-BODY")
    return toPseudoTerm(world, meaning.macro->expander->body.get());
  if (meaning.constant && key == "CONST") return quoted(world.heap(), *meaning.constant);
  if (meaning.theorem != nullptr && key == "THEOREM") return toPseudoTerm(world, meaning.theorem->formula);
  return meaning.stobj != nullptr ? stobjProperty(world, *meaning.stobj, key) : Value::absent();
}

Value worldProperty(Context& context, const Value* args) {
  if (!args[1].isSymbol()) return kNil;
  return optionalValue(context, propertyOf(context.world, args[0], context.world.symbols().name(args[1])));
}

Value getGlobal(Context& context, const Value* args) {
  World& world = context.world;
  if (isSymbol(world, args[0], "LD-SKIP-PROOFSP")) {
    return optionalValue(context, context.mayLackLocalEvents()
                                      ? world.symbol("INCLUDE-BOOK")
                                      : Value::boolean(context.effort() == ProofEffort::Skip));
  }
  if (isSymbol(world, args[0], "UNPROVED-CLAIMS-SO-FAR"))
    return optionalValue(context, Value::fixnum(context.unprovedClaims));
  const auto found = context.stateGlobals.find(args[0]);
  return found == context.stateGlobals.end() ? kNil : optionalValue(context, found->second);
}

Value putGlobal(Context& context, const Value* args) {
  if (!args[0].isSymbol()) return Value::absent();
  context.stateGlobals[args[0]] = Root(context.heap, args[1]);
  return kNil;
}

/// (LIST RESULT), or the message of a failure, which is kept in case it is passed on as a soft error.
template <Value (*Request)(Context&, const Form&)>
Value attempt(Context& context, const Value* args) {
  const Rebind eventsOnly(context.scope.eventsOnly, false);
  try {
    return optionalValue(context, Request(context, located(context.world, args[0], {})));
  } catch (const Error& error) {
    // That a form fails tells something of the world.
    if (isAbort(error) || context.world.hiddenFromLisp) throw;
    context.softError = error;
    return context.heap.string(error.message);
  }
}

Value runEventRequest(Context& context, const Form& form) {
  const Outcome outcome = runForm(context, form);
  return outcome.values[0].isStobj() ? kNil : outcome.values[0];
}

/// A live stobj may not get inside a value, so a symbol stands for it.
Value evaluateRequest(Context& context, const Form& form) {
  const Expression expression =
      translateExpression(context.world, context.executor, chosenBranch(context, form));
  std::vector<Value> values = context.evaluate(expression);
  for (size_t i = 0; i < values.size(); ++i) {
    if (expression.outputs[i] != nullptr)
      values[i] = derivedName(context.world, "REPLACED-", expression.outputs[i]->name, "");
  }
  return context.heap.cons(signatureList(context.heap, expression.outputs),
                           values.size() == 1 ? values[0] : makeList(context.heap, values));
}

Value translateRequest(Context& context, const Form& form) {
  const TranslationRules rules{.variables = TranslationRules::Variables::Any};
  return toPseudoTerm(context.world,
                      Translator(context.world, context.executor, rules).translateOver({}, form));
}

Value expandRequest(Context& context, const Form& form) {
  return expandOnce(context.world, context.executor, form);
}

Value writeText(Context& context, const Value* args) {
  if (!args[0].isString()) return Value::absent();
  if (context.options.listener.output) context.options.listener.output(stringOf(args[0]));
  return kNil;
}

Error errorSaying(const Context& context, ErrorKind kind, Value message) {
  return {kind, message.isString() ? std::string(stringOf(message)) : context.world.show(message)};
}

Value signalError(Context& context, const Value* args) {
  throw errorSaying(context, ErrorKind::Runtime, args[0]);
}

Value noteError(Context& context, const Value* args) {
  context.softError = errorSaying(context, ErrorKind::Event, args[0]);
  return kNil;
}

Value currentPackage(Context& context, const Value*) {
  return context.heap.string(context.world.currentPackage());
}

Value knownPackages(Context& context, const Value*) {
  std::vector<Value> names;
  for (const std::string& name : context.world.symbols().packages())
    names.push_back(context.heap.string(name));
  return makeList(context.heap, names);
}

template <Value (*Body)(Context&, const Value*)>
Value unlessHidden(Context& context, const Value* args) {
  if (context.world.hiddenFromLisp) {
    throw Error(ErrorKind::Runtime,
                "a macro, a constant or a setting cannot use the world or STATE; compute it with MAKE-EVENT");
  }
  return Body(context, args);
}

template <Value (*Body)(Context&, const Value*)>
Native native(Context& context, std::string_view name, uint8_t arity) {
  const auto body = [](Heap&, const Value* args, void* self) {
    return Body(*static_cast<Context*>(self), args);
  };
  return {name, arity, body, false, &context};
}

}  // namespace

std::vector<Native> hostNatives(Context& context) {
  return {
      native<unlessHidden<worldProperty>>(context, "LOCKSTEP::WORLD-PROPERTY", 2),
      native<unlessHidden<getGlobal>>(context, "LOCKSTEP::GET-GLOBAL", 1),
      native<putGlobal>(context, "LOCKSTEP::PUT-GLOBAL", 2),
      native<unlessHidden<attempt<runEventRequest>>>(context, "LOCKSTEP::RUN-EVENT", 1),
      native<unlessHidden<attempt<evaluateRequest>>>(context, "LOCKSTEP::EVALUATE", 1),
      native<attempt<translateRequest>>(context, "LOCKSTEP::TRANSLATE", 1),
      native<unlessHidden<attempt<expandRequest>>>(context, "LOCKSTEP::EXPAND-ONCE", 1),
      native<writeText>(context, "LOCKSTEP::WRITE-TEXT", 1),
      native<signalError>(context, "LOCKSTEP::SIGNAL-ERROR", 1),
      native<noteError>(context, "LOCKSTEP::NOTE-ERROR", 1),
      native<currentPackage>(context, "LOCKSTEP::CURRENT-PACKAGE", 0),
      native<unlessHidden<knownPackages>>(context, "LOCKSTEP::KNOWN-PACKAGES", 0),
  };
}

}  // namespace lockstep::core
