#pragma once

#include "compile/executor.h"

namespace lockstep::core {

/// From now on, runs each export's :LOGIC function beside its :EXEC function. The first call after which
/// their results differ, or the correspondence is false, ends in a `refuted` error that names it.
void checkExportsInLockstep(World& world, Executor& executor);

}  // namespace lockstep::core
