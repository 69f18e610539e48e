// DEFTHM and DEFAXIOM.

#include "events/claims.h"
#include "events/events.h"

namespace lockstep::core {
namespace {

/// Each :COROLLARY must follow from the theorem, so the claim is as weak as the weakest of them all.
Verdict withCorollaries(Context& context, const Form& name, const TermPtr& formula, Value ruleClasses,
                        Verdict verdict, ProofEffort effort) {
  World& world = context.world;
  for (Value ruleClass : Elements(ruleClasses)) {
    const Value corollary = keywordValue(cdr(ruleClass), world.keyword("COROLLARY"));
    if (corollary.isAbsent() || verdict.status == ClaimStatus::Refuted) continue;
    const TermPtr follows =
        makeCall(world.builtIn("IMPLIES"),
                 {formula, translateFormula(world, context.executor, {corollary, name.where})});
    const Value hints = keywordValue(cdr(ruleClass), world.keyword("HINTS"));
    Verdict next = context.prover.judgeTheorem(name.value, follows, hints.isAbsent() ? kNil : hints, effort);
    if (next.status > verdict.status) {
      next.explanation = "This is about the corollary " + world.show(corollary) + ". " + next.explanation;
      std::swap(verdict, next);
    }
    if (verdict.status != ClaimStatus::Conditional) continue;
    for (const Claim* premise : next.dependsOn) {
      if (!contains(verdict.dependsOn, premise)) verdict.dependsOn.push_back(premise);
    }
  }
  return verdict;
}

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
    Verdict verdict = context.prover.judgeTheorem(name, formula, options.get("HINTS"), effort);
    return withCorollaries(context, args[0], formula, ruleClasses, std::move(verdict), effort);
  });
}

}  // namespace

Outcome defthm(Context& context, const Form& event) { return stateTheorem(context, event, false); }

Outcome defaxiom(Context& context, const Form& event) {
  if (context.scope.inEncapsulate) refuseEvent(event, "DEFAXIOM is not allowed inside ENCAPSULATE");
  return stateTheorem(context, event, true);
}

}  // namespace lockstep::core
