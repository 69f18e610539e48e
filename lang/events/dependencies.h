#pragma once

#include "events/context.h"

namespace lockstep::core {

/// What a function rests on: in the logic only its definition, and when run its guard and attachment too.
enum class Through : uint8_t { Logic, Execution };

/// Whether one of `roots`, or a function that they rest on and that is not built in, satisfies `test`.
bool dependsOn(std::span<const Function* const> roots, const std::function<bool(const Function&)>& test,
               Through through = Through::Execution);

/// Whether one of `roots` rests on a function that an enclosing ENCAPSULATE is still constraining.
bool dependsOnOpenConstraint(const Context& context, std::span<const Function* const> roots);

}  // namespace lockstep::core
