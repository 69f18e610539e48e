#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace lockstep::y86 {

struct Token {
  enum class Kind { Name, Directive, Register, Number, Punctuation, Stray, Comment, End };

  Kind kind;
  std::string_view text;
  std::size_t column;
};

/// The tokens of one line of a .ys file. The last is a Comment or End, and any text gives a result.
std::vector<Token> tokenize(std::string_view line);

/// The parts of one line of a .yo file, as views into it.
struct ObjectLine {
  std::string_view address;  ///< with its 0x; empty if the line loads nothing
  bool hasColon = false;
  std::string_view code;  ///< hexadecimal digits
};

ObjectLine splitObjectLine(std::string_view line);

}  // namespace lockstep::y86
