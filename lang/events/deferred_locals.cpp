#include "events/deferred_locals.h"

#include "events/events.h"

namespace lockstep::core {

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
        error.kind <= ErrorKind::Obligations ||
        (error.kind < ErrorKind::Limit && isEvent(context_, expandOperator(context_, form).value));
    if (!repeatable || context_.failedIncludes != failedIncludes || (earlier == 0 && !skippedAny_)) throw;
    failure_ = error;
  }
  events_.resize(earlier);
  return std::nullopt;
}

void DeferredLocals::runLocals(const Run& run) {
  for (const auto& [event, where] : events_) {
    try {
      run({callForm(context_.world, "LOCAL", {event}), where});
    } catch (const Error& error) {
      if (error.kind >= ErrorKind::Limit) throw;
      // The form may well need some other one, so go on.
      if (failure_->notes.size() > 3) continue;
      failure_->notes.push_back(
          {"a local event, which this form may need, fails too: " + error.message, error.where});
    }
  }
}

Outcome DeferredLocals::runKeepingLocals(const Form& form, const Run& run) {
  if (std::optional<Outcome> outcome = runWithoutLocals(form, run)) return *std::move(outcome);
  const size_t notesBefore = failure_->notes.size();
  runLocals(run);
  events_.clear();
  try {
    return run(form);
  } catch (Error& error) {
    error.notes.insert(error.notes.end(), failure_->notes.begin() + static_cast<ptrdiff_t>(notesBefore),
                       failure_->notes.end());
    throw;
  }
}

Outcome DeferredLocals::runDroppingLocals(const Form& event) {
  const Run run = [&](const Form& form) { return runEvent(context_, form); };
  if (std::optional<Outcome> outcome = runWithoutLocals(event, run)) return *std::move(outcome);
  const World::Checkpoint checkpoint = context_.world.checkpoint();
  FirstPass withLocals;
  try {
    const Rebind skip(context_.scope.skipLocals, false);
    const Rebind recording(context_.scope.recording, &withLocals);
    runLocals(run);
    run(event);
  } catch (const Error& error) {
    if (error.kind >= ErrorKind::Limit) throw;
    throw *std::move(failure_);
  }
  context_.world.rollBack(checkpoint);
  const Rebind replaying(context_.scope.replaying, &withLocals);
  if (std::optional<Outcome> outcome = runWithoutLocals(event, run)) return *std::move(outcome);
  throw *std::move(failure_);
}

}  // namespace lockstep::core
