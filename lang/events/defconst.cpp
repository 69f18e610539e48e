#include "events/events.h"

namespace lockstep::core {

Outcome defconst(Context& context, const Form& event) {
  World& world = context.world;
  const std::vector<Form> args = eventArguments(context, event, 2, 3, "(defconst *NAME* FORM)");
  const Value name = args[0].value;
  if (!isConstantName(world, name)) {
    refuseEvent(args[0], world.show(name) + " cannot name a constant, which must start and end with a star");
  }
  if (args.size() == 3 && !args[2].value.isString())
    refuseEvent(args[2], "only a documentation string may follow the value");
  if (equal(world.meaning(name).event, event.value)) return eventOutcome(name, true);
  const Value value = context.evaluateClosed(args[1]);
  if (const Value earlier = world.constantValue(name); !earlier.isAbsent() && equal(earlier, value)) {
    return eventOutcome(name, true);
  }
  requireNewName(world, args[0]);
  world.define(name, {.constant = Root(context.heap, value), .event = Root(context.heap, event.value)});
  return eventOutcome(name);
}

}  // namespace lockstep::core
