#include "events/defmacro.h"

#include "events/definition.h"
#include "events/events.h"
#include "term/macros.h"
#include "term/threading.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {
constexpr std::string_view kUsage = "(defmacro NAME LAMBDA-LIST DECLARATION... BODY)";
}

const Macro& buildMacro(Context& context, const Form& event, bool builtIn) {
  World& world = context.world;
  const std::vector<Form> args = eventArguments(context, event, 3, kAnyNumber, kUsage);
  Definition definition{
      .event = event, .name = args[0], .formals = lambdaListVariables(world, args[1]), .body = args.back()};
  for (Value variable : definition.formals) definition.formalForms.push_back({variable, args[1].where});
  definition.inputs.resize(definition.formals.size());
  definition.declarations =
      parseDeclarations(world, std::span(args).subspan(2, args.size() - 3), definition.formals, true);

  Function& expander = declareFunction(context, definition);
  expander.programMode = true;
  expander.builtIn = builtIn;
  expander.outputs = {nullptr};
  expander.guard =
      translateGuard(context, expander.formals, expander.inputs, guardConditions(definition), true);
  expander.body = Translator(world, context.executor, {.checkUse = !builtIn})
                      .translateBody(definition.formalForms, definition.declarations, definition.body);
  checkOrdinaryValue(world, expander.body.get(), {}, "the body of a macro");
  Macro& macro = world.newMacro();
  macro = {args[0].value, Root(context.heap, args[1].value), &expander};
  return macro;
}

Outcome defmacro(Context& context, const Form& event) {
  World& world = context.world;
  const Value name = nth(1, event.value);
  const Macro& macro = buildMacro(context, event, false);
  const Macro* earlier = world.macro(name);
  if (earlier != nullptr && equal(earlier->lambdaList, macro.lambdaList) &&
      sameTerm(earlier->expander->body.get(), macro.expander->body.get())) {
    return eventOutcome(name, true);
  }
  requireNewName(world, eventArguments(context, event, 3, kAnyNumber, kUsage)[0]);
  world.define(name, {.macro = &macro, .event = Root(context.heap, event.value)});
  return eventOutcome(name);
}

}  // namespace lockstep::core
