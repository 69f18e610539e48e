// The first pass runs every event, proofs and local witnesses included. It is undone, and the second pass
// keeps only what is not local, with the functions of the signatures constrained.

#include "events/defattach.h"
#include "events/definition.h"
#include "events/events.h"
#include "term/threading.h"

namespace lockstep::core {
namespace {

/// Each level makes a second pass over all the levels inside it, so the time is quadratic in the depth.
constexpr size_t kDeepestEncapsulate = 200;

bool isStar(const World& world, Value x) { return x.isSymbol() && world.symbols().name(x) == "*"; }

/// A signature is ((NAME INPUT...) => OUTPUTS OPTION...), with * for an ordinary value, or the older
/// (NAME (FORMAL...) OUTPUTS OPTION...).
Function& functionOfSignature(Context& context, const Form& signature, std::vector<Form>& guards) {
  World& world = context.world;
  const std::vector<Form> parts = elementsOf(world, signature, ErrorKind::Event);
  const bool arrowStyle = car(signature.value).isCons();
  if (parts.size() < 3 ||
      (arrowStyle && (!parts[1].value.isSymbol() || world.symbols().name(parts[1].value) != "=>"))) {
    refuseEvent(signature,
                "write a signature as ((NAME * STOBJ...) => *), or with (MV * STOBJ...) after the arrow");
  }
  const KeywordArguments options(world, std::span(parts).subspan(3),
                                 {"FORMALS", "GUARD", "STOBJS", "GLOBAL-STOBJS"});
  const Form name{arrowStyle ? car(parts[0].value) : parts[0].value, parts[0].where};
  requireNewName(world, name);
  std::vector<Form> inputs =
      elementsOf(world, arrowStyle ? Form{cdr(parts[0].value), parts[0].where} : parts[1]);
  std::vector<Value> stobjs;
  for (size_t i = 0; arrowStyle && i < inputs.size(); ++i) {
    if (!isStar(world, inputs[i].value)) {
      stobjs.push_back(inputs[i].value);
    } else {
      inputs[i].value = world.symbol("X" + std::to_string(i + 1));
    }
  }
  if (const Form* formals = options.find("FORMALS")) {
    if (lengthOf(formals->value) != inputs.size())
      refuseEvent(*formals, ":FORMALS must name each input of the signature");
    inputs = elementsOf(world, *formals);
  }

  Function& function = world.newFunction();
  function = {.name = name.value,
              .kind = FunctionKind::Constrained,
              .formals = variablesOf(world, inputs),
              .guardsVerified = true,
              .where = signature.where};
  declareStobjs(world, function.formals,
                {options.get("STOBJS", makeList(context.heap, stobjs)), signature.where}, function.inputs);
  const Form& result = parts[2];
  for (const Form& output : result.value.isCons()
                                ? eventArguments(context, result, 2, kAnyNumber, "(mv * *...)")
                                : std::vector{result}) {
    const Stobj* stobj = world.stobj(output.value);
    const bool passed = stobj != nullptr && contains(function.inputs, stobj);
    if (arrowStyle && !passed && !isStar(world, output.value)) {
      refuseEvent(output, "each output of a signature is *, or a stobj that is among its inputs");
    }
    function.outputs.push_back(passed ? stobj : nullptr);
  }
  guards.push_back(options.find("GUARD") != nullptr ? *options.find("GUARD") : Form{kT});
  return function;
}

void checkWitness(World& world, const Function& constrained) {
  const Function* witness = world.function(constrained.name);
  const Form signature{kNil, constrained.where};
  const std::string name = world.show(constrained.name);
  if (witness == nullptr)
    refuseEvent(signature, name + " has a signature but no witness; add (local (defun " + name + " ...))");
  if (witness->programMode) refuseEvent(signature, "the witness of " + name + " must be in :logic mode");
  if (witness->inputs != constrained.inputs ||
      (witness->outputs != constrained.outputs && !witness->nonExecutable)) {
    refuseEvent(signature,
                "the local definition of " + name + " does not have the inputs and outputs of its signature");
  }
}

void runEvents(Context& context, std::span<const Form> events) {
  World& world = context.world;
  const Value defaults = world.symbol("ACL2-DEFAULTS-TABLE");
  const Table before = world.table(defaults);
  for (const Form& event : events) runEvent(context, event);
  if (world.table(defaults).entries.get() != before.entries.get()) world.setTable(defaults, before);
}

void runFirstPass(Context& context, std::span<Function* const> constrained, std::span<const Form> events,
                  FirstPass& found) {
  const World::Checkpoint checkpoint = context.world.checkpoint();
  const size_t claimsBefore = context.claims.size();
  FirstPass* outer = context.scope.recording;
  const Rebind recording(context.scope.recording, &found);
  const Rebind depth(context.scope.firstPasses, context.scope.firstPasses + 1);
  runEvents(context, events);
  for (const Function* function : constrained) checkWitness(context.world, *function);
  for (const Claim* claim : std::span(context.claims).subspan(claimsBefore)) {
    // Attachments can give several claims one name, and then the weakest stands for all.
    Verdict& verdict =
        found.verdicts.try_emplace({claim->name.bits(), claim->kind}, claim->verdict).first->second;
    if (claim->verdict.status > verdict.status) verdict = claim->verdict;
  }
  if (outer != nullptr) outer->addExpansionsOf(found);
  context.world.rollBack(checkpoint);
}

}  // namespace

Outcome encapsulate(Context& context, const Form& event) {
  World& world = context.world;
  const std::vector<Form> args =
      eventArguments(context, event, 2, kAnyNumber, "(encapsulate (SIGNATURE...) EVENT...)");
  const size_t hash = structuralHash(event.value);
  for (auto [seen, end] = context.encapsulates.equal_range(hash); seen != end; ++seen) {
    if (equal(seen->second, event.value)) return eventOutcome(kT, true);
  }
  std::vector<Function*> constrained;
  std::vector<Form> guards;
  for (const Form& signature : elementsOf(world, args[0], ErrorKind::Event))
    constrained.push_back(&functionOfSignature(context, signature, guards));

  const Rebind scope(context.scope);
  context.scope.inEncapsulate = true;
  const std::span events = std::span(args).subspan(1);
  FirstPass firstPass;
  if (!context.scope.skipLocals) {
    if (context.scope.firstPasses == kDeepestEncapsulate) {
      refuseEvent(event, "ENCAPSULATE is nested more than " + std::to_string(kDeepestEncapsulate) + " deep",
                  ErrorKind::Limit);
    }
    runFirstPass(context, constrained, events, firstPass);
    context.scope.recording = nullptr;
    context.scope.replaying = &firstPass;
    context.scope.deferred = nullptr;
    context.scope.skipLocals = true;
  }

  const size_t namesBefore = world.names().size();
  const size_t theoremsBefore = world.theorems().size();
  for (const Function* function : constrained) {
    requireNewName(world, {function->name, function->where});
    world.define(function->name, {.function = function, .event = Root(context.heap, event.value)});
    context.scope.constraining.push_back(function);
  }
  for (size_t i = 0; i < constrained.size(); ++i) {
    constrained[i]->guard =
        translateGuard(context, constrained[i]->formals, constrained[i]->inputs, {&guards[i], 1}, false);
  }
  runEvents(context, events);
  if (!constrained.empty()) recordConstraints(context, constrained, theoremsBefore);
  if (world.names().size() == namesBefore) return eventOutcome(kT);

  context.encapsulates.emplace(hash, Root(context.heap, event.value));
  world.onUndo([&context, hash, form = event.value] {
    auto entry = context.encapsulates.find(hash);
    while (entry->second.get() != form) ++entry;
    context.encapsulates.erase(entry);
  });
  return eventOutcome(constrained.empty() ? kT : constrained[0]->name);
}

}  // namespace lockstep::core
