#pragma once

#include <span>

#include "value/natives.h"

namespace lockstep::core {

/// Functions on lists and strings whose logical definitions recurse deeply or take quadratic time.
std::span<const Native> listNatives();

}  // namespace lockstep::core
