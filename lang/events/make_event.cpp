#include "events/events.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

/// Evaluates the form. What it does to the world on the way is undone.
Value expansionOf(Context& context, const Form& form) {
  const Rebind scope(context.scope);
  context.scope.eventsOnly = context.scope.skipLocals = false;
  context.scope.recording = context.scope.replaying = nullptr;
  context.scope.tentative = true;
  const World::Checkpoint checkpoint = context.world.checkpoint();
  const Outcome outcome = runForm(context, form);
  context.world.rollBack(checkpoint);
  if (startsWithErrorTriple(outcome.outputs)) return outcome.values[1];
  if (outcome.outputs != Signature{nullptr}) {
    refuseEvent(form, "the form of MAKE-EVENT must return one ordinary value or an error triple",
                ErrorKind::Translate);
  }
  return outcome.values[0];
}

/// The expansion that the first pass found, which may have needed local events; absent if there is none.
Value recordedExpansion(FirstPass* pass, Value event) {
  if (pass == nullptr) return Value::absent();
  const Value expansion = pass->ofMakeEvents.take(event);
  // A new expansion may state other things than were judged under the same names.
  if (expansion.isAbsent()) pass->verdicts.clear();
  return expansion;
}

/// Runs an expansion, and sets `chosen` to the event in it that was admitted.
Outcome runExpansion(Context& context, const Form& expansion, Value& chosen) {
  checkStack("running nested events");
  World& world = context.world;
  if (isKeyword(world, car(expansion.value), "DO-PROOFS")) {
    return runExpansion(context, eventArguments(context, expansion, 1, 1, "(:do-proofs EVENT)")[0], chosen);
  }
  if (!isKeyword(world, car(expansion.value), "OR")) {
    chosen = expansion.value;
    return runEvent(context, expansion);
  }
  const std::vector<Form> alternatives = eventArguments(context, expansion, 1, kAnyNumber, "(:or EVENT...)");
  for (const Form& alternative : std::span(alternatives).first(alternatives.size() - 1)) {
    const size_t claimsBefore = context.claims.size();
    // What a failed alternative expanded to must not be replayed.
    FirstPass found;
    FirstPass* recording = context.scope.recording;
    try {
      Outcome outcome;
      {
        const Rebind tentative(context.scope.tentative, true);
        const Rebind aside(context.scope.recording, recording != nullptr ? &found : nullptr);
        outcome = runExpansion(context, alternative, chosen);
      }
      if (recording != nullptr) recording->addExpansionsOf(found);
      std::ranges::for_each(std::span(context.claims).subspan(claimsBefore),
                            [&](const Claim* claim) { context.report(*claim); });
      return outcome;
    } catch (const Error& error) {
      if (isAbort(error)) throw;
    }
  }
  return runExpansion(context, alternatives.back(), chosen);
}

}  // namespace

Outcome makeEvent(Context& context, const Form& event) {
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(make-event FORM [KEYWORD VALUE]...)");
  const KeywordArguments options(context.world, std::span(args).subspan(1),
                                 {"CHECK-EXPANSION", "EXPANSION?", "ON-BEHALF-OF", "SAVE-EVENT-DATA"});
  Value expansion = recordedExpansion(context.scope.replaying, event.value);
  if (expansion.isAbsent()) expansion = expansionOf(context, args[0]);
  if (const Value expected = options.get("CHECK-EXPANSION");
      expected.isCons() && !equal(expected, expansion)) {
    refuseEvent(event, "the expansion " + context.world.show(expansion) +
                           " is not the one that :check-expansion gives");
  }
  FirstPass* recording = context.scope.recording;
  const size_t slot = recording != nullptr ? recording->ofMakeEvents.size() : 0;
  if (recording != nullptr) recording->ofMakeEvents.add(event.value, expansion);
  const World::Checkpoint before = context.world.checkpoint();
  Value chosen;
  Outcome outcome = runExpansion(context, located(context.world, expansion, event.where), chosen);
  if (recording != nullptr) recording->ofMakeEvents.set(slot, chosen);
  // An expansion that changed nothing, as a test's does, may well depend on whether proofs are skipped.
  if (context.scope.inBook && !context.scope.inLocal &&
      (outcome.redundant || context.world.checkpoint() != before))
    context.expansions.add(chosen);
  return outcome;
}

}  // namespace lockstep::core
