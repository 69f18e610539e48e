#include "events/claims.h"

#include "events/dependencies.h"

namespace lockstep::core {
namespace {

/// An obligation that the user states is reported as one if it has the default name.
ClaimKind kindSuggestedBy(std::string_view name) {
  if (name.ends_with("{CORRESPONDENCE}")) return ClaimKind::Correspondence;
  if (name.ends_with("{PRESERVED}")) return ClaimKind::Preserved;
  return name.ends_with("{GUARD-THM}") ? ClaimKind::GuardThm : ClaimKind::Theorem;
}

std::string describe(const World& world, const Claim& claim) {
  const std::string name = world.show(claim.name);
  if (claim.kind == ClaimKind::Termination) return "the termination of " + name;
  return claim.kind == ClaimKind::Guards ? "the guard conjecture of " + name : name;
}

}  // namespace

Verdict verdictFor(Context& context, Value name, ClaimKind kind, const Judge& judge) {
  const Scope& scope = context.scope;
  if (scope.including) {
    if (scope.certified) return {.status = ClaimStatus::Proved};
    return {.explanation = "its book has no current certificate"};
  }
  if (scope.replaying != nullptr) {
    const auto earlier = scope.replaying->verdicts.find({name.bits(), kind});
    return earlier != scope.replaying->verdicts.end() ? earlier->second : Verdict();
  }
  if (scope.skipProofs) return {.explanation = "it is inside SKIP-PROOFS"};
  if (context.effort() == ProofEffort::Skip) return {.explanation = "proofs are skipped"};
  return judge(context.effort());
}

const Claim& recordClaim(Context& context, const Form& name, ClaimKind kind, Verdict verdict) {
  Claim& claim = context.world.newClaim();
  claim = {name.value, kind, std::move(verdict), name.where, context.scope.folder.builtIn};
  if (claim.verdict.status != ClaimStatus::Proved && !context.mayLackLocalEvents()) ++context.unprovedClaims;
  context.claims.push_back(&claim);
  context.world.onUndo([&context] { context.claims.pop_back(); });
  context.report(claim);
  return claim;
}

void requireAcceptable(Context& context, const Claim& claim) {
  const Verdict& verdict = claim.verdict;
  const World& world = context.world;
  const bool refuted = verdict.status == ClaimStatus::Refuted;
  const bool required = context.options.proofs == ProofEffort::Require && !context.scope.including;
  if (context.options.keepGoing && !context.scope.tentative) return;
  if (!refuted && (!required || verdict.status == ClaimStatus::Proved)) return;

  std::string message = describe(world, claim);
  if (refuted) {
    message += " is false";
    const char* separator = " when ";
    for (const auto& [variable, value] : verdict.counterexample) {
      message.append(std::exchange(separator, ", ")).append(variable).append(" = ").append(value);
    }
  } else {
    message.append(" must be proved, but is only ").append(nameOf(verdict.status));
  }
  Error error(refuted ? ErrorKind::Refuted : ErrorKind::Unproved, std::move(message), claim.where);
  if (!verdict.explanation.empty()) error.notes.push_back({verdict.explanation});
  for (const Claim* premise : verdict.dependsOn) {
    error.notes.push_back({"it rests on " + describe(world, *premise) + ", which is " +
                               std::string(nameOf(premise->verdict.status)),
                           premise->where});
  }
  throw std::move(error);
}

std::vector<const Claim*> settleForFunctions(Context& context, std::span<const Function* const> functions,
                                             ClaimKind kind, const Judge& judge) {
  // What the first pass showed of a witness need not hold of every function that meets the constraints.
  const Rebind scope(context.scope);
  if (context.scope.replaying != nullptr && dependsOnOpenConstraint(context, functions)) {
    context.scope.replaying = nullptr;
  }
  const Verdict verdict = verdictFor(context, functions[0]->name, kind, judge);
  std::vector<const Claim*> claims;
  for (const Function* function : functions) {
    claims.push_back(&recordClaim(context, {function->name, function->where}, kind, verdict));
  }
  requireAcceptable(context, *claims[0]);
  return claims;
}

void defineTheorem(Context& context, Value event, Value name, TermPtr formula, Value ruleClasses,
                   const Claim& claim) {
  Theorem& theorem = context.world.newTheorem();
  theorem = {name, std::move(formula), Root(context.heap, ruleClasses), &claim};
  context.world.define(name, {.theorem = &theorem, .event = Root(context.heap, event)});
}

Outcome admitTheorem(Context& context, const Form& event, Value name, const TermPtr& formula,
                     Value ruleClasses, const Judge& judge) {
  const Theorem* earlier = context.world.theorem(name);
  if (earlier != nullptr && sameTerm(earlier->formula, formula)) return eventOutcome(name, true);
  requireNewName(context.world, {name, event.where});
  const ClaimKind kind = kindSuggestedBy(context.world.symbols().name(name));
  const Claim& claim =
      recordClaim(context, {name, event.where}, kind, verdictFor(context, name, kind, judge));
  requireAcceptable(context, claim);
  defineTheorem(context, event.value, name, formula, ruleClasses, claim);
  return eventOutcome(name);
}

}  // namespace lockstep::core
