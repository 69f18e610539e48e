#include "compile/range.h"

#include "value/numbers.h"

namespace lockstep::core {
namespace {

using Bound = Range::Bound;
constexpr Bound kInfinity = Range::kInfinity;

bool isInfinite(Bound bound) { return bound == kInfinity || bound == -kInfinity; }

Bound product(Bound a, Bound b) {
  Bound result = 0;
  if (a == 0 || b == 0) return 0;
  const bool overflows = isInfinite(a) || isInfinite(b) || __builtin_mul_overflow(a, b, &result);
  if (overflows) return (a < 0) == (b < 0) ? kInfinity : -kInfinity;
  return std::clamp(result, -kInfinity, kInfinity);
}

Bound shifted(Bound a, Bound count) {
  if (count >= 0) return product(a, count > 120 ? kInfinity : Bound{1} << count);
  return isInfinite(a) ? a : a >> std::min<Bound>(-count, 126);
}

/// The divisor is positive.
Bound floored(Bound a, Bound b) { return isInfinite(a) ? a : a / b - (a % b < 0); }

/// For an operation that is monotonic in each operand.
Range overCorners(const Range& a, const Range& b, Bound (*operation)(Bound, Bound)) {
  const auto [low, high] = std::minmax({operation(a.low, b.low), operation(a.low, b.high),
                                        operation(a.high, b.low), operation(a.high, b.high)});
  return Range::between(low, high);
}

/// The least 2^n - 1 that is at least `natural`.
Bound filled(Bound natural) {
  if (natural == kInfinity) return kInfinity;
  Bound mask = 0;
  while (mask < natural) mask = 2 * mask + 1;
  return mask;
}

/// Every integer with no more bits than the longest in `a` and `b`, and negative only if one of those can be.
Range asManyBits(const Range& a, const Range& b) {
  const Range both = a.hull(b);
  if (both.low >= 0) return Range::between(0, filled(both.high));
  if (isInfinite(both.low) || isInfinite(both.high)) return {};
  const Bound mask = filled(std::max(both.high, ~both.low));
  return Range::between(~mask, mask);
}

Range sum(const Range& a, const Range& b) { return Range::between(a.low + b.low, a.high + b.high); }

Range quotient(Op op, const Range& a, const Range& b) {
  if (b.low <= 0) return {};
  const Range floor = overCorners(a, b, floored);
  return op == Op::NumFloor || a.low >= 0 ? floor : Range::between(floor.low, floor.high + 1);
}

Range remainder(Op op, const Range& a, const Range& b) {
  if (b.low < 0) return {};
  if (a.low >= 0) return Range::between(0, std::min(a.high, b.high - 1));
  return Range::between(op == Op::NumMod ? 0 : 1 - b.high, b.high - 1);
}

}  // namespace

Range Range::of(Value integer) {
  if (integer.isFixnum()) return {integer.asFixnum(), integer.asFixnum()};
  const Bound n = num::toInt128(integer).value_or(num::sign(integer) * kInfinity);
  return between(n, n);
}

Range rangeOf(Op op, const Range& a, const Range& b) {
  switch (op) {
    case Op::NumAdd: return sum(a, b);
    case Op::NumSubtract: return sum(a, {-b.high, -b.low});
    case Op::NumMultiply: return overCorners(a, b, product);
    case Op::NumShift: return overCorners(a, b, shifted);
    case Op::NumAnd:
      if (a.low < 0 && b.low < 0) return asManyBits(a, b);
      return {0, std::min(a.low >= 0 ? a.high : kInfinity, b.low >= 0 ? b.high : kInfinity)};
    case Op::NumOr:
    case Op::NumXor: return asManyBits(a, b);
    case Op::NumFloor:
    case Op::NumTruncate: return quotient(op, a, b);
    default: return remainder(op, a, b);
  }
}

}  // namespace lockstep::core
