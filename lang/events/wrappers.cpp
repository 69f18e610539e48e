// The events that run other events in a changed scope.

#include "events/deferred_locals.h"
#include "events/events.h"

namespace lockstep::core {

Outcome progn(Context& context, const Form& event) {
  Outcome last = eventOutcome(kNil);
  const World::Checkpoint before = context.world.checkpoint();
  bool anyRedundant = false;
  for (const Form& form : eventArguments(context, event, 0, kAnyNumber, "(progn EVENT...)")) {
    last = runEvent(context, form);
    anyRedundant = anyRedundant || last.redundant;
  }
  last.redundant = anyRedundant && context.world.checkpoint() == before;
  return last;
}

Outcome local(Context& context, const Form& event) {
  const Form form = eventArguments(context, event, 1, 1, "(local EVENT)")[0];
  Scope& scope = context.scope;
  if (!scope.skipLocals) {
    // The second pass will not meet these, so their expansions are not kept for it.
    const Rebind<FirstPass*> recording(scope.recording, nullptr);
    const Rebind inLocal(scope.inLocal, true);
    const Value defaults = context.world.symbol("ACL2-DEFAULTS-TABLE");
    const Value before = context.world.table(defaults).entries;
    Outcome outcome = runForm(context, form);
    if (!equal(before, context.world.table(defaults).entries)) {
      refuseEvent(event,
                  "a setting such as the :defun-mode cannot be LOCAL, since later events would mean "
                  "something else without it");
    }
    return outcome;
  }
  if (scope.deferred != nullptr) scope.deferred->add(form);
  return eventOutcome(context.world.keyword("SKIPPED"));
}

Outcome skipProofs(Context& context, const Form& event) {
  const Rebind skip(context.scope.skipProofs, true);
  return runForm(context, eventArguments(context, event, 1, 1, "(skip-proofs EVENT)")[0]);
}

// The options choose among the kinds of ACL2's commentary, none of which is printed here.
Outcome withOutput(Context& context, const Form& event) {
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(with-output [KEYWORD VALUE]... FORM)");
  for (size_t i = 0; i + 1 < args.size(); i += 2) {
    if (!context.world.symbols().isKeyword(args[i].value) || args.size() % 2 == 0) {
      refuseEvent(args[i], "ill-formed WITH-OUTPUT: write (with-output [KEYWORD VALUE]... FORM)");
    }
  }
  if (context.world.symbols().isKeyword(args.back().value))
    refuseEvent(event, "WITH-OUTPUT lacks a form to run");
  return runForm(context, args.back());
}

}  // namespace lockstep::core
