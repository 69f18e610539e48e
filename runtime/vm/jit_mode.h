#pragma once

#include <cstdint>

namespace lockstep::core {

/// When routines are compiled to native code: in the background once hot, never, or before their first call.
enum class JitMode : uint8_t { Auto, Off, Always };

}  // namespace lockstep::core
