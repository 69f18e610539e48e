// Any text gives forms or positioned errors, and each form reads back from both printers.

#include "syntax/reader.h"

#include "fuzzer.h"
#include "syntax/pretty_printer.h"
#include "value/printer.h"

namespace {

using namespace lockstep::core;
using lockstep::fuzz::require;

/// Longer text only slows the fuzzer down.
constexpr size_t kLongestPrinted = 20'000;

struct Checker : ReaderContext {
  Heap heap{size_t{64} << 20};
  PositionTable positions;

  std::string_view currentPackage() const override { return "ACL2"; }
  Value constantValue(Value name) override { return name == kT ? heap.cons(kT, kT) : Value::absent(); }

  Reader readerOf(std::string_view text) {
    return {heap, positions, *this,
            std::make_shared<const SourceText>(SourceText{"input", std::string(text)})};
  }

  void checkReadsBack(const std::string& text, Value form) {
    require(equal(readerOf(text).next().value().value, form), "what is printed reads back");
    require(completeFormLength(text + '\n') == text.size(), "what is printed is one complete form");
  }

  void check(std::string_view text) {
    Reader reader = readerOf(text);
    for (size_t forms = 0;; ++forms) {
      require(forms <= text.size(), "reading moves on");
      std::optional<Form> form;
      try {
        form = reader.next();
      } catch (const Error& error) {
        require(error.where.known() && error.where.offset <= text.size(), "an error has a position");
        continue;
      }
      if (!form) return;
      const std::string line = print(heap.symbols(), form->value, {.maxLength = kLongestPrinted});
      if (line.size() > kLongestPrinted) continue;
      checkReadsBack(line, form->value);
      checkReadsBack(prettyPrint(heap.symbols(), form->value, {.width = text.size() % 90}), form->value);
    }
  }
};

}  // namespace

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  // Instrumented, making a heap takes far longer than reading an input.
  static Checker checker;
  checker.check(lockstep::fuzz::textOf(data, size));
  checker.positions.clear();
  checker.heap.collectAll();
  return 0;
}
