// The numeric tower: picks integer, rational or complex arithmetic by the kinds of the operands.

#include "value/bignum.h"

namespace lockstep::core::num {
namespace {

constexpr Value kZero = Value::fixnum(0);
constexpr Value kOne = Value::fixnum(1);
constexpr Value kMinusOne = Value::fixnum(-1);

bool bothIntegers(Value a, Value b) { return a.isInteger() && b.isInteger(); }
bool bothRationals(Value a, Value b) { return a.isRational() && b.isRational(); }

Value magnitude(Heap& heap, Value a) { return sign(a) < 0 ? negate(heap, a) : a; }

Value quotient(Heap& heap, Value a, Value b, Rounding rounding) {
  if (bothIntegers(a, b)) return integers::quotient(heap, a, b, rounding);
  return integers::quotient(heap, integers::multiply(heap, numerator(a), denominator(b)),
                            integers::multiply(heap, denominator(a), numerator(b)), rounding);
}

Value remainder(Heap& heap, Value a, Value b, Rounding rounding) {
  if (bothIntegers(a, b)) return integers::remainder(heap, a, b, rounding);
  return subtract(heap, a, multiply(heap, b, quotient(heap, a, b, rounding)));
}

/// Whether `a` is 1, -1, i or -i: the only bases whose powers do not grow.
bool isUnit(Value a) {
  const Value part = realPart(a) == kZero ? imaginaryPart(a) : a;
  return part == kOne || part == kMinusOne;
}

Value complexPower(Heap& heap, Value base, uint64_t exponent) {
  Value result = kOne;
  for (;; base = multiply(heap, base, base)) {
    if ((exponent & 1) != 0) result = multiply(heap, result, base);
    if ((exponent >>= 1) == 0) return result;
  }
}

}  // namespace

int sign(Value a) {
  const Value top = numerator(a);
  const int64_t n = top.isFixnum() ? top.asFixnum() : top.cell()->size();
  return (n > 0 ? 1 : 0) - (n < 0 ? 1 : 0);
}

Value numerator(Value a) { return a.isInteger() ? a : car(partsOf(a)); }
Value denominator(Value a) { return a.isInteger() ? kOne : cdr(partsOf(a)); }
Value realPart(Value a) { return a.isRational() ? a : car(partsOf(a)); }
Value imaginaryPart(Value a) { return a.isRational() ? kZero : cdr(partsOf(a)); }

Value complex(Heap& heap, Value real, Value imaginary) {
  return imaginary == kZero ? real : boxOfParts(heap, BoxKind::Complex, real, imaginary);
}

Value add(Heap& heap, Value a, Value b) {
  if (bothIntegers(a, b)) return integers::add(heap, a, b);
  if (bothRationals(a, b)) return rationals::add(heap, a, b);
  return complex(heap, add(heap, realPart(a), realPart(b)), add(heap, imaginaryPart(a), imaginaryPart(b)));
}

Value subtract(Heap& heap, Value a, Value b) {
  if (bothIntegers(a, b)) return integers::subtract(heap, a, b);
  if (bothRationals(a, b)) return rationals::subtract(heap, a, b);
  return add(heap, a, complex(heap, negate(heap, realPart(b)), negate(heap, imaginaryPart(b))));
}

Value multiply(Heap& heap, Value a, Value b) {
  if (bothIntegers(a, b)) return integers::multiply(heap, a, b);
  if (bothRationals(a, b)) return rationals::multiply(heap, a, b);
  const Value real = subtract(heap, multiply(heap, realPart(a), realPart(b)),
                              multiply(heap, imaginaryPart(a), imaginaryPart(b)));
  const Value imaginary =
      add(heap, multiply(heap, realPart(a), imaginaryPart(b)), multiply(heap, imaginaryPart(a), realPart(b)));
  return complex(heap, real, imaginary);
}

Value negate(Heap& heap, Value a) { return subtract(heap, kZero, a); }

Value reciprocal(Heap& heap, Value nonzero) {
  if (nonzero.isRational()) return rationals::divide(heap, kOne, nonzero);
  const Value conjugate = complex(heap, realPart(nonzero), negate(heap, imaginaryPart(nonzero)));
  return multiply(heap, conjugate, reciprocal(heap, multiply(heap, nonzero, conjugate)));
}

Value power(Heap& heap, Value base, Value integerExponent) {
  if (integerExponent == kZero) return kOne;
  if (base == kZero) return kZero;
  if (isUnit(base)) return complexPower(heap, base, lowWord(integerExponent) % 4);
  if (sign(integerExponent) < 0) return power(heap, reciprocal(heap, base), negate(heap, integerExponent));

  const std::optional<uint64_t> exponent = toUint64(integerExponent);
  if (!exponent || *exponent > 2 * kMostBits) throwTooLarge();
  if (!base.isRational()) return complexPower(heap, base, *exponent);
  const Value top = integers::power(heap, numerator(base), *exponent);
  if (base.isInteger()) return top;
  return boxOfParts(heap, BoxKind::Ratio, top, integers::power(heap, denominator(base), *exponent));
}

int compare(Value a, Value b) {
  if (bothIntegers(a, b)) return integers::compare(a, b);
  if (bothRationals(a, b)) return rationals::compare(a, b);
  const int order = compare(realPart(a), realPart(b));
  return order != 0 ? order : compare(imaginaryPart(a), imaginaryPart(b));
}

Value floor(Heap& heap, Value a, Value b) { return quotient(heap, a, b, Rounding::Down); }
Value ceiling(Heap& heap, Value a, Value b) { return quotient(heap, a, b, Rounding::Up); }
Value truncate(Heap& heap, Value a, Value b) { return quotient(heap, a, b, Rounding::TowardZero); }
Value mod(Heap& heap, Value a, Value b) { return remainder(heap, a, b, Rounding::Down); }
Value rem(Heap& heap, Value a, Value b) { return remainder(heap, a, b, Rounding::TowardZero); }

Value round(Heap& heap, Value a, Value b) {
  const Value below = floor(heap, a, b);
  const Value excess = magnitude(heap, mod(heap, a, b));
  const int order = compare(add(heap, excess, excess), magnitude(heap, b));
  return order > 0 || (order == 0 && bit(kZero, below)) ? add(heap, below, kOne) : below;
}

}  // namespace lockstep::core::num
