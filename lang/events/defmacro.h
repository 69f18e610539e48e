#pragma once

#include "events/context.h"

namespace lockstep::core {

/// The macro that a DEFMACRO form describes, not yet in the world.
const Macro& buildMacro(Context& context, const Form& event, bool builtIn);

}  // namespace lockstep::core
