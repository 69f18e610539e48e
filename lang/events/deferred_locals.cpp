#include "events/deferred_locals.h"

#include "events/events.h"

namespace lockstep::core {
namespace {

/// Whether a form that fails so cannot have begun to run.
bool isStatic(ErrorKind kind) {
  return kind == ErrorKind::Syntax || kind == ErrorKind::Translate || kind == ErrorKind::SingleThreadedness ||
         kind == ErrorKind::Event || kind == ErrorKind::Obligations;
}

void noteFailures(Error& error, std::span<const Error> failures) {
  constexpr size_t kMostNotes = 4;
  for (const Error& failure : failures.first(std::min(failures.size(), kMostNotes)))
    error.notes.push_back(
        {"a local event, which this form may need, fails too: " + failure.message, failure.where});
}

void warnOfFailures(const Context& context, std::span<const Error> failures) {
  for (const Error& failure : failures) context.warn(failure, "going on without this local event");
}

}  // namespace

void DeferredLocals::add(const Form& event) {
  skippedAny_ = true;
  if (!context_.scope.inEncapsulate) events_.emplace_back(Root(context_.heap, event.value), event.where);
}

std::optional<Outcome> DeferredLocals::runWithoutLocals(const Form& form, const Run& run) {
  const size_t earlier = events_.size();
  const size_t failedIncludes = context_.failedIncludes;
  skippedAny_ = false;
  try {
    const Rebind skip(context_.scope.skipLocals, true);
    const Rebind list(context_.scope.deferred, this);
    return run(form);
  } catch (const Error& error) {
    // An expression that has begun to run may have had effects, and an included book sees no locals of ours.
    const bool repeatable =
        isStatic(error.kind) || (!isAbort(error) && isEvent(context_, expandOperator(context_, form).value));
    if (!repeatable || context_.failedIncludes != failedIncludes || (earlier == 0 && !skippedAny_)) throw;
    failure_ = error;
  }
  events_.resize(earlier);
  return std::nullopt;
}

std::vector<Error> DeferredLocals::runLocals(const Run& run) {
  std::vector<Error> failures;
  std::vector<std::pair<Root, SourcePosition>> admitted;
  for (const auto& [event, where] : events_) {
    try {
      run({callForm(context_.world, "LOCAL", {event}), where});
      admitted.emplace_back(event, where);
    } catch (const Error& error) {
      if (isAbort(error)) throw;
      // The form may well need some other one, so go on.
      failures.push_back(error);
    }
  }
  events_ = std::move(admitted);
  return failures;
}

Outcome DeferredLocals::runKeepingLocals(const Form& form, const Run& run) {
  if (std::optional<Outcome> outcome = runWithoutLocals(form, run)) return *std::move(outcome);
  const std::vector<Error> failures = runLocals(run);
  events_.clear();
  try {
    Outcome outcome = run(form);
    warnOfFailures(context_, failures);
    return outcome;
  } catch (Error& error) {
    noteFailures(error, failures);
    throw;
  }
}

Outcome DeferredLocals::runDroppingLocals(const Form& event) {
  const Run run = [&](const Form& form) { return runEvent(context_, form); };
  if (std::optional<Outcome> outcome = runWithoutLocals(event, run)) return *std::move(outcome);
  const World::Checkpoint checkpoint = context_.world.checkpoint();
  FirstPass withLocals;
  std::vector<Error> failures;
  try {
    const Rebind skip(context_.scope.skipLocals, false);
    const Rebind recording(context_.scope.recording, &withLocals);
    failures = runLocals(run);
    run(event);
  } catch (const Error& error) {
    if (isAbort(error)) throw;
    noteFailures(*failure_, failures);
    throw *std::move(failure_);
  }
  context_.world.rollBack(checkpoint);
  warnOfFailures(context_, failures);
  const Rebind replaying(context_.scope.replaying, &withLocals);
  if (std::optional<Outcome> outcome = runWithoutLocals(event, run)) return *std::move(outcome);
  throw *std::move(failure_);
}

}  // namespace lockstep::core
