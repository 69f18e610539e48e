#pragma once

#include <unordered_set>
#include <vector>

#include "term/world.h"

namespace lockstep::core {

/// The claims that a derivation rests on and that are not proved.
class Dependencies {
 public:
  /// `claim` may be null.
  void use(const Claim* claim);
  /// The body of `function` was used, which is sound only if it terminates.
  void useDefinition(const Function& function) { use(function.termination); }
  /// `function` was run, and so may everything it calls have been.
  void useEvaluation(const Function& function);

  const std::vector<const Claim*>& unproved() const { return unproved_; }
  /// For a finished derivation: `proved`, `conditional`, or `assumed` if it used a refuted claim.
  Verdict verdict() const;

 private:
  std::vector<const Claim*> unproved_;
  std::unordered_set<const Function*> evaluated_;
};

/// Whether a proof may use `claim`, which may be null, and still count as `proved`.
bool isEstablished(const Claim* claim);
inline bool isRefuted(const Claim* claim) { return claim && claim->verdict.status == ClaimStatus::Refuted; }

/// `function` and all that it may call in the logic. The bodies of built-in functions are not entered.
std::vector<const Function*> reachableFrom(const Function& function);

}  // namespace lockstep::core
