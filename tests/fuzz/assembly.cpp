// Any text, as a .ys or a .yo file, gives items or diagnostics whose places lie in the file.

#include "fuzzer.h"
#include "object_file.h"
#include "parser.h"

namespace {

using namespace lockstep::y86;
using lockstep::fuzz::require;

/// One operation of each shape. The real words come from the book, which would slow the fuzzer down.
Vocabulary vocabularyOf(unsigned bits, const std::string& suffix, const std::string& prefix) {
  using enum OperandKind;
  return {bits,
          {{"ret", {}},
           {"jmp", {Value}},
           {"push" + suffix, {Register}},
           {"add" + suffix, {Register, Register}},
           {"irmov" + suffix, {Value, Register}},
           {"rmmov" + suffix, {Register, Memory}},
           {"mrmov" + suffix, {Memory, Register}},
           {".long", {Value}},
           {".pos", {Number}}},
          {prefix + "ax", prefix + "sp"}};
}

}  // namespace

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static const Vocabularies kWords = {vocabularyOf(32, "l", "%e"), vocabularyOf(64, "q", "%r")};
  try {
    TextFile source("input.ys", lockstep::fuzz::textOf(data, size));
    TextFile object = source;
    for (const Item& item : parseAssembly(source, kWords, kWords.detectWidth(source.lines(), 64))) {
      require(item.place.column < source.lines().at(item.place.line).size(), "an item lies in the file");
    }
    for (const Chunk& chunk : readObjectFile(object, kWords, std::nullopt).chunks) {
      require(chunk.line < object.lines().size(), "a chunk lies in the file");
    }
    for (const TextFile* file : {&source, &object}) {
      require(!file->failed() || !file->diagnostics().empty(), "a failure is explained");
    }
  } catch (const Failure& failure) {
    require(*failure.what() != '\0', "a failure is explained");
  }
  return 0;
}
