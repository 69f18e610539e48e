// DEFUN and MUTUAL-RECURSION.

#include "events/claims.h"
#include "events/definition.h"
#include "events/events.h"
#include "events/formulas.h"
#include "term/logic.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

/// One of the XARGS that a whole recursion shares; absent if no member gives it.
Value sharedXarg(std::span<const Definition> definitions, std::string_view key) {
  Value shared = Value::absent();
  for (const Definition& definition : definitions) {
    const Form* given = definition.declarations.xarg(key);
    if (given == nullptr) continue;
    if (!shared.isAbsent() && shared != given->value) {
      refuseEvent(*given, "the functions of a MUTUAL-RECURSION must agree on :" + std::string(key));
    }
    shared = given->value;
  }
  return shared;
}

bool wantsProgramMode(World& world, std::span<const Definition> definitions) {
  const Value mode = sharedXarg(definitions, "MODE");
  return isKeyword(world, mode.isAbsent() ? world.setting("DEFUN-MODE") : mode, "PROGRAM");
}

bool sameGuard(World& world, const TermPtr& a, const TermPtr& b) {
  return std::ranges::equal(conjunctsOf(world, logicalForm(world, a)),
                            conjunctsOf(world, logicalForm(world, b)), sameTerm);
}

/// Whether `function`, or the definition that repeats it, is from the standard library or our system books.
bool isOurs(const Context& context, const Function& function) {
  return function.builtIn || context.libraryFunctions.contains(&function) || context.scope.folder.builtIn;
}

/// Books repeat ACL2's own definitions word for word, and ours are worded differently. So it is enough that
/// the bodies agree in the logic; our guard stands.
bool sameAsLibrary(Context& context, const Function& function, const Definition& definition,
                   const TermPtr& body) {
  World& world = context.world;
  // Opening the function would make any call of itself agree with it.
  if (!function.recursive() && contains(calledFunctions(body), &function)) return false;
  Substitution formals;
  for (size_t i = 0; i < function.formals.size(); ++i) {
    formals.emplace_back(definition.formals[i], makeVariable(context.heap, function.formals[i]));
  }
  return haveSameValue(world, substitute(context.heap, logicalForm(world, body), formals),
                       logicalForm(world, function.body.get()));
}

/// Whether `definition` says again what is already defined. Hints, measures and spelling may differ, and a
/// guard may be left out unless it is `verified`.
bool restates(Context& context, const Definition& definition, bool verified) {
  World& world = context.world;
  const Meaning& meaning = world.meaning(definition.name.value);
  const Function* function = meaning.function;
  if (function == nullptr || function->kind != FunctionKind::Defined) return false;
  if (equal(meaning.event, definition.event.value)) return true;
  if (function->inputs != definition.inputs ||
      function->nonExecutable != definition.xarg("NON-EXECUTABLE").isTrue()) {
    return false;
  }
  const TermPtr body = Translator(world, context.executor, {.checkUse = false})
                           .translateOver(definition.formals, definition.body);
  if (isOurs(context, *function)) return sameAsLibrary(context, *function, definition, body);
  const TermPtr guard =
      translateGuard(context, definition.formals, definition.inputs, guardConditions(definition), true);
  return function->formals == definition.formals && sameTerm(body, function->body.get()) &&
         ((!definition.hasGuard() && !verified) || sameGuard(world, guard, function->guard.get()));
}

/// Definitions that are in the world already are redundant, or move their functions to :logic mode.
Outcome repeat(Context& context, std::span<const Definition> definitions, bool programMode, bool verified) {
  World& world = context.world;
  const Value first = definitions[0].name.value;
  for (const Definition& definition : definitions) {
    const Function& function = *world.function(definition.name.value);
    if (function.programMode && !programMode) {
      if (function.builtIn)
        return verifyTermination(
            context, {callForm(world, "VERIFY-TERMINATION", {function.name}), definition.event.where});
      reclassify(context, definitions);
      return eventOutcome(first);
    }
    // The earlier one may be local, and then this one would later pass for verified.
    if (verified && !function.guardsVerified && !isOurs(context, function)) {
      refuseEvent(definition.name,
                  world.show(function.name) +
                      " is defined already, without the guard verification that this definition "
                      "asks for; use VERIFY-GUARDS");
    }
  }
  return eventOutcome(first, true);
}

