#pragma once

#include <optional>

#include "term/world.h"

namespace lockstep::core {

/// The form that tests whether `subject`, itself a form, has a type such as (UNSIGNED-BYTE 8), worded as ACL2
/// words it. Throws an error of `kind` if `type` is not a type specification.
Value typeTest(World& world, const Form& type, Value subject, ErrorKind kind = ErrorKind::Translate);

/// Bounds on the values of a well-formed type, if they are all integers.
std::optional<IntegerBounds> integerBoundsOf(World& world, Value type);

}  // namespace lockstep::core
