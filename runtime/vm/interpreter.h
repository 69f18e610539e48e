#pragma once

#include "vm/machine.h"

namespace lockstep::core {

struct Interpreter {
  /// Runs `entry` on the arguments in `frame`, leaving the results in the machine. Given no machine, it only
  /// returns the addresses of its handlers.
  static const void* const* run(Machine* machine, const Step* entry, uint64_t* frame);

  /// The rare part of entering a routine: a deep stack, a change of tier, or a safe point with work to do.
  /// Returns the step to go on with.
  static const Step* enterSlowly(Machine& machine, const Step* enter, uint64_t* frame);
};

}  // namespace lockstep::core
