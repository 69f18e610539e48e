#pragma once

#include <string_view>

namespace lockstep::core {

/// Returns the length in bytes of the character at `offset`, which is not printable ASCII. Throws BadToken
/// if it is a control character, or one that word processors put in the place of Lisp's punctuation.
size_t checkUnusualCharacter(std::string_view token, size_t offset);

}  // namespace lockstep::core
