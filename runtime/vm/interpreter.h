#pragma once

#include "vm/machine.h"

namespace lockstep::core {

struct Interpreter {
  /// Runs from `entry` in `frame`, leaves the results in the machine and returns null. If the routine
  /// `resumed` loops in that frame, and could go on natively, it stops there instead and returns the frame.
  /// Given no machine, it only returns the addresses of its handlers.
  static const void* run(Machine* machine, const Step* entry, uint64_t* frame,
                         const Routine* resumed = nullptr);

  /// The rare part of entering a routine: a deep stack, a change of tier, or a safe point with work to do.
  /// Returns the step to go on with.
  static const Step* enterSlowly(Machine& machine, const Step* enter, uint64_t* frame);
};

}  // namespace lockstep::core
