// Integers of up to 128 bits as two words, for carries and the upper halves of products.
#include "compile/calculator.h"

namespace lockstep::core {
namespace {

constexpr int kMaxDepth = 4;

/// Then even the difference of two such fits two words.
bool isBounded(const Fact& fact) {
  return fact.isInteger() && fact.range.within(-Range::kLargest, Range::kLargest);
}

}  // namespace

bool Calculator::isUnsignedProduct(Operand x) const {
  const auto found = origins_.find(x);
  if (found == origins_.end() || found->second.op != Op::NumMultiply) return false;
  return builder_.fact(found->second.a).range.fitsUnsigned() &&
         builder_.fact(found->second.b).range.fitsUnsigned();
}

Reg Calculator::highWord(Operand x, int depth) {
  const Fact fact = builder_.fact(x);
  if (fact.range.fitsUnsigned()) return builder_.rawConstant(0);
  if (fact.range.fitsSigned()) return shifted(Op::ShiftSigned, builder_.word(x), 63);
  if (fact.range.low == fact.range.high)
    return builder_.rawConstant(static_cast<uint64_t>(fact.range.low >> 64));
  const auto found = origins_.find(x);
  return found == origins_.end() || depth == kMaxDepth ? kNoReg : highWord(Origin(found->second), depth + 1);
}

Reg Calculator::highWord(const Origin& origin, int depth) {
  const Reg highA = highWord(origin.a, depth);
  const Reg highB = highWord(origin.b, depth);
  if (highA == kNoReg || highB == kNoReg) return kNoReg;
  const Reg a = builder_.word(origin.a);
  const Reg b = builder_.word(origin.b);
  switch (origin.op) {
    case Op::NumAdd:
      return onRegisters(Op::Add, onRegisters(Op::Add, highA, highB),
                         onRegisters(Op::Borrow, onRegisters(Op::Add, a, b), a));
    case Op::NumSubtract:
      return onRegisters(Op::Subtract, onRegisters(Op::Subtract, highA, highB),
                         onRegisters(Op::Borrow, a, b));
    case Op::NumMultiply: {
      const Reg crossed =
          onRegisters(Op::Add, onRegisters(Op::Multiply, highA, b), onRegisters(Op::Multiply, a, highB));
      return onRegisters(Op::Add, crossed, onRegisters(Op::MultiplyHigh, a, b));
    }
    case Op::NumAnd: return onRegisters(Op::And, highA, highB);
    case Op::NumOr: return onRegisters(Op::Or, highA, highB);
    case Op::NumXor: return onRegisters(Op::Xor, highA, highB);
    default: break;
  }
  const Range count = builder_.fact(origin.b).range;
  if (origin.op != Op::NumShift || count.low != count.high || !count.within(1, 63)) return kNoReg;
  return onRegisters(Op::Or, shifted(Op::ShiftLeft, highA, count.low),
                     shifted(Op::ShiftRight, a, 64 - count.low));
}

Reg Calculator::shiftWide(Operand x, Range::Bound count) {
  // Up to a count of 64, the bits that are wanted all lie in the two words, however wide `x` may be.
  const bool isUnsigned = isUnsignedProduct(x);
  if (count > 64 && !isUnsigned && !isBounded(builder_.fact(x))) return kNoReg;
  const Reg high = highWord(x);
  if (high == kNoReg || count == 64) return high;
  if (count < 64)
    return onRegisters(Op::Or, shifted(Op::ShiftRight, builder_.word(x), count),
                       shifted(Op::ShiftLeft, high, 64 - count));
  if (!isUnsigned) return shifted(Op::ShiftSigned, high, std::min<Range::Bound>(count - 64, 63));
  return count < 128 ? shifted(Op::ShiftRight, high, count - 64) : builder_.rawConstant(0);
}

void Calculator::branchOnLess(Operand a, Operand b, Label& yes, Label& no) {
  const Fact left = builder_.fact(a);
  const Fact right = builder_.fact(b);
  const bool wide = isBounded(left) && isBounded(right) && !left.range.hull(right.range).fitsWord();
  builder_.branchOnLess(a, b, yes, no, wide ? highWord({Op::NumSubtract, a, b}, 0) : kNoReg);
}

}  // namespace lockstep::core
