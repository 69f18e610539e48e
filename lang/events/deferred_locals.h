#pragma once

#include "events/context.h"

namespace lockstep::core {

/// The local events of a book that is loaded without its proofs. They are there for those proofs, and often
/// bring in whole lemma libraries, so they are run only if another form cannot be admitted without them.
class DeferredLocals {
 public:
  using Run = std::function<Outcome(const Form&)>;

  explicit DeferredLocals(Context& context) : context_(context) {}

  /// Called by LOCAL for an event that it passes over.
  void add(const Form& event);

  /// Runs a form at the top level. Local events that it needs stay in the world.
  Outcome runKeepingLocals(const Form& form, const Run& run);
  /// Runs an event of an included book. ACL2 keeps the expansions of its MAKE-EVENTs in the certificate; we
  /// compute them, if need be with the local events, which are then dropped again.
  Outcome runDroppingLocals(const Form& event);

 private:
  /// Empty if the form failed in a way that local events might mend.
  std::optional<Outcome> runWithoutLocals(const Form& form, const Run& run);
  /// Returns the errors of those that fail, which are not tried again.
  std::vector<Error> runLocals(const Run& run);

  Context& context_;
  std::vector<std::pair<Root, SourcePosition>> events_;
  bool skippedAny_ = false;
  std::optional<Error> failure_;
};

}  // namespace lockstep::core
