#pragma once

#include <string_view>

namespace lockstep::core {

/// The lowest address that recursion on this thread may reach while leaving room to throw.
const char* stackLimit();

/// Called by every function that recurses on its input. Throws a `limit` error naming `activity`
/// ("translating a form") when the thread's stack is nearly used up.
void checkStack(std::string_view activity);

}  // namespace lockstep::core
