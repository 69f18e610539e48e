// DEFTHM and DEFAXIOM.

#include "events/claims.h"
#include "events/events.h"

namespace lockstep::core {
namespace {

Outcome stateTheorem(Context& context, const Form& event, bool isAxiom) {
  World& world = context.world;
  const std::vector<Form> args =
      eventArguments(context, event, 2, kAnyNumber, "(defthm NAME FORMULA [KEYWORD VALUE]...)");
  const KeywordArguments options(world, std::span(args).subspan(2),
                                 {"RULE-CLASSES", "HINTS", "INSTRUCTIONS", "OTF-FLG", "DOC"});
  const Value name = args[0].value;
  const TermPtr formula = translateFormula(world, context.executor, args[1]);
  const Value ruleClasses = options.get("RULE-CLASSES", makeList(context.heap, {world.keyword("REWRITE")}));
  return admitTheorem(context, event, name, formula, ruleClasses, [&](ProofEffort effort) {
    if (isAxiom) return Verdict{.explanation = "it is an axiom, from DEFAXIOM"};
    return context.prover.judgeTheorem(name, formula, options.get("HINTS"), effort);
  });
}

}  // namespace

Outcome defthm(Context& context, const Form& event) { return stateTheorem(context, event, false); }

Outcome defaxiom(Context& context, const Form& event) {
  if (context.scope.inEncapsulate) refuseEvent(event, "DEFAXIOM is not allowed inside ENCAPSULATE");
  return stateTheorem(context, event, true);
}

}  // namespace lockstep::core
