#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lockstep::y86 {

enum class OperandKind { Register, Value, Memory, Number };

/// The words of one width's assembly language, as the book defines them, spelled as in a .ys file.
struct Vocabulary {
  unsigned bits = 0;
  /// Mnemonics and directives, with their operands.
  std::map<std::string, std::vector<OperandKind>, std::less<>> operations;
  std::vector<std::string> registers;

  bool knows(std::string_view word) const;
  std::string_view name() const { return bits == 32 ? "32-bit Y86" : "Y86-64"; }
};

struct Vocabularies {
  Vocabulary narrow, wide;

  const Vocabulary& of(unsigned bits) const { return bits == 32 ? narrow : wide; }
  const Vocabulary& otherThan(unsigned bits) const { return bits == 32 ? wide : narrow; }
  /// The width that knows more of the words in these lines of assembly, or `otherwise` in a tie.
  unsigned detectWidth(const std::vector<std::string>& lines, unsigned otherwise) const;
};

}  // namespace lockstep::y86
