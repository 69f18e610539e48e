#pragma once

#include "compile/builder.h"

namespace lockstep::core {

/// Emits arithmetic, on raw words wherever ranges allow.
///
/// A result that may not fit a word is computed twice: exactly, on Values, and modulo 2^64. A mask that
/// follows needs only the second, and the first is then dead code. Where a carry is tested or shifted down,
/// the next 64 bits are worked out from the operands, to the same effect.
class Calculator {
 public:
  explicit Calculator(Builder& builder) : builder_(builder) {}

  /// A number operation, on operands known to be in its domain.
  Operand apply(Op op, Operand a, Operand b, const Site* site);

  /// Both are rational.
  void branchOnLess(Operand a, Operand b, Label& yes, Label& no);

  /// `x` as another operand plus a constant; that is 0 if nothing better is known.
  struct Offset {
    Operand base;
    int64_t distance;
  };
  Offset offsetOf(Operand x) const;

  /// Notes that `x` is the unsigned byte that `load` has just read, so that a word which is put together from
  /// neighbouring bytes can be read at once.
  void noteByte(Operand x, const Instruction& load) {
    runs_[x] = {load, builder_.version(load.region), 1, 0};
  }

 private:
  /// A value that is `count` bytes of memory, little-endian, times 2^`shift`.
  struct ByteRun {
    /// Of the lowest byte.
    Instruction load;
    uint32_t version;
    uint64_t count;
    uint64_t shift;
  };

  struct Origin {
    Op op;
    Operand a;
    Operand b;
  };

  /// Bits 64 to 127 of an integer; kNoReg if they cannot be had from words.
  Reg highWord(Operand x, int depth = 0);
  Reg highWord(const Origin& origin, int depth);
  bool isUnsignedProduct(Operand x) const;
  /// The low word of `x` shifted right by `count` bits, for an `x` that does not fit a word.
  Reg shiftWide(Operand x, Range::Bound count);
  Reg onRegisters(Op op, Reg a, Reg b) { return builder_.compute({.op = op, .a = a, .b = b}); }
  Reg shifted(Op op, Reg a, uint64_t count) {
    return builder_.compute({.op = op, .storage = Storage::U64, .a = a, .imm = count});
  }
  std::optional<ByteRun> runOf(Op op, Operand a, Operand b) const;
  Reg loadAtOnce(const ByteRun& run);
  std::optional<Operand> fold(Op op, Operand a, Operand b);
  std::optional<Operand> simplify(Op op, Operand a, Operand b, const Site* site);
  /// The register of the result's low word; kNoReg if word operations cannot give that.
  Reg lowWord(Op op, Operand a, Operand b, const Site* site);
  Reg onWords(Op op, Operand a, Operand b);

  Builder& builder_;
  std::unordered_map<Operand, Operand> negations_;
  std::unordered_map<Operand, Offset> offsets_;
  std::unordered_map<Operand, ByteRun> runs_;
  /// Of the results that may not fit a word.
  std::unordered_map<Operand, Origin> origins_;
};

}  // namespace lockstep::core
