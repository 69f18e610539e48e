#include "events/claims.h"
#include "events/definition.h"
#include "events/events.h"
#include "term/recursion.h"

namespace lockstep::core {
namespace {

/// The definition that introduced `function`, with `added` declarations taking precedence over its own.
Definition redeclared(World& world, const Function& function, const Form& event,
                      std::span<const Form> added) {
  Definition definition = parseDefinition(world, {world.meaning(function.name).event, event.where});
  const Declarations extra = parseDeclarations(world, added, definition.formals, true);
  Declarations& own = definition.declarations;
  own.xargs.insert(own.xargs.begin(), extra.xargs.begin(), extra.xargs.end());
  own.irrelevant.insert(own.irrelevant.end(), extra.irrelevant.begin(), extra.irrelevant.end());
  if (!extra.conditions.empty()) own.conditions = extra.conditions;
  if (const Form* stobjs = extra.xarg("STOBJS"))
    declareStobjs(world, definition.formals, *stobjs, definition.inputs);
  if (definition.inputs != function.inputs)
    refuseEvent(event, "moving a function to :logic mode may not change its :stobjs");
  return definition;
}

/// Our :program built-ins are not written for the logic, so whatever is derived from one is only conditional.
Outcome admitBuiltIn(Context& context, const Form& event, const Function& builtIn) {
  for (const Function* member : definedWith(builtIn)) {
    const Claim& claim = recordClaim(context, {member->name, event.where}, ClaimKind::Termination,
                                     {.explanation = "it is a built-in that was written in :program mode"});
    requireAcceptable(context, claim);
    Function changed = *member;
    changed.programMode = false;
    changed.guardsVerified = true;
    changed.termination = &claim;
    context.world.redefine(*member, std::move(changed));
  }
  return eventOutcome(builtIn.name);
}

}  // namespace

void reclassify(Context& context, std::span<const Definition> definitions) {
  World& world = context.world;
  std::vector<const Function*> functions;
  for (const Definition& definition : definitions) functions.push_back(world.function(definition.name.value));
  const std::vector<const Function*> whole = definedWith(*functions[0]);
  if (functions.size() != whole.size() || std::unordered_set(functions.begin(), functions.end()) !=
                                              std::unordered_set(whole.begin(), whole.end())) {
    refuseEvent(definitions[0].event,
                "functions move to :logic mode in the groups that they were defined in");
  }
  for (size_t i = 0; i < functions.size(); ++i) {
    const Function& function = *functions[i];
    for (const Function* callee : calledFunctions(function.body.get())) {
      if (!callee->programMode || function.recursesWith(*callee)) continue;
      refuseEvent(definitions[i].name,
                  world.show(function.name) + " calls " + world.show(callee->name) +
                      ", which is still in :program mode",
                  ErrorKind::Translate);
    }
    Function changed = function;
    changed.programMode = false;
    changed.guardsVerified = false;
    changed.xargs = declareFunction(context, definitions[i]).xargs;
    if (definitions[i].hasGuard()) {
      changed.guard =
          translateGuard(context, function.formals, function.inputs, guardConditions(definitions[i]), false);
    }
    world.redefine(function, std::move(changed));
  }
  admitToLogic(context, definitions, functions);
}

// Either (verify-termination NAME DECLARATION...), or several such lists for a mutual recursion.
Outcome verifyTermination(Context& context, const Form& event) {
  World& world = context.world;
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(verify-termination NAME DECLARATION...)");
  std::vector<std::vector<Form>> requests;
  if (!args[0].value.isCons()) requests.push_back(args);
  for (size_t i = 0; args[0].value.isCons() && i < args.size(); ++i)
    requests.push_back(elementsOf(world, args[i], ErrorKind::Event));

  std::unordered_map<const Function*, std::span<const Form>> added;
  const Function* first = nullptr;
  for (const std::vector<Form>& request : requests) {
    const Function* function = request.empty() ? nullptr : world.functionOrAlias(request[0].value);
    if (function == nullptr)
      refuseEvent(request.empty() ? event : request[0], "VERIFY-TERMINATION needs the name of a function");
    if (first == nullptr) first = function;
    if (!isDefinedWith(*first, *function)) {
      refuseEvent(request[0], "the functions of one VERIFY-TERMINATION must be mutually recursive");
    }
    added[function] = std::span(request).subspan(1);
  }
  if (!first->programMode) return eventOutcome(first->name, true);
  if (first->builtIn) return admitBuiltIn(context, event, *first);

  std::vector<Definition> definitions;
  for (const Function* member : definedWith(*first)) {
    definitions.push_back(redeclared(world, *member, event, added[member]));
  }
  reclassify(context, definitions);
  return eventOutcome(first->name);
}

}  // namespace lockstep::core
