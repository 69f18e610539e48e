#pragma once

#include <limits>
#include <string>
#include <string_view>

#include "value/symbols.h"

namespace lockstep::core {

struct PrintOptions {
  /// Symbols that this package can see need no prefix.
  std::string_view package = "ACL2";
  /// Output longer than this ends in "...".
  size_t maxLength = std::numeric_limits<size_t>::max();
};

/// `x` on one line, as ACL2 prints it and as the reader reads it back. Does not recurse on the C stack.
std::string print(const SymbolTable& symbols, Value x, const PrintOptions& options = {});

/// Throws a `limit` error if a value's text of this length is more than we print.
void checkPrintedLength(size_t length);

struct CharacterName {
  char character;
  std::string_view name;
};
inline constexpr CharacterName kCharacterNames[] = {{' ', "Space"}, {'\n', "Newline"}, {'\t', "Tab"},
                                                    {'\f', "Page"}, {'\r', "Return"},  {'\x7F', "Rubout"}};

}  // namespace lockstep::core
