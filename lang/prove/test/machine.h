#pragma once

#include "prove/kernel/catalog.h"

namespace lockstep::core::prove {

/// How the states that a goal speaks of arise: from creators, through calls. A state is the values of one
/// variable, or of the two that a correspondence relates.
struct Machine {
  struct Transition {
    /// Its own variables for the state, and its other variables.
    Exprs state;
    Exprs parameters;
    Exprs guards;
    Exprs next;
    /// Whether a claim says that it preserves the invariant: an admitted one, or the one being tested.
    bool vouchedFor = false;
  };

  /// The hypothesis that the states satisfy; its arguments are the goal's variables for the state.
  Expr invariant = nullptr;
  Exprs initial;
  bool initialVouchedFor = false;
  std::vector<Transition> transitions;
};

/// What is known besides the world's theorems.
struct MachineClues {
  /// Claims that are taken to hold, the one being tested among them.
  Exprs claims;
  /// The abstract stobj whose obligation is being tested, if any.
  const Stobj* abstract = nullptr;
};

/// A machine for each hypothesis of `goal` that has one. No two share a variable.
std::vector<Machine> machinesFor(Catalog& catalog, const Goal& goal, const MachineClues& clues);

}  // namespace lockstep::core::prove
