#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "text_file.h"
#include "vocabulary.h"

namespace lockstep::y86 {

struct Operand {
  OperandKind kind;
  Place place;
  std::string label;  ///< if empty, the value is the number below
  bool negative = false;
  std::uint64_t magnitude = 0;
  std::string reg;  ///< the register, or the base of a memory reference
};

/// A label, an instruction or a directive: one item of the book's assembler.
struct Item {
  Place place;
  std::string name;
  bool isLabel = false;
  std::vector<Operand> operands;
};

/// The items of a .ys file. A line at fault is reported to `source` and gives no more than its label.
std::vector<Item> parseAssembly(TextFile& source, const Vocabularies& vocabularies, unsigned bits);

}  // namespace lockstep::y86