/// Finds the DEFUN that a member of a MUTUAL-RECURSION, such as a DEFUND, stands for, and the events beside
/// it.
void collectMember(Context& context, const Form& member, std::vector<Definition>& definitions,
                   std::vector<Form>& others) {
  World& world = context.world;
  const Form expanded = expandOperator(context, member);
  std::vector<Form> parts{expanded};
  if (isSymbol(world, car(expanded.value), "PROGN"))
    parts = elementsOf(world, {cdr(expanded.value), expanded.where});
  const Form definition = parts.empty() ? expanded : expandOperator(context, parts[0]);
  if (!isSymbol(world, car(definition.value), "DEFUN"))
    refuseEvent(member, "each member of a MUTUAL-RECURSION must be a DEFUN");
  definitions.push_back(parseDefinition(world, definition));
  others.insert(others.end(), parts.begin() + 1, parts.end());
}

}  // namespace

bool wantsGuardVerification(World& world, std::span<const Definition> definitions) {
  if (const Value asked = sharedXarg(definitions, "VERIFY-GUARDS"); !asked.isAbsent()) return asked.isTrue();
  const Value eagerness = world.setting("VERIFY-GUARDS-EAGERNESS");
  return eagerness == Value::fixnum(2) ||
         (eagerness != Value::fixnum(0) && std::ranges::any_of(definitions, &Definition::hasGuard));
}

void admitToLogic(Context& context, std::span<const Definition> definitions,
                  std::span<const Function* const> functions) {
  World& world = context.world;
  // The functions are new, or have just been redefined, so undoing the event undoes these changes too.
  const auto changeable = [&](size_t i) -> Function& { return const_cast<Function&>(*functions[i]); };
  if (functions[0]->recursive()) {
    for (size_t i = 0; i < functions.size(); ++i) {
      const Form* measure = definitions[i].declarations.xarg("MEASURE");
      // (:? VARIABLE...) names only the measured formals; an included book may use a local function in its
      // measure.
      if (measure == nullptr || measure->value.isNil() || world.symbols().isKeyword(car(measure->value)) ||
          context.scope.including) {
        continue;
      }
      changeable(i).measure =
          logicalForm(world, Translator(world, context.executor, {.refuseProgramMode = true})
                                 .translateOver(functions[i]->formals, *measure));
    }
    if (!context.scope.including) checkRelevance(context, definitions, functions);
    const std::vector<const Claim*> claims = settleForFunctions(
        context, functions, ClaimKind::Termination,
        [&](ProofEffort effort) { return context.prover.judgeTermination(functions, effort); });
    for (size_t i = 0; i < functions.size(); ++i) changeable(i).termination = claims[i];
  }
  if (!wantsGuardVerification(world, definitions)) return;
  Value hints = kNil;
  for (const Definition& definition : definitions) {
    hints = makeList(context.heap, toVector(definition.xarg("GUARD-HINTS")), hints);
  }
  verifyGuardsOf(context, definitions[0].event, functions, hints);
}

Outcome defineFunctions(Context& context, std::span<const Definition> definitions) {
  World& world = context.world;
  const bool programMode = wantsProgramMode(world, definitions);
  const bool verified =
      !programMode && !context.mayLackLocalEvents() && wantsGuardVerification(world, definitions);
  if (std::ranges::all_of(definitions,
                          [&](const Definition& each) { return restates(context, each, verified); }))
    return repeat(context, definitions, programMode, verified);

  std::vector<Function*> functions;
  for (const Definition& definition : definitions) {
    requireNewName(world, definition.name);
    if (isConstantName(world, definition.name.value))
      refuseEvent(definition.name, "names between stars are for constants");
    Function& function = declareFunction(context, definition);
    function.programMode = programMode;
    world.define(function.name, {.function = &function, .event = Root(context.heap, definition.event.value)});
    if (context.scope.folder.builtIn) context.libraryFunctions.insert(&function);
    functions.push_back(&function);
  }
  translateBodies(context, definitions, functions);
  for (size_t i = 0; i < functions.size(); ++i) {
    functions[i]->guard = translateGuard(context, functions[i]->formals, functions[i]->inputs,
                                         guardConditions(definitions[i]), programMode);
    if (const std::vector<Form> types = splitTypeConditions(definitions[i]); !types.empty())
      functions[i]->splitTypes =
          translateGuard(context, functions[i]->formals, functions[i]->inputs, types, programMode);
  }
  if (!programMode) admitToLogic(context, definitions, functions);
  return eventOutcome(functions[0]->name);
}

Outcome defun(Context& context, const Form& event) {
  const Definition definition = parseDefinition(context.world, event);
  return defineFunctions(context, {&definition, 1});
}

Outcome mutualRecursion(Context& context, const Form& event) {
  std::vector<Definition> definitions;
  std::vector<Form> others;
  for (const Form& member : eventArguments(context, event, 1, kAnyNumber, "(mutual-recursion DEFUN...)")) {
    collectMember(context, member, definitions, others);
  }
  Outcome outcome = defineFunctions(context, definitions);
  for (const Form& other : others) runEvent(context, other);
  return outcome;
}

}  // namespace lockstep::core
