#pragma once

#include "jit/llvm_writer.h"

namespace lockstep::core::llvm_text {

/// Writes the operations on words and tagged values: a fast path in line, and a call of the machine for the
/// rest.
class ValueWriter : public Writer {
 protected:
  using Writer::Writer;

  void noteUnwinding() { unwinds_.push_back(fmt::format("[{}, %{}]", literal(site_), label_)); }
  /// `result`, once it is known that the call which gave it did not fail.
  Text checked(const Text& result) {
    const Text failed = compare("ne", load(fixedAddress(&runtime_.shared->failed), kMachineRegion), "0");
    noteUnwinding();
    leaveIf(failed, "unwind", kUnlikely);
    return result;
  }

  template <typename Body>
  void rarely(const Text& test, Body body) {
    const Text rare = newLabel();
    const Text after = newLabel();
    branch(test, rare, after, kUnlikely);
    start(rare);
    body();
    jump(after);
    start(after);
  }
  /// The value of `fast(slowLabel)`, or of `slow()` if that goes to the label.
  template <typename Fast, typename Slow>
  Text either(Fast fast, Slow slow, const char* type = "i64") {
    const Text slowLabel = newLabel();
    const Text after = newLabel();
    const Text usual = fast(slowLabel);
    const Text usualFrom = label_;
    jump(after);
    start(slowLabel);
    const Text unusual = slow();
    const Text unusualFrom = label_;
    jump(after);
    start(after);
    return value("phi {} [{}, %{}], [{}, %{}]", type, usual, usualFrom, unusual, unusualFrom);
  }

  void leaveUnlessFixnum(const Text& word, const Text& label);
  Text hasTag(const Text& word, uint64_t tag);
  Text wordOperation(Op op, const Text& a, const Text& b);
  /// On tagged fixnums; goes to `slow` if the result is not one, or takes more work.
  Text fixnumOperation(Op op, const Text& a, const Text& b, const Text& slow);
  Text numberOperation(Op op, const Text& a, const Text& b);
  Text box(const Text& word, bool isSigned);
  Text lowWord(const Text& integer);
  Text cons(const Text& head, const Text& tail);
  Text part(const Text& list, uint64_t index);
  void testType(const Text& word, uint64_t set, const Text& yes, const Text& no, const char* weights);

  /// Where in the source the instruction being written is.
  const Site* site_ = nullptr;
  /// The ways into the block that returns from an error, each with its site.
  std::vector<Text> unwinds_;
};

}  // namespace lockstep::core::llvm_text
