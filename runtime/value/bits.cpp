// Integers as infinite two's-complement bit strings.

#include <algorithm>
#include <bit>

#include "value/bignum.h"

namespace lockstep::core::num {
namespace {

/// A natural number as a bit position; all beyond the longest integer are alike.
uint64_t asPosition(Value natural) {
  return natural.isFixnum() ? std::min(static_cast<uint64_t>(natural.asFixnum()), kMostBits + 1)
                            : kMostBits + 1;
}

/// The bits that differ from the sign.
uint64_t significantBits(Value fixnum) {
  const int64_t n = fixnum.asFixnum();
  return static_cast<uint64_t>(n < 0 ? ~n : n);
}

/// Whether the magnitude is a power of two.
bool isSingleBit(mpz_srcptr number) { return mpz_scan1(number, 0) + 1 == mpz_sizeinbase(number, 2); }

Value shiftRight(Heap& heap, Value a, uint64_t count) {
  if (const auto n = toInt128(a)) return fromInt128(heap, *n >> std::min<uint64_t>(count, 127));
  const View view(a);
  reserveBits(view.bits() - std::min(count, view.bits()));
  Scratch result;
  mpz_fdiv_q_2exp(result, view, count);
  return fromMpz(heap, result);
}

Value shiftLeft(Heap& heap, Value a, uint64_t count) {
  if (a == Value::fixnum(0)) return a;
  if (__int128 n = 0; count < 64 && asOneLimb(a, n)) return fromInt128(heap, n << count);
  const View view(a);
  if (mpz_sizeinbase(view, 2) + count > kMostBits) throwTooLarge();
  reserveBits(view.bits() + count);
  Scratch result;
  mpz_mul_2exp(result, view, count);
  return fromMpz(heap, result);
}

}  // namespace

Value bitAnd(Heap& heap, Value a, Value b) {
  if (a.isFixnum() && b.isFixnum()) return Value::fromBits(a.bits() & b.bits());
  // A mask of one word makes the size of the other operand irrelevant.
  if (toUint64(a) || toUint64(b)) return fromUint64(heap, lowWord(a) & lowWord(b));
  return applyGmp(heap, mpz_and, a, b);
}

Value bitOr(Heap& heap, Value a, Value b) {
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) return fromInt128(heap, x | y);
  return applyGmp(heap, mpz_ior, a, b);
}

Value bitXor(Heap& heap, Value a, Value b) {
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) return fromInt128(heap, x ^ y);
  return applyGmp(heap, mpz_xor, a, b);
}

Value bitNot(Heap& heap, Value a) { return integers::subtract(heap, Value::fixnum(-1), a); }

Value shift(Heap& heap, Value a, Value count) {
  return sign(count) < 0 ? shiftRight(heap, a, asPosition(negate(heap, count)))
                         : shiftLeft(heap, a, asPosition(count));
}

bool bit(Value naturalIndex, Value a) {
  const uint64_t index = asPosition(naturalIndex);
  if (a.isFixnum()) return (a.asFixnum() >> std::min<uint64_t>(index, 63) & 1) != 0;
  return mpz_tstbit(View(a), index) != 0;
}

uint64_t bitCount(Value a) {
  if (a.isFixnum()) return static_cast<uint64_t>(std::popcount(significantBits(a)));
  const View view(a);
  const uint64_t ones = mpn_popcount(mpz_limbs_read(view), static_cast<mp_size_t>(mpz_size(view)));
  // The zeros of -n are the ones of n - 1.
  return sign(a) > 0 ? ones : ones - 1 + mpz_scan1(view, 0);
}

uint64_t bitLength(Value a) {
  if (a.isFixnum()) return static_cast<uint64_t>(std::bit_width(significantBits(a)));
  const View view(a);
  return mpz_sizeinbase(view, 2) - (sign(a) < 0 && isSingleBit(view) ? 1 : 0);
}

}  // namespace lockstep::core::num
