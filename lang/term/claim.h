#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "value/error.h"
#include "value/value.h"

namespace lockstep::core {

enum class ClaimKind : uint8_t { Theorem, Correspondence, Preserved, GuardThm, Termination, Guards };
/// From the strongest to the weakest.
enum class ClaimStatus : uint8_t { Proved, Conditional, Tested, Assumed, Refuted };
enum class ProofEffort : uint8_t { Skip, Test, Prove, Require };

std::string_view nameOf(ClaimKind kind);
std::string_view nameOf(ClaimStatus status);

struct Claim;

struct Verdict {
  ClaimStatus status = ClaimStatus::Assumed;
  /// For `tested`: how many cases satisfied the hypotheses.
  uint64_t cases = 0;
  /// For `conditional`: the claims it rests on that are not proved.
  std::vector<const Claim*> dependsOn;
  /// For `refuted`: each variable and its value, printed.
  std::vector<std::pair<std::string, std::string>> counterexample;
  /// For the user: the calls that lead to a counterexample, the subgoal where a proof stopped, or why the
  /// claim is assumed.
  std::string explanation;
};

/// A theorem, an obligation, or a function's termination or guard conjecture.
struct Claim {
  Value name;
  ClaimKind kind = ClaimKind::Theorem;
  Verdict verdict;
  SourcePosition where;
  /// Stated in a system book that is built into the library.
  bool fromLibrary = false;
};

}  // namespace lockstep::core
