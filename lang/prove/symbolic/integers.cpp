#include "prove/symbolic/integers.h"

#include <algorithm>

#include "value/numbers.h"

namespace lockstep::core::symbolic {
namespace {

constexpr Value kZero = Value::fixnum(0);
constexpr Value kOne = Value::fixnum(1);

Value number(size_t n) { return Value::fixnum(static_cast<int64_t>(n)); }

std::vector<Bit> resized(const Word& word, size_t width) {
  std::vector<Bit> bits(width);
  for (size_t i = 0; i < width; ++i) bits[i] = word[i];
  return bits;
}

/// Adds `addend(i)` and a carry to `total`, dropping what overflows.
template <class Addend>
void addInto(Circuit& circuit, std::span<Bit> total, Bit carry, Addend addend) {
  for (size_t i = 0; i < total.size(); ++i) {
    const Bit old = total[i];
    const Bit half = circuit.differ(old, addend(i));
    total[i] = circuit.differ(half, carry);
    carry = circuit.choose(half, carry, old);
  }
}

bool isPowerOfTwo(Object a) {
  return a.isConcrete() && num::sign(a.value()) > 0 && num::bitCount(a.value()) == 1;
}

size_t rowsToMultiplyBy(const Word& word) { return word.bits.size() - std::ranges::count(word.bits, kFalse); }

}  // namespace

Object Integers::within(Object a, Value low, Value high) {
  if (a.isConcrete()) return a;
  const Word word = objects_.wordOf(a);
  return objects_.integer(resized(word, word.bits.size()), greatest(low, word.low), least(high, word.high));
}

Object Integers::sum(Object a, Object b, bool subtracting) {
  const auto combine = subtracting ? num::subtract : num::add;
  if (a.isConcrete() && b.isConcrete()) return combine(heap_, a.value(), b.value());
  if (b == kZero) return a;
  if (a == kZero && !subtracting) return b;
  const Word x = objects_.wordOf(a);
  const Word y = objects_.wordOf(b);
  const Value low = combine(heap_, x.low, subtracting ? y.high : y.low);
  const Value high = combine(heap_, x.high, subtracting ? y.low : y.high);
  std::vector<Bit> bits = resized(x, Objects::widthOf(low, high));
  addInto(circuit_, bits, kFalse.flippedIf(subtracting),
          [&](size_t i) { return y[i].flippedIf(subtracting); });
  return objects_.integer(std::move(bits), low, high);
}

Object Integers::multiply(Object a, Object b) {
  if (a.isConcrete() && b.isConcrete()) return num::multiply(heap_, a.value(), b.value());
  Word x = objects_.wordOf(a);
  Word y = objects_.wordOf(b);
  // The same circuit whichever way round the factors are written.
  const size_t xRows = rowsToMultiplyBy(x);
  const size_t yRows = rowsToMultiplyBy(y);
  if (xRows < yRows ||
      (xRows == yRows && std::ranges::lexicographical_compare(y.bits, x.bits, std::less<>())))
    std::swap(x, y);
  Value low = num::multiply(heap_, x.low, y.low);
  Value high = low;
  for (auto [p, q] : {std::pair(x.low, y.high), {x.high, y.low}, {x.high, y.high}}) {
    low = least(low, num::multiply(heap_, p, q));
    high = greatest(high, num::multiply(heap_, p, q));
  }
  std::vector<Bit> bits(Objects::widthOf(low, high), kFalse);
  for (size_t row = 0; row < std::min(y.bits.size(), bits.size()); ++row) {
    if (y[row] == kFalse) continue;
    const bool signRow = row + 1 == y.bits.size();
    addInto(circuit_, std::span(bits).subspan(row), kFalse.flippedIf(signRow),
            [&](size_t i) { return circuit_.both(x[i], y[row]).flippedIf(signRow); });
  }
  return objects_.integer(std::move(bits), low, high);
}

Object Integers::magnitude(Object a) {
  const Bit negative = isNegative(a);
  if (negative == kFalse) return a;
  return within(objects_.choose(negative, negate(a), a), kZero,
                greatest(highOf(a), num::negate(heap_, lowOf(a))));
}

/// Long division. Where `b` is 0 the results mean nothing.
std::pair<Object, Object> Integers::divideNaturals(Object a, Object b) {
  const Word dividend = objects_.wordOf(a);
  const Word divisor = objects_.wordOf(b);
  std::vector<Bit> quotient(dividend.bits.size(), kFalse);
  std::vector<Bit> rest(divisor.bits.size() + 1, kFalse);
  for (size_t position = quotient.size() - 1; position-- > 0;) {
    rest.pop_back();
    rest.insert(rest.begin(), dividend[position]);
    std::vector<Bit> reduced = rest;
    addInto(circuit_, reduced, kTrue, [&](size_t i) { return !divisor[i]; });
    quotient[position] = !reduced.back();
    for (size_t i = 0; i < rest.size(); ++i) {
      rest[i] = i + 2 < rest.size() ? circuit_.choose(quotient[position], reduced[i], rest[i]) : kFalse;
    }
  }
  return {objects_.integer(std::move(quotient), kZero,
                           num::floor(heap_, dividend.high, greatest(divisor.low, kOne))),
          objects_.integer(std::move(rest), kZero,
                           least(dividend.high, num::subtract(heap_, divisor.high, kOne)))};
}

Object Integers::divide(Object a, Object b, Rounding rounding, bool wantQuotient) {
  const Object byZero = wantQuotient ? Object(kZero) : a;
  if (b == kZero) return byZero;
  if (a.isConcrete() && b.isConcrete()) {
    const auto down = wantQuotient ? num::floor : num::mod;
    const auto towardZero = wantQuotient ? num::truncate : num::rem;
    return (rounding == Rounding::Down ? down : towardZero)(heap_, a.value(), b.value());
  }
  if (isPowerOfTwo(b) && (rounding == Rounding::Down || isNegative(a) == kFalse)) {
    if (!wantQuotient) return bitwise(Bitwise::And, a, subtract(b, kOne));
    return shiftByConstant(a, num::subtract(heap_, kOne, number(num::bitLength(b.value()))));
  }
  const Object size = magnitude(a);
  const auto [times, rest] = divideNaturals(size, magnitude(b));
  const Bit oppositeSigns = circuit_.differ(isNegative(a), isNegative(b));
  Object result = wantQuotient ? times : rest;
  result = objects_.choose(wantQuotient ? oppositeSigns : isNegative(a), negate(result), result);
  if (rounding == Rounding::Down && oppositeSigns != kFalse) {
    const Bit roundedUp = circuit_.both(oppositeSigns, !equal(rest, kZero));
    result = objects_.choose(roundedUp, wantQuotient ? subtract(result, kOne) : add(result, b), result);
    if (!wantQuotient) result = within(result, least(lowOf(b), kZero), greatest(highOf(b), kZero));
  }
  return objects_.choose(equal(b, kZero), byZero, result);
}

Bit Integers::less(Object a, Object b) {
  if (num::compare(highOf(a), lowOf(b)) < 0) return kTrue;
  if (num::compare(lowOf(a), highOf(b)) >= 0) return kFalse;
  const Word x = objects_.wordOf(a);
  const Word y = objects_.wordOf(b);
  const size_t sign = std::max(x.bits.size(), y.bits.size()) - 1;
  Bit result = kFalse;
  for (size_t i = 0; i <= sign; ++i) {
    result = circuit_.choose(circuit_.differ(x[i], y[i]), i == sign ? x[i] : y[i], result);
  }
  return result;
}

Bit Integers::equal(Object a, Object b) {
  if (num::compare(highOf(a), lowOf(b)) < 0 || num::compare(lowOf(a), highOf(b)) > 0) return kFalse;
  if (a == b || (a.isConcrete() && b.isConcrete())) return kTrue;
  const Word x = objects_.wordOf(a);
  const Word y = objects_.wordOf(b);
  Bit result = kTrue;
  for (size_t i = 0; i < std::max(x.bits.size(), y.bits.size()) && result != kFalse; ++i) {
    result = circuit_.both(result, !circuit_.differ(x[i], y[i]));
  }
  return result;
}

Object Integers::natural(Object a) {
  const Bit negative = isNegative(a);
  if (negative == kFalse) return a;
  return within(objects_.choose(negative, kZero, a), kZero, greatest(highOf(a), kZero));
}

Object Integers::bitwise(Bitwise operation, Object a, Object b) {
  if (a.isConcrete() && b.isConcrete()) {
    const auto concrete = operation == Bitwise::And  ? num::bitAnd
                          : operation == Bitwise::Or ? num::bitOr
                                                     : num::bitXor;
    return concrete(heap_, a.value(), b.value());
  }
  const Word x = objects_.wordOf(a);
  const Word y = objects_.wordOf(b);
  std::vector<Bit> bits(std::max(x.bits.size(), y.bits.size()));
  for (size_t i = 0; i < bits.size(); ++i) {
    bits[i] = operation == Bitwise::And  ? circuit_.both(x[i], y[i])
              : operation == Bitwise::Or ? circuit_.either(x[i], y[i])
                                         : circuit_.differ(x[i], y[i]);
  }
  // A mask that changes nothing keeps the operand's bounds.
  if (bits == resized(x, bits.size())) return a;
  if (bits == resized(y, bits.size())) return b;
  return objects_.integer(std::move(bits));
}

Object Integers::complement(Object a) {
  if (a.isConcrete()) return num::bitNot(heap_, a.value());
  const Word x = objects_.wordOf(a);
  std::vector<Bit> bits;
  for (Bit bit : x.bits) bits.push_back(!bit);
  return objects_.integer(std::move(bits), num::bitNot(heap_, x.high), num::bitNot(heap_, x.low));
}

Object Integers::shiftByConstant(Object a, Value count) {
  if (a.isConcrete()) return num::shift(heap_, a.value(), count);
  if (count == kZero) return a;
  const Word x = objects_.wordOf(a);
  // Further right changes nothing more, and further left is too wide already.
  count = least(greatest(count, num::negate(heap_, number(x.bits.size()))), number(Objects::kMaxWidth + 1));
  const Value low = num::shift(heap_, x.low, count);
  const Value high = num::shift(heap_, x.high, count);
  std::vector<Bit> bits(Objects::widthOf(low, high));
  for (size_t i = 0; i < bits.size(); ++i) {
    const int64_t from = static_cast<int64_t>(i) - count.asFixnum();
    bits[i] = from < 0 ? kFalse : x[from];
  }
  return objects_.integer(std::move(bits), low, high);
}

/// A barrel shifter.
Object Integers::shiftByNatural(Object a, Object count, bool left) {
  constexpr Value kModestShift = Value::fixnum(256);
  if (left && num::compare(highOf(count), kModestShift) > 0) count = paths_.tighten(count);
  const Word amount = objects_.wordOf(count);
  for (size_t i = 0; i + 1 < amount.bits.size(); ++i) {
    if (amount[i] == kFalse) continue;
    const Value distance = num::shift(heap_, Value::fixnum(left ? 1 : -1), number(std::min<size_t>(i, 40)));
    a = objects_.choose(amount[i], shiftByConstant(a, distance), a);
  }
  return a;
}

Object Integers::shift(Object a, Object count) {
  if (count.isConcrete()) return shiftByConstant(a, count.value());
  return paths_.branch(
      isNegative(count), [&] { return shiftByNatural(a, natural(negate(count)), false); },
      [&] { return shiftByNatural(a, natural(count), true); });
}

Bit Integers::bitAt(Object naturalIndex, Object a) {
  if (!naturalIndex.isConcrete()) return bitAt(kZero, shiftByNatural(a, naturalIndex, false));
  if (a.isConcrete()) return kFalse.flippedIf(num::bit(naturalIndex.value(), a.value()));
  return objects_.wordOf(a)[least(naturalIndex.value(), number(Objects::kMaxWidth)).asFixnum()];
}

Object Integers::countOnes(std::span<const Bit> bits) {
  if (bits.size() == 1) return objects_.integer({bits[0], kFalse});
  const Object lower = countOnes(bits.first(bits.size() / 2));
  return add(lower, countOnes(bits.subspan(bits.size() / 2)));
}

Object Integers::bitCount(Object a) {
  if (a.isConcrete()) return number(num::bitCount(a.value()));
  const Word x = objects_.wordOf(a);
  std::vector<Bit> significant;
  for (size_t i = 0; i + 1 < x.bits.size(); ++i) significant.push_back(circuit_.differ(x[i], x.sign()));
  return significant.empty() ? kZero : countOnes(significant);
}

Object Integers::bitLength(Object a) {
  if (a.isConcrete()) return number(num::bitLength(a.value()));
  const Word x = objects_.wordOf(a);
  Object length = kZero;
  for (size_t i = 0; i + 1 < x.bits.size(); ++i) {
    length = objects_.choose(circuit_.differ(x[i], x.sign()), number(i + 1), length);
  }
  return length;
}

}  // namespace lockstep::core::symbolic
