// Integers: machine arithmetic where operands are small, and GMP on views of our own limbs otherwise.

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "value/bignum.h"
#include "value/error.h"
#include "value/system_memory.h"

namespace lockstep::core::num {
namespace {

using Uint128 = unsigned __int128;

/// Below this size, asking for the memory first would slow arithmetic, and only `ulimit` could refuse it.
constexpr uint64_t kTrivialBits = uint64_t{1} << 15;
/// GMP's multiplication, division and conversion use up to about ten times the size of their operands.
constexpr uint64_t kWorkspaceFactor = 12;

Value fromLimbs(Heap& heap, std::span<const mp_limb_t> limbs, bool negative) {
  while (!limbs.empty() && limbs.back() == 0) limbs = limbs.first(limbs.size() - 1);
  if (limbs.empty()) return Value::fixnum(0);
  if (limbs.size() > kMostBits / 64) throwTooLarge();
  const int32_t size = static_cast<int32_t>(limbs.size()) * (negative ? -1 : 1);
  if (limbs.size() > 1) {
    const Value box = heap.boxWithPayload(BoxKind::Bignum, size, limbs.size_bytes());
    std::ranges::copy(limbs, reinterpret_cast<mp_limb_t*>(box.cell()->second));
    return box;
  }
  if (limbs[0] <= uint64_t{Value::kMaxFixnum} + (negative ? 1 : 0)) {
    return Value::fixnum(static_cast<int64_t>(limbs[0]) * size);
  }
  Cell* box = heap.allocate();
  *box = {Cell::header(BoxKind::Bignum, size), limbs[0]};
  return Value::fromBits(reinterpret_cast<uint64_t>(box) | Value::kBoxTag);
}

Value fromMagnitude(Heap& heap, Uint128 magnitude, bool negative) {
  const mp_limb_t limbs[] = {static_cast<mp_limb_t>(magnitude), static_cast<mp_limb_t>(magnitude >> 64)};
  return fromLimbs(heap, limbs, negative);
}

Uint128 magnitudeOf(__int128 n) { return n < 0 ? -static_cast<Uint128>(n) : static_cast<Uint128>(n); }

template <typename Word>
std::optional<Word> toWord(Value x) {
  __int128 n = 0;
  if (!x.isInteger() || !asOneLimb(x, n)) return std::nullopt;
  if (n < std::numeric_limits<Word>::min() || n > std::numeric_limits<Word>::max()) return std::nullopt;
  return static_cast<Word>(n);
}

template <typename Word>
Word roundedQuotient(Word a, Word b, Rounding rounding) {
  const Word quotient = a / b;
  if (rounding == Rounding::TowardZero || quotient * b == a) return quotient;
  const bool negative = (a < 0) != (b < 0);
  return rounding == Rounding::Down ? quotient - (negative ? 1 : 0) : quotient + (negative ? 0 : 1);
}

}  // namespace

void throwTooLarge() {
  throw Error(ErrorKind::Limit,
              "the number is too large: an integer may have " + std::to_string(kMostBits) + " bits");
}

void reserveBits(uint64_t bits) {
  static const bool capped = addressSpaceLimit() != SIZE_MAX;
  if (bits < kTrivialBits && !capped) return;
  if (canAllocate(std::max(bits, kTrivialBits) / 8 * kWorkspaceFactor)) return;
  throw Error(ErrorKind::Limit, "out of memory for arithmetic on " + std::to_string(bits) + " bits");
}

Value fromMpz(Heap& heap, mpz_srcptr number) {
  return fromLimbs(heap, {mpz_limbs_read(number), mpz_size(number)}, mpz_sgn(number) < 0);
}

Value applyGmp(Heap& heap, void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Value a, Value b) {
  const View left(a);
  const View right(b);
  reserveBits(left.bits() + right.bits());
  Scratch result;
  operation(result, left, right);
  return fromMpz(heap, result);
}

Value fromInt64(Heap& heap, int64_t n) { return fromInt128(heap, n); }
Value fromUint64(Heap& heap, uint64_t n) { return fromInt128(heap, n); }

Value fromInt128(Heap& heap, __int128 n) {
  if (n >= Value::kMinFixnum && n <= Value::kMaxFixnum) return Value::fixnum(static_cast<int64_t>(n));
  return fromMagnitude(heap, magnitudeOf(n), n < 0);
}

std::optional<int64_t> toInt64(Value x) { return toWord<int64_t>(x); }
std::optional<uint64_t> toUint64(Value x) { return toWord<uint64_t>(x); }

std::optional<__int128> toInt128(Value x) {
  if (!x.isInteger()) return std::nullopt;
  if (__int128 n = 0; asOneLimb(x, n)) return n;
  const int32_t size = x.cell()->size();
  if (std::abs(size) > 2) return std::nullopt;
  const auto* limbs = reinterpret_cast<const mp_limb_t*>(x.cell()->second);
  const Uint128 magnitude = Uint128{limbs[1]} << 64 | limbs[0];
  const auto n = static_cast<__int128>(size < 0 ? -magnitude : magnitude);
  if ((n < 0) != (size < 0)) return std::nullopt;
  return n;
}

uint64_t lowWord(Value integer) {
  if (__int128 n = 0; asOneLimb(integer, n)) return static_cast<uint64_t>(n);
  const uint64_t limb = *reinterpret_cast<const mp_limb_t*>(integer.cell()->second);
  return integer.cell()->size() < 0 ? -limb : limb;
}

namespace integers {

Value add(Heap& heap, Value a, Value b) {
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) return fromInt128(heap, x + y);
  return applyGmp(heap, mpz_add, a, b);
}

Value subtract(Heap& heap, Value a, Value b) {
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) return fromInt128(heap, x - y);
  return applyGmp(heap, mpz_sub, a, b);
}

