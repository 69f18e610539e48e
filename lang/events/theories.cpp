// IN-THEORY, DEFTHEORY and DEFLABEL. A theory only steers the prover, so what cannot be read is passed over.

#include "events/events.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

std::string_view operatorName(const World& world, Value form) {
  return car(form).isSymbol() ? world.symbols().name(car(form)) : "";
}

/// `opened` holds the theories that have been gone through.
void setEnabled(World& world, Value names, bool enabled, std::unordered_set<Value>& opened) {
  checkStack("reading a theory");
  for (Value item : Elements(names)) {
    const std::string_view kind = operatorName(world, item);
    const bool isRule = kind == "DEFINITION" || kind == "D" || kind == "REWRITE" || kind == "LINEAR";
    const Value name = isRule ? nth(1, item) : item;
    if (!name.isSymbol()) continue;
    const Value event = world.meaning(name).event;
    if (isSymbol(world, car(event), "DEFTHEORY")) {
      const Value members = nth(2, event);
      if (car(members) == sym::kQuote && opened.insert(name).second)
        setEnabled(world, nth(1, members), enabled, opened);
    } else if (event.isTrue()) {
      const Function* function = world.macro(name) != nullptr ? world.functionOrAlias(name) : nullptr;
      world.setEnabled(function != nullptr ? function->name : name, enabled);
    }
  }
}

void setEnabled(World& world, Value names, bool enabled) {
  std::unordered_set<Value> opened;
  setEnabled(world, names, enabled, opened);
}

Outcome defineLabel(Context& context, const Form& event, const Form& name) {
  if (equal(context.world.meaning(name.value).event, event.value)) return eventOutcome(name.value, true);
  requireNewName(context.world, name);
  context.world.define(name.value, {.event = Root(context.heap, event.value)});
  return eventOutcome(name.value);
}

}  // namespace

Outcome inTheory(Context& context, const Form& event) {
  World& world = context.world;
  const Value theory = eventArguments(context, event, 1, 1, "(in-theory THEORY)")[0].value;
  std::string_view kind = operatorName(world, theory);
  if (kind.ends_with('*')) kind.remove_suffix(1);
  if (kind == "ENABLE" || kind == "DISABLE") setEnabled(world, cdr(theory), kind == "ENABLE");
  if (kind == "E/D") {
    bool enabled = false;
    for (Value names : Elements(cdr(theory))) setEnabled(world, names, enabled = !enabled);
  }
  return eventOutcome(world.keyword("THEORY"));
}

Outcome deftheory(Context& context, const Form& event) {
  return defineLabel(context, event, eventArguments(context, event, 2, 4, "(deftheory NAME THEORY)")[0]);
}

Outcome deflabel(Context& context, const Form& event) {
  return defineLabel(context, event, eventArguments(context, event, 1, 3, "(deflabel NAME)")[0]);
}

}  // namespace lockstep::core
