#pragma once

#include "events/context.h"

namespace lockstep::core {

/// The natives through which Lisp reads the world, runs events, prints and keeps the globals of STATE.
std::vector<Native> hostNatives(Context& context);

}  // namespace lockstep::core
