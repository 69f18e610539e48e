// Commands that change how evaluation goes on, and leave the world alone.

#include "events/events.h"

namespace lockstep::core {

Outcome setGuardChecking(Context& context, const Form& event) {
  constexpr std::string_view kUsage = "(set-guard-checking SETTING), with T, NIL, :ALL, :NONE or :NOWARN";
  const Value setting = context.evaluateClosed(eventArguments(context, event, 1, 1, kUsage)[0]);
  const World& world = context.world;
  if (setting == kT || isKeyword(world, setting, "NOWARN")) {
    context.guardChecking = GuardChecking::On;
  } else if (setting.isNil()) {
    context.guardChecking = GuardChecking::Off;
  } else if (isKeyword(world, setting, "ALL")) {
    context.guardChecking = GuardChecking::All;
  } else if (isKeyword(world, setting, "NONE")) {
    context.guardChecking = GuardChecking::None;
  } else {
    refuseEvent(event, "write " + std::string(kUsage));
  }
  return eventOutcome(setting);
}

Outcome resetStobj(Context& context, const Form& event) {
  const Form name = eventArguments(context, event, 1, 1, "(reset-stobj STOBJ)")[0];
  const Stobj* stobj = context.world.stobj(name.value);
  if (stobj == nullptr || !stobj->executable || name.value == sym::kState) {
    refuseEvent(name,
                context.world.show(name.value) + " is not a stobj with a global instance that can be reset");
  }
  context.executor.resetStobj(*stobj);
  return eventOutcome(name.value);
}

}  // namespace lockstep::core
