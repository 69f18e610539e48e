#include <array>

#include "events/events.h"

namespace lockstep::core {
namespace {

/// The text of a failed check whose :CHECK is a message: a format string, alone or consed onto its arguments.
std::string checkMessage(Context& context, const Form& check) {
  const Value message = context.evaluateAside(translateExpression(context.world, context.executor, check))[0];
  if (!message.isString() && !car(message).isString()) return "";
  const std::array arguments{kNil, message.isCons() ? car(message) : message, cdr(message)};
  return ": " + std::string(stringOf(
                    context.executor.call(context.world.builtIn("LOCKSTEP::ERROR-TEXT"), arguments)[0]));
}

}  // namespace

Outcome valueTriple(Context& context, const Form& event) {
  World& world = context.world;
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(value-triple FORM [KEYWORD VALUE]...)");
  const KeywordArguments options(world, std::span(args).subspan(1),
                                 {"CHECK", "ON-SKIP-PROOFS", "STOBJS-OUT", "SAFE-MODE", "CTX"});
  if (context.mayLackLocalEvents() && options.get("ON-SKIP-PROOFS").isNil()) {
    return eventOutcome(car(args[0].value) == sym::kQuote ? nth(1, args[0].value) : world.keyword("SKIPPED"));
  }
  const Expression expression = translateExpression(world, context.executor, args[0]);
  if (options.get("STOBJS-OUT").isNil() && expression.outputs != Signature{nullptr}) {
    refuseEvent(args[0], "this form must give one ordinary value, unless :stobjs-out is given",
                ErrorKind::Translate);
  }
  const Value first = context.evaluateAside(expression)[0];
  const Value value = first.isStobj() ? expression.outputs[0]->name : first;
  if (options.get("CHECK").isTrue() && value.isNil()) {
    refuseEvent(event, "the assertion " + world.show(args[0].value) + " failed" +
                           checkMessage(context, *options.find("CHECK")));
  }
  return eventOutcome(options.get("CHECK").isTrue() ? world.keyword("PASSED") : value);
}

}  // namespace lockstep::core
