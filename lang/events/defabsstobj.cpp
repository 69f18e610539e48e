#include "events/abstraction.h"
#include "events/claims.h"
#include "events/dependencies.h"
#include "events/events.h"
#include "events/formulas.h"
#include "events/stobj_definition.h"
#include "syntax/pretty_printer.h"
#include "term/logic.h"

namespace lockstep::core {
namespace {

const Theorem* theoremThatMeets(World& world, const Obligation& obligation) {
  const Theorem* theorem = world.theorem(obligation.name);
  return theorem != nullptr && isInstanceOf(world, obligation.formula, theorem->formula) ? theorem : nullptr;
}

std::vector<const Function*> allFunctionsOf(const Stobj& stobj) {
  std::vector<const Function*> functions{stobj.recognizer, stobj.creator};
  functions.insert(functions.end(), stobj.functions.begin(), stobj.functions.end());
  return functions;
}

/// Whether the theorems may have been local, and so be gone. They may not if they would be about a witness.
bool theoremsMayBeGone(const Context& context, const Stobj& stobj) {
  if (!context.mayLackLocalEvents()) return false;
  std::vector<const Function*> parts;
  for (const Function* function : allFunctionsOf(stobj))
    parts.insert(parts.end(), {function->exec, function->logic});
  return !dependsOnOpenConstraint(context, parts);
}

/// Finds the claim that meets each obligation, proving those it can, and throws if any is left.
class ObligationCheck {
 public:
  ObligationCheck(Context& context, const Form& event, const Stobj& stobj)
      : context_(context),
        world_(context.world),
        event_(event),
        stobj_(stobj),
        excused_(context.options.assumeObligations || theoremsMayBeGone(context, stobj)) {}

  std::vector<std::pair<Obligation, const Claim*>> run(const std::vector<Obligation>& obligations) {
    std::vector<std::pair<Obligation, const Claim*>> met;
    for (const Obligation& obligation : obligations) met.emplace_back(obligation, meet(obligation));
    if (missing_ > 0) {
      refuseEvent(event_,
                  world_.show(stobj_.name) + " cannot be admitted until " +
                      (missing_ == 1 ? "this obligation is a theorem:"
                                     : "these " + std::to_string(missing_) + " obligations are theorems:") +
                      listing_,
                  ErrorKind::Obligations);
    }
    return met;
  }

 private:
  const Claim* meet(const Obligation& obligation) {
    if (const Theorem* theorem = theoremThatMeets(world_, obligation)) {
      requireAcceptable(context_, *theorem->claim);
      return theorem->claim;
    }
    const bool taken = world_.meaning(obligation.name).taken();
    if (taken && !excused_) return list(obligation, "the name is in use, but not for this statement");
    if (context_.effort() == ProofEffort::Skip && !excused_) return list(obligation, "");

    const Verdict verdict = verdictFor(context_, obligation.name, obligation.kind, [&](ProofEffort effort) {
      return context_.prover.judgeObligation(obligation, stobj_, effort);
    });
    const Claim& claim = recordClaim(context_, {obligation.name, event_.where}, obligation.kind, verdict);
    if (excused_) return &claim;
    const bool derived = verdict.status == ClaimStatus::Proved || verdict.status == ClaimStatus::Conditional;
    if (!derived && (!context_.options.keepGoing || context_.scope.tentative))
      return list(obligation, describe(verdict));
    requireAcceptable(context_, claim);
    defineTheorem(context_, theoremForm(world_, obligation), obligation.name, obligation.formula, kNil,
                  claim);
    return &claim;
  }

  static std::string describe(const Verdict& verdict) {
    std::string text = verdict.status == ClaimStatus::Refuted ? "this is false" : "this could not be proved";
    for (const auto& [variable, value] : verdict.counterexample)
      text.append("\n  ").append(variable).append(" = ").append(value);
    return verdict.explanation.empty() ? text : text + "\n" + verdict.explanation;
  }

  /// The remark is written as comments, so that the whole listing can be pasted.
  const Claim* list(const Obligation& obligation, std::string_view remark) {
    ++missing_;
    listing_ += remark.empty() ? "\n" : "\n\n; ";
    for (char c : remark) listing_ += c == '\n' ? "\n; " : std::string(1, c);
    listing_ += "\n" + prettyPrint(world_.symbols(), theoremForm(world_, obligation),
                                   {.package = world_.currentPackage()});
    return nullptr;
  }

  Context& context_;
  World& world_;
  const Form& event_;
  const Stobj& stobj_;
  bool excused_;
  size_t missing_ = 0;
  std::string listing_;
};

}  // namespace

Outcome defabsstobj(Context& context, const Form& event) {
  World& world = context.world;
  const Value name = nth(1, event.value);
  if (equal(world.meaning(name).event, event.value)) return eventOutcome(name, true);
  const Abstraction abstraction = readAbstraction(context, event);
  const Stobj& stobj = *abstraction.stobj;
  const std::vector<Obligation> obligations = obligationsOf(world, abstraction);
  if (context.options.listener.obligations && context.isReporting())
    context.options.listener.obligations(name, obligations);
  context.obligations[&stobj] = ObligationCheck(context, event, stobj).run(obligations);

  for (const Function* function : allFunctionsOf(stobj)) {
    requireNewName(world, {function->name, function->where});
    world.define(function->name, {.function = function, .event = Root(context.heap, event.value)});
  }
  registerStobj(context, stobj, event);
  return eventOutcome(name);
}

// Gives a list with (NAME FORMULA . OLD-FORMULA) for each obligation that is not met.
Outcome defabsstobjMissingEvents(Context& context, const Form& event) {
  World& world = context.world;
  std::vector<Value> missing;
  for (const Obligation& obligation : obligationsOf(world, readAbstraction(context, event))) {
    if (theoremThatMeets(world, obligation) != nullptr) continue;
    const Theorem* old = world.theorem(obligation.name);
    missing.push_back(makeList(context.heap, {obligation.name, untranslate(world, obligation.formula)},
                               old != nullptr ? toPseudoTerm(world, old->formula) : kNil));
  }
  return eventOutcome(makeList(context.heap, missing));
}

}  // namespace lockstep::core
