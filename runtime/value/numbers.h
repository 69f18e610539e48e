#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "value/heap.h"

/// Exact arithmetic. Arguments must be of the kind each name implies; a result past the size limit is a
/// `limit` error, raised before any memory is asked for.
namespace lockstep::core::num {

Value fromInt64(Heap& heap, int64_t n);
Value fromUint64(Heap& heap, uint64_t n);
Value fromInt128(Heap& heap, __int128 n);
/// Empty unless `x` is an integer that fits.
std::optional<int64_t> toInt64(Value x);
std::optional<uint64_t> toUint64(Value x);
std::optional<__int128> toInt128(Value x);
/// An integer modulo 2^64.
uint64_t lowWord(Value integer);

/// An optionally signed integer or ratio; absent if `text` is neither, or divides by zero.
Value parse(Heap& heap, std::string_view text, int radix = 10);
/// A rational, with upper-case digits.
std::string toString(Value rational, int radix = 10);

// Any numbers, complex ones included. `compare` orders those by real part, then imaginary part.
Value add(Heap& heap, Value a, Value b);
Value subtract(Heap& heap, Value a, Value b);
Value multiply(Heap& heap, Value a, Value b);
Value negate(Heap& heap, Value a);
Value reciprocal(Heap& heap, Value nonzero);
Value power(Heap& heap, Value base, Value integerExponent);
int compare(Value a, Value b);
Value complex(Heap& heap, Value real, Value imaginary);
Value realPart(Value a);
Value imaginaryPart(Value a);

// Rationals; the divisor is not zero.
int sign(Value a);
Value numerator(Value a);
Value denominator(Value a);
Value floor(Heap& heap, Value a, Value b);
Value ceiling(Heap& heap, Value a, Value b);
Value truncate(Heap& heap, Value a, Value b);
Value round(Heap& heap, Value a, Value b);
Value mod(Heap& heap, Value a, Value b);
Value rem(Heap& heap, Value a, Value b);

// Integers, in two's complement.
Value bitAnd(Heap& heap, Value a, Value b);
Value bitOr(Heap& heap, Value a, Value b);
Value bitXor(Heap& heap, Value a, Value b);
Value bitNot(Heap& heap, Value a);
/// Left for a positive count.
Value shift(Heap& heap, Value a, Value count);
bool bit(Value naturalIndex, Value a);
uint64_t bitCount(Value a);
uint64_t bitLength(Value a);

}  // namespace lockstep::core::num
