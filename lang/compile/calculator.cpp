#include "compile/calculator.h"

#include <bit>

#include "value/numbers.h"
#include "vm/arithmetic.h"

namespace lockstep::core {
namespace {

/// Folding must stay cheap, since the code may never run.
constexpr uint64_t kMaxFoldedBits = 1 << 14;

bool commutes(Op op) { return op == Op::NumAdd || (op >= Op::NumMultiply && op <= Op::NumXor); }
bool hasCheapWord(const Fact& fact) { return fact.word != kNoReg || fact.isConstant() || fact.fitsWord(); }

/// n, if `fact` is the constant 2^n.
std::optional<int> exponentOf(const Fact& fact) {
  if (fact.range.low != fact.range.high || fact.range.low <= 0) return {};
  if ((fact.range.low & (fact.range.low - 1)) != 0) return {};
  return static_cast<int>(num::bitLength(fact.constant)) - 1;
}

}  // namespace

Calculator::Offset Calculator::offsetOf(Operand x) const {
  const auto found = offsets_.find(x);
  return found == offsets_.end() ? Offset{x, 0} : found->second;
}

std::optional<Operand> Calculator::fold(Op op, Operand a, Operand b) {
  const Fact left = builder_.fact(a);
  const Fact right = builder_.fact(b);
  if (!left.isConstant() || !right.isConstant()) return {};
  if (op == Op::NumShift && right.range.high > kMaxFoldedBits) return {};
  for (Value x : {left.constant, right.constant}) {
    if (x.isBignum() && num::bitLength(x) > kMaxFoldedBits) return {};
    if (!x.isInteger() && op == Op::NumMultiply) return {};
  }
  return builder_.constant(arithmetic(builder_.heap(), op, left.constant, right.constant));
}

std::optional<Operand> Calculator::simplify(Op op, Operand a, Operand b, const Site* site) {
  const Fact left = builder_.fact(a);
  const Fact right = builder_.fact(b);
  const bool zeroIsNeutral =
      op == Op::NumAdd || op == Op::NumSubtract || (op >= Op::NumOr && op <= Op::NumShift);
  if (zeroIsNeutral && right.constant == Value::fixnum(0)) return a;
  if (op == Op::NumMultiply && right.constant == Value::fixnum(1)) return a;
  if (op == Op::NumAdd) {
    if (negations_.contains(b)) return apply(Op::NumSubtract, a, negations_[b], site);
    if (negations_.contains(a)) return apply(Op::NumSubtract, b, negations_[a], site);
  }
  if (op == Op::NumSubtract && left.constant == Value::fixnum(0) && negations_.contains(b))
    return negations_[b];
  if (!left.isInteger() || !right.isConstant() || !right.isInteger()) return {};
  const Range::Bound mask = right.range.low;
  if (op == Op::NumAnd && mask == right.range.high && (mask & (mask + 1)) == 0 && left.range.within(0, mask))
    return a;
  if (const std::optional<int> exponent = exponentOf(right)) {
    if (op == Op::NumFloor) return apply(Op::NumShift, a, builder_.integer(-*exponent), site);
    if (op == Op::NumMod)
      return apply(Op::NumAnd, a, builder_.constant(num::fromInt128(builder_.heap(), mask - 1)), site);
  }
  return {};
}

std::optional<Calculator::ByteRun> Calculator::runOf(Op op, Operand a, Operand b) const {
  const auto first = runs_.find(a);
  if (first == runs_.end()) return {};
  ByteRun low = first->second;
  const Fact right = builder_.fact(b);
  if (right.isConstant() && right.isInteger()) {
    const std::optional<int> factor = op == Op::NumMultiply ? exponentOf(right) : std::nullopt;
    if (!factor && !(op == Op::NumShift && right.range.within(0, 63))) return {};
    low.shift += factor ? *factor : right.constant.asFixnum();
    return low;
  }
  const auto second = runs_.find(b);
  if (second == runs_.end() || (op != Op::NumAdd && op != Op::NumOr)) return {};
  ByteRun high = second->second;
  if (high.shift < low.shift) std::swap(low, high);
  const bool sameArray = low.load.a == high.load.a && low.load.b == high.load.b &&
                         low.load.region == high.load.region && low.version == high.version;
  if (!sameArray || high.load.imm != low.load.imm + low.count || high.shift != low.shift + 8 * low.count)
    return {};
  low.count += high.count;
  return low;
}

Reg Calculator::loadAtOnce(const ByteRun& run) {
  const bool whole = run.shift == 0 && (run.count == 2 || run.count == 4 || run.count == 8);
  if (!whole || run.version != builder_.version(run.load.region)) return kNoReg;
  Instruction load = run.load;
  load.storage = run.count == 2 ? Storage::U16 : run.count == 4 ? Storage::U32 : Storage::U64;
  load.a = builder_.compute({.op = Op::Add, .a = load.a, .b = load.b});
  load.b = kNoReg;
  return builder_.compute(load);
}

Reg Calculator::onWords(Op op, Operand a, Operand b) {
  Instruction in = {.op = op, .a = builder_.word(a)};
  builder_.setSecond(in, b, true);
  if (op == Op::And && in.b == kNoReg && in.imm == ~uint64_t{0}) return in.a;
  return builder_.compute(in);
}

Reg Calculator::lowWord(Op op, Operand a, Operand b, const Site* site) {
  const Range left = builder_.fact(a).range;
  const Range right = builder_.fact(b).range;
  if (op <= Op::NumXor) {
    return onWords(
        static_cast<Op>(static_cast<int>(Op::Add) + static_cast<int>(op) - static_cast<int>(Op::NumAdd)), a,
        b);
  }
  if (op == Op::NumShift) {
    if (right.within(0, 63)) return onWords(Op::ShiftLeft, a, b);
    if (right.low == right.high && right.low < 0 && !(left.fitsWord() && right.low >= -63))
      return shiftWide(a, -right.low);
    if (!right.within(-63, 0) || !left.fitsWord()) return kNoReg;
    const Operand count = apply(Op::NumSubtract, builder_.integer(0), b, site);
    return onWords(left.low >= 0 ? Op::ShiftRight : Op::ShiftSigned, a, count);
  }
  if (right.low <= 0) return kNoReg;
  const bool isQuotient = op == Op::NumFloor || op == Op::NumTruncate;
  if (left.hull(right).fitsUnsigned()) return onWords(isQuotient ? Op::Divide : Op::Remainder, a, b);
  if (!left.hull(right).fitsSigned() || (op != Op::NumFloor && op != Op::NumMod)) return kNoReg;
  return onWords(isQuotient ? Op::Floor : Op::Modulo, a, b);
}

Operand Calculator::apply(Op op, Operand a, Operand b, const Site* site) {
  if (const std::optional<Operand> folded = fold(op, a, b)) return *folded;
  if (commutes(op) && builder_.fact(a).isConstant()) std::swap(a, b);
  if (const std::optional<Operand> simpler = simplify(op, a, b, site)) return *simpler;
  const Fact left = builder_.fact(a);
  const Fact right = builder_.fact(b);
  const bool integers = left.isInteger() && right.isInteger();
  Fact result = Fact::ofTypes(left.types | right.types | types::kRational);
  if (integers || op == Op::NumFloor || op == Op::NumTruncate) result.types = types::kInteger;
  if (integers) result.range = rangeOf(op, left.range, right.range);
  // Such a product is past the bounds that a Range tracks.
  if (op == Op::NumShift && right.range.high <= -64 && isUnsignedProduct(a))
    result.range = result.range.meet({0, UINT64_MAX});

  const Builder::Key key = {static_cast<uint64_t>(op), a, b};
  // An earlier result that was too wide for a word is not worth having if this one fits.
  if (const std::optional<Operand> earlier = builder_.recall(key);
      earlier && (builder_.fact(*earlier).word != kNoReg || !result.fitsWord())) {
    builder_.assume(*earlier, result.types, result.range);
    return *earlier;
  }
  const std::optional<ByteRun> run = runOf(op, a, b);
  if (run) result.word = loadAtOnce(*run);
  if (result.word == kNoReg && integers &&
      (result.fitsWord() || (hasCheapWord(left) && hasCheapWord(right)))) {
    result.word = lowWord(op, a, b, site);
  }
  if (result.word == kNoReg || !result.fitsWord()) {
    Instruction in = {.op = op, .a = builder_.tagged(a), .site = site};
    builder_.setSecond(in, b, false);
    result.tagged = builder_.compute(in);
  }
  const Operand value = builder_.define(result);
  builder_.remember(key, value);
  if (run) runs_[value] = *run;
  if (result.word != kNoReg && !result.fitsWord()) origins_[value] = {op, a, b};
  if (op == Op::NumSubtract && left.constant == Value::fixnum(0)) negations_[value] = b;
  if (op == Op::NumAdd && right.isConstant() && right.isInteger() &&
      right.range.within(INT32_MIN, INT32_MAX)) {
    const Offset from = offsetOf(a);
    offsets_[value] = {from.base, from.distance + right.constant.asFixnum()};
  }
  return value;
}

}  // namespace lockstep::core