Value multiply(Heap& heap, Value a, Value b) {
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) {
    return fromMagnitude(heap, magnitudeOf(x) * magnitudeOf(y), (x < 0) != (y < 0));
  }
  // Each count may be almost a limb too high.
  if (View(a).bits() + View(b).bits() > kMostBits + 128) throwTooLarge();
  return applyGmp(heap, mpz_mul, a, b);
}

Value quotient(Heap& heap, Value a, Value b, Rounding rounding) {
  if (a.isFixnum() && b.isFixnum())
    return fromInt64(heap, roundedQuotient(a.asFixnum(), b.asFixnum(), rounding));
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) {
    return fromInt128(heap, roundedQuotient(x, y, rounding));
  }
  if (rounding == Rounding::TowardZero) return applyGmp(heap, mpz_tdiv_q, a, b);
  return applyGmp(heap, rounding == Rounding::Down ? mpz_fdiv_q : mpz_cdiv_q, a, b);
}

Value remainder(Heap& heap, Value a, Value b, Rounding rounding) {
  if (a.isFixnum() && b.isFixnum()) {
    return Value::fixnum(a.asFixnum() - b.asFixnum() * roundedQuotient(a.asFixnum(), b.asFixnum(), rounding));
  }
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) {
    return fromInt128(heap, x - y * roundedQuotient(x, y, rounding));
  }
  return applyGmp(heap, rounding == Rounding::Down ? mpz_fdiv_r : mpz_tdiv_r, a, b);
}

Value power(Heap& heap, Value base, uint64_t exponent) {
  if (exponent > kMostBits) throwTooLarge();
  if (base == Value::fixnum(2)) return shift(heap, Value::fixnum(1), fromUint64(heap, exponent));
  const View view(base);
  long scale = 0;
  const double fraction = std::abs(mpz_get_d_2exp(&scale, view));
  const double bits = static_cast<double>(exponent) * (static_cast<double>(scale) + __builtin_log2(fraction));
  if (bits > kMostBits + 1) throwTooLarge();
  reserveBits(static_cast<uint64_t>(bits));
  Scratch result;
  mpz_pow_ui(result, view, exponent);
  return fromMpz(heap, result);
}

int compare(Value a, Value b) {
  if (__int128 x = 0, y = 0; asOneLimb(a, x) && asOneLimb(b, y)) return (x > y ? 1 : 0) - (x < y ? 1 : 0);
  return std::clamp(mpz_cmp(View(a), View(b)), -1, 1);
}

}  // namespace integers
}  // namespace lockstep::core::num
