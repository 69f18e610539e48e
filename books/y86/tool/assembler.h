#pragma once

#include <optional>

#include "cli/program.h"
#include "image.h"
#include "text_file.h"
#include "vocabulary.h"

namespace lockstep::y86 {

/// Includes one of the Y86 books, by its path within their folder.
void includeBook(Session& session, const std::string& book);

/// A symbol of the book as a .ys file spells it.
std::string spelling(const Value& symbol);

/// Turns files into images, through the book's assembler. Warnings and errors go to standard error, all of a
/// file's at once, and errors then throw a Failure.
class Assembler {
 public:
  /// Without `bits`, each file's width is detected.
  Assembler(cli::Program& program, std::optional<unsigned> bits);

  Image assemble(TextFile& source);
  /// Reads a .yo file, or assembles any other, and checks that it fits in memory.
  Image load(TextFile& file, std::uint64_t lastAddress);

 private:
  Image translate(TextFile& source);
  void report(const TextFile& file);

  cli::Program& program_;
  std::optional<unsigned> bits_;
  Vocabularies vocabularies_;
  Function listing_;
};

}  // namespace lockstep::y86
