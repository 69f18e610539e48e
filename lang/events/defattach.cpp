#include "events/defattach.h"

#include <array>

#include "events/claims.h"
#include "events/dependencies.h"
#include "events/events.h"
#include "term/logic.h"

namespace lockstep::core {
namespace {

using Attachments = std::unordered_map<const Function*, const Function*>;

bool invariantsDependOn(const Stobj& stobj, const std::function<bool(const Function&)>& test) {
  return dependsOn(std::array{stobj.recognizer, stobj.correspondence}, test);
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
  if (dependsOn(std::array{&attachment}, [&](const Function& other) { return &other == &function; })) {
    refuseEvent(at,
                name + " depends on " + world.show(function.name) + ", so attaching it would make a loop");
  }
}

/// What must hold for the attachments to stand for their functions: their guards ask no more, and they meet
/// the constraints.
struct Conjecture {
  std::vector<TermPtr> conjuncts;
  /// Whether a constraint was left out, as it reaches an attached function through another's definition.
  bool incomplete = false;
};

void addConstraint(Conjecture& conjecture, const TermPtr& constraint, const Attachments& attachments) {
  std::vector<const Function*> others = calledFunctions(constraint);
  const bool mentioned =
      std::erase_if(others, [&](const Function* each) { return attachments.contains(each); }) > 0;
  if (dependsOn(
          others, [&](const Function& each) { return attachments.contains(&each); }, Through::Logic)) {
    conjecture.incomplete = true;
  } else if (mentioned) {
    conjecture.conjuncts.push_back(replaceFunctions(constraint, attachments));
  }
}

Conjecture conjectureOf(Context& context, const std::vector<const Function*>& functions,
                        const Attachments& attachments) {
  World& world = context.world;
  Conjecture conjecture;
  std::vector<const std::vector<TermPtr>*> groups;
  for (const Function* function : functions) {
    const Function& attachment = *attachments.at(function);
    Substitution formals;
    for (size_t i = 0; i < function->formals.size(); ++i) {
      formals.emplace_back(attachment.formals[i], makeVariable(context.heap, function->formals[i]));
    }
    const TermPtr given = logicalForm(world, function->guard.get());
    const TermPtr needed = substitute(context.heap, logicalForm(world, attachment.guard.get()), formals);
    if (!needed->isConstant(kT) && !sameTerm(given, needed))
      conjecture.conjuncts.push_back(makeCall(world.builtIn("IMPLIES"), {given, needed}));
    const std::vector<TermPtr>* group = context.constraints.at(function).get();
    if (!contains(groups, group)) groups.push_back(group);
  }
  for (const std::vector<TermPtr>* group : groups) {
    for (const TermPtr& constraint : *group) addConstraint(conjecture, constraint, attachments);
  }
  return conjecture;
}

void claimConjecture(Context& context, const Form& name, const Conjecture& conjecture, Value hints) {
  if (conjecture.conjuncts.empty() && !conjecture.incomplete) return;
  const TermPtr formula = makeConjunction(context.heap, conjecture.conjuncts);
  const Verdict verdict = verdictFor(context, name.value, ClaimKind::Theorem, [&](ProofEffort effort) {
    Verdict judged = context.prover.judgeTheorem(name.value, formula, hints, effort);
    if (!conjecture.incomplete || judged.status == ClaimStatus::Refuted) return judged;
    return Verdict{.explanation = "a constraint reaches the function through the definition of another"};
  });
  requireAcceptable(context, recordClaim(context, name, ClaimKind::Theorem, verdict));
}

}  // namespace

void recordConstraints(Context& context, std::span<const Function* const> functions, size_t firstTheorem) {
  const auto formulas = std::make_shared<std::vector<TermPtr>>();
  for (const Theorem* theorem : std::span(context.world.theorems()).subspan(firstTheorem))
    formulas->push_back(theorem->formula);
  for (const Function* function : functions) context.constraints[function] = formulas;
}

void requireAttachable(Context& context, const Function& function, const SourcePosition& where) {
  const std::string name = context.world.show(function.name);
  if (!context.constraints.contains(&function)) {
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
  claimConjecture(context, {derivedName(world, "", name, "{ATTACHMENT}"), event.where},
                  conjectureOf(context, functions, attachments), options.get("HINTS"));
  return eventOutcome(name);
}

}  // namespace lockstep::core
