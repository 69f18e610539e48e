#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lockstep::core {

/// If `text` starts with a character that word processors put in the place of an ASCII one, its name and
/// the cure.
std::optional<std::string> describeLookalike(std::string_view text);

/// Returns the length in bytes of the character at `offset`, which is not printable ASCII. Throws BadToken
/// if it is a control character, or a lookalike.
size_t checkUnusualCharacter(std::string_view token, size_t offset);

}  // namespace lockstep::core
