#pragma once

// The values of single tokens.

#include <string>
#include <string_view>

#include "value/heap.h"

namespace lockstep::core {

/// What is wrong with a token, and how far into it. The reader adds the position.
struct BadToken {
  std::string message;
  size_t offset = 0;
};

/// Each takes a whole token, and throws BadToken.
Value readWord(Heap& heap, std::string_view token, std::string_view package);
Value readSharpWord(Heap& heap, std::string_view token);
Value readString(Heap& heap, std::string_view token);
Value readCharacter(std::string_view token);

bool equalIgnoringCase(std::string_view a, std::string_view b);
/// The start of `text`, short enough for a message.
std::string excerpt(std::string_view text);
std::string unknownPackageMessage(std::string_view package);

}  // namespace lockstep::core
