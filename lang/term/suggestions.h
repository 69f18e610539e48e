#pragma once

#include <span>

#include "term/world.h"

namespace lockstep::core {

/// Adds a "did you mean" note to `error` if one of `candidates` is spelled much like `name`.
void suggestAmong(World& world, Value name, std::span<const Value> candidates, Error& error);

/// The same, among all defined and built-in names.
void suggestDefinedName(World& world, Value name, Error& error);

}  // namespace lockstep::core
