#pragma once

#include <string>

#include "prove/kernel/catalog.h"

namespace lockstep::core::prove {

/// What :HINTS asks for. The prover's subgoals are not ACL2's, so a hint for any subgoal applies to all.
struct Hints {
  /// An instance of a theorem or of a definition.
  struct Use {
    const Theorem* theorem = nullptr;
    const Function* definition = nullptr;
    /// Applied in turn.
    std::vector<Bindings> substitutions;
  };
  std::vector<Use> uses;
  Exprs expansions;
  Exprs cases;
  /// A call whose recursion the induction is to follow.
  Expr induction = nullptr;
  std::unordered_map<Value, bool> enabled;
  /// The hints that could not be followed, as written.
  std::vector<std::string> ignored;
};

Hints readHints(Catalog& catalog, Value hints);

}  // namespace lockstep::core::prove
