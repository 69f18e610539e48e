#pragma once

#include <optional>

#include "lockstep/error.h"

namespace lockstep {

enum class ClaimKind : uint8_t { Theorem, Correspondence, Preserved, GuardThm, Termination, Guards };

enum class ClaimStatus : uint8_t {
  Proved,       ///< derived from claims that are all proved
  Conditional,  ///< derived from the claims in `dependsOn`, which are not proved
  Tested,       ///< no counterexample among `cases`
  Assumed,      ///< admitted unchecked
  Refuted,      ///< falsified by `counterexample`
};

/// As reports and JSON spell them, such as "guard-thm" and "proved".
LOCKSTEP_API std::string_view nameOf(ClaimKind kind);
LOCKSTEP_API std::string_view nameOf(ClaimStatus status);

/// A theorem, an abstract stobj's obligation, or a function's termination or guard conjecture.
struct Claim {
  std::string name;
  ClaimKind kind = ClaimKind::Theorem;
  ClaimStatus status = ClaimStatus::Assumed;
  uint64_t cases = 0;
  std::vector<std::string> dependsOn;
  /// Each variable and its value, printed.
  std::vector<std::pair<std::string, std::string>> counterexample;
  /// The calls that lead to a counterexample, the subgoal where a proof stopped, or why it is assumed.
  std::string explanation;
  Location where;
  /// Stated in a system book that is built into the library.
  bool fromLibrary = false;
};

/// What must be a theorem before an abstract stobj is admitted.
struct Obligation {
  std::string stobj;
  std::string name;
  ClaimKind kind = ClaimKind::Correspondence;
  /// The DEFTHM form, ready to paste.
  std::string form;
  /// The claim that met it. Set only by Session::obligations.
  std::optional<Claim> claim;
};

}  // namespace lockstep
