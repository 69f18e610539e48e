#pragma once

#include "compile/builder.h"

namespace lockstep::core {

/// Emits arithmetic, on raw words wherever ranges allow.
///
/// A result that may not fit a word is computed twice: exactly, on Values, and modulo 2^64. A mask that
/// follows needs only the second, and the first is then dead code.
class Calculator {
 public:
  explicit Calculator(Builder& builder) : builder_(builder) {}

  /// A number operation, on operands known to be in its domain.
  Operand apply(Op op, Operand a, Operand b, const Site* site);

  /// `x` as another operand plus a constant; that is 0 if nothing better is known.
  struct Offset {
    Operand base;
    int64_t distance;
  };
  Offset offsetOf(Operand x) const;

 private:
  std::optional<Operand> fold(Op op, Operand a, Operand b);
  std::optional<Operand> simplify(Op op, Operand a, Operand b, const Site* site);
  /// The register of the result's low word; kNoReg if word operations cannot give that.
  Reg lowWord(Op op, Operand a, Operand b, const Site* site);
  Reg onWords(Op op, Operand a, Operand b);

  Builder& builder_;
  std::unordered_map<Operand, Operand> negations_;
  std::unordered_map<Operand, Offset> offsets_;
};

}  // namespace lockstep::core
