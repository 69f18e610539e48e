#include "events/claims.h"
#include "events/definition.h"
#include "events/events.h"
#include "term/recursion.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

/// The first call of an unverified function outside the recursion of `verifying`. As in ACL2, a call that is
/// never run counts too, unless it is in the :LOGIC arm of an MBE.
const Term* unverifiedCall(const TermPtr& term, const Function& verifying) {
  checkStack("reading a term");
  std::span<const TermPtr> parts = term->args;
  if (term->is(TermKind::Mbe)) parts = parts.last(1);
  if (term->is(TermKind::EcCall)) parts = term->body()->args;
  if (term->is(TermKind::If) && parts[0] == parts[1]) parts = parts.last(2);
  if (term->is(TermKind::Call) && !term->function->guardsVerified &&
      !isDefinedWith(verifying, *term->function))
    return term.get();
  for (const TermPtr& part : parts) {
    if (const Term* found = unverifiedCall(part, verifying)) return found;
  }
  return nullptr;
}

}  // namespace

void verifyGuardsOf(Context& context, const Form& event, std::span<const Function* const> functions,
                    Value hints) {
  World& world = context.world;
  for (const Function* function : functions) {
    const Term* call = unverifiedCall(function->guard.get(), *function);
    if (call == nullptr) call = unverifiedCall(function->body.get(), *function);
    if (call == nullptr) continue;
    const std::string callee = world.show(call->function->name);
    throw Error(ErrorKind::Event,
                "the guards of " + world.show(function->name) + " cannot be verified before those of " +
                    callee + ", which it calls; use (verify-guards " + callee +
                    ") first, or declare :verify-guards nil",
                call->where.source == event.where.source ? call->where : event.where);
  }
  const std::vector<const Claim*> claims = settleForFunctions(
      context, functions, ClaimKind::Guards,
      [&](ProofEffort effort) { return context.prover.judgeGuards(functions, hints, effort); });
  for (size_t i = 0; i < functions.size(); ++i) world.setGuardsVerified(*functions[i], claims[i]);
}

Outcome verifyGuards(Context& context, const Form& event) {
  World& world = context.world;
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(verify-guards NAME [:hints HINTS])");
  const KeywordArguments options(world, std::span(args).subspan(1),
                                 {"HINTS", "OTF-FLG", "GUARD-DEBUG", "GUARD-SIMPLIFY"});
  const Function* function = world.functionOrAlias(args[0].value);
  if (function == nullptr) {
    refuseEvent(args[0], world.show(args[0].value) +
                             (world.theorem(args[0].value) != nullptr
                                  ? " is a theorem; verifying a theorem's guards is not supported"
                                  : " is not the name of a function"));
  }
  if (function->programMode) {
    refuseEvent(args[0], world.show(function->name) + " is in :program mode; use VERIFY-TERMINATION first");
  }
  if (function->guardsVerified) return eventOutcome(function->name, true);
  verifyGuardsOf(context, event, definedWith(*function), options.get("HINTS"));
  return eventOutcome(function->name);
}

}  // namespace lockstep::core
