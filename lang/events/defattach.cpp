#include "events/defattach.h"

#include "events/claims.h"
#include "events/events.h"
#include "term/logic.h"

namespace lockstep::core {
namespace {

using Attachments = std::unordered_map<const Function*, const Function*>;

bool invariantsDependOn(const Stobj& stobj, const std::function<bool(const Function&)>& test) {
  return dependsOn(*stobj.recognizer, test) ||
         (stobj.correspondence != nullptr && dependsOn(*stobj.correspondence, test));
}

const Function& functionNamed(World& world, const Form& name) {
  const Function* function = world.functionOrAlias(name.value);
  if (function == nullptr) refuseEvent(name, world.show(name.value) + " is not the name of a function");
  return *function;
}

void checkAttachment(World& world, const Function& function, const Function& attachment, const Form& at) {
  const std::string name = world.show(attachment.name);
  if (!attachment.guardsVerified || attachment.programMode)
    refuseEvent(at, "the guards of " + name + " must be verified first");
  if (attachment.inputs != function.inputs || attachment.outputs != function.outputs) {
    refuseEvent(at, name + " does not have the inputs and outputs of " + world.show(function.name));
  }
  if (dependsOn(attachment, [&](const Function& other) { return &other == &function; })) {
    refuseEvent(at,
                name + " depends on " + world.show(function.name) + ", so attaching it would make a loop");
  }
}

/// What must hold for the attachments to stand for their functions: their guards ask no more, and they meet
/// the constraints.
TermPtr conjecture(Context& context, const std::vector<const Function*>& functions,
                   const Attachments& attachments) {
  World& world = context.world;
  std::vector<TermPtr> conjuncts;
  std::vector<const Theorem*> constraints;
  for (const Function* function : functions) {
    const Function& attachment = *attachments.at(function);
    Substitution formals;
    for (size_t i = 0; i < function->formals.size(); ++i) {
      formals.emplace_back(attachment.formals[i], makeVariable(context.heap, function->formals[i]));
    }
    const TermPtr given = logicalForm(world, function->guard.get());
    const TermPtr needed = substitute(context.heap, logicalForm(world, attachment.guard.get()), formals);
    if (!needed->isConstant(kT) && !sameTerm(given, needed))
      conjuncts.push_back(makeCall(world.builtIn("IMPLIES"), {given, needed}));
    for (const Theorem* theorem : context.constraints[function]) {
      if (!contains(constraints, theorem) && contains(calledFunctions(theorem->formula), function))
        constraints.push_back(theorem);
    }
  }
  for (const Theorem* theorem : constraints)
    conjuncts.push_back(replaceFunctions(theorem->formula, attachments));
  return makeConjunction(context.heap, conjuncts);
}

}  // namespace

void requireAttachable(Context& context, const Function& function, const SourcePosition& where) {
  const std::string name = context.world.show(function.name);
  if (function.kind != FunctionKind::Constrained || function.choice || function.builtIn) {
    refuseEvent({kNil, where},
                name + " was not introduced by a signature or DEFSTUB, so nothing can be attached to it");
  }
  for (const Stobj* stobj : context.stobjs) {
    if (!invariantsDependOn(*stobj, [&](const Function& other) { return &other == &function; })) continue;
    refuseEvent({kNil, where}, "nothing can be attached to " + name +
                                   ": the recognizer or correspondence of the stobj " +
                                   context.world.show(stobj->name) + " depends on it");
  }
}

void requireNoAttachments(Context& context, const Stobj& stobj, const Form& event) {
  if (!context.everAttached) return;
  invariantsDependOn(stobj, [&](const Function& other) {
    if (other.kind != FunctionKind::Constrained || (other.attachment == nullptr && other.native == nullptr))
      return false;
    refuseEvent(event, "the recognizer or correspondence of a stobj may not depend on " +
                           context.world.show(other.name) + ", which has an attachment");
  });
}

// Either (defattach F G), or (defattach (F G OPTION...)... OPTION...); a G of NIL removes the attachment.
Outcome defattach(Context& context, const Form& event) {
  World& world = context.world;
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(defattach FUNCTION ATTACHMENT)");
  if (!context.scope.constraining.empty())
    refuseEvent(event, "DEFATTACH is not allowed in an ENCAPSULATE that has signatures");
  std::vector<std::vector<Form>> pairs;
  size_t used = 0;
  for (; used < args.size() && args[used].value.isCons(); ++used)
    pairs.push_back(elementsOf(world, args[used], ErrorKind::Event));
  if (used == 0) {
    pairs.push_back(args);
    used = args.size();
  }
  const KeywordArguments options(world, std::span(args).subspan(used),
                                 {"HINTS", "INSTRUCTIONS", "OTF-FLG", "ATTACH", "SYSTEM-OK"});

  std::vector<const Function*> functions;
  Attachments attachments;
  for (const std::vector<Form>& pair : pairs) {
    if (pair.size() < 2) refuseEvent(event, "ill-formed DEFATTACH: write (defattach FUNCTION ATTACHMENT)");
    const KeywordArguments own(world, std::span(pair).subspan(2),
                               {"HINTS", "INSTRUCTIONS", "OTF-FLG", "ATTACH"});
    const Function& function = functionNamed(world, pair[0]);
    requireAttachable(context, function, pair[0].where);
    world.setAttachment(function, nullptr);
    if (pair[1].value.isNil()) continue;
    const Function& attachment = functionNamed(world, pair[1]);
    checkAttachment(world, function, attachment, pair[1]);
    functions.push_back(&function);
    attachments[&function] = &attachment;
    if (own.flag("ATTACH", options.flag("ATTACH", true))) world.setAttachment(function, &attachment);
    context.everAttached = true;
  }

  const Value name = pairs[0][0].value;
  const TermPtr formula = conjecture(context, functions, attachments);
  if (!formula->isConstant(kT)) {
    const Value claimName = derivedName(world, "", name, "{ATTACHMENT}");
    const Verdict verdict = verdictFor(context, claimName, ClaimKind::Theorem, [&](ProofEffort effort) {
      return context.prover.judgeTheorem(claimName, formula, options.get("HINTS"), effort);
    });
    requireAcceptable(context, recordClaim(context, {claimName, event.where}, ClaimKind::Theorem, verdict));
  }
  return eventOutcome(name);
}

}  // namespace lockstep::core
