#pragma once

// What the files behind numbers.h share. Nothing outside this layer includes it.

#include <gmp.h>

#include "value/numbers.h"

namespace lockstep::core::num {

static_assert(GMP_LIMB_BITS == 64 && GMP_NAIL_BITS == 0);

inline constexpr uint64_t kMostBits = uint64_t{1} << 27;

[[noreturn]] void throwTooLarge();

/// Precedes each call of GMP, which aborts if it cannot allocate: throws a `limit` error unless there is
/// memory to work on numbers of this size.
void reserveBits(uint64_t bits);

/// An integer as a read-only GMP operand, without a copy.
class View {
 public:
  explicit View(Value integer) {
    if (integer.isFixnum()) {
      const int64_t n = integer.asFixnum();
      limb_ = static_cast<mp_limb_t>(n < 0 ? -n : n);
      view_ = {0, n < 0 ? -1 : (n > 0 ? 1 : 0), &limb_};
    } else {
      const Cell& box = *integer.cell();
      limb_ = box.second;
      view_ = {0, box.size(), std::abs(box.size()) == 1 ? &limb_ : reinterpret_cast<mp_limb_t*>(box.second)};
    }
  }
  View(const View&) = delete;
  View& operator=(const View&) = delete;

  operator mpz_srcptr() const { return &view_; }
  /// The bits of the magnitude, rounded up to whole limbs.
  uint64_t bits() const { return 64 * uint64_t{mpz_size(&view_)}; }

 private:
  mp_limb_t limb_;
  __mpz_struct view_;
};

/// A result for GMP to write.
class Scratch {
 public:
  Scratch() { mpz_init(&number_); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { mpz_clear(&number_); }

  operator mpz_ptr() { return &number_; }

 private:
  __mpz_struct number_;
};

Value fromMpz(Heap& heap, mpz_srcptr number);

/// `operation` of two integers, for one whose result is no longer than the two together.
Value applyGmp(Heap& heap, void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Value a, Value b);

/// Sets `n` if `integer` has at most one limb.
inline bool asOneLimb(Value integer, __int128& n) {
  if (integer.isFixnum()) {
    n = integer.asFixnum();
    return true;
  }
  const Cell& box = *integer.cell();
  n = box.size() < 0 ? -static_cast<__int128>(box.second) : static_cast<__int128>(box.second);
  return std::abs(box.size()) == 1;
}

/// A ratio or complex number, whose parts are already in normal form.
inline Value boxOfParts(Heap& heap, BoxKind kind, Value first, Value second) {
  const Value parts = heap.cons(first, second);
  Cell* box = heap.allocate();
  *box = {Cell::header(kind, 0), parts.bits()};
  return Value::fromBits(reinterpret_cast<uint64_t>(box) | Value::kBoxTag);
}

enum class Rounding : uint8_t { Down, Up, TowardZero };

namespace integers {
Value add(Heap& heap, Value a, Value b);
Value subtract(Heap& heap, Value a, Value b);
Value multiply(Heap& heap, Value a, Value b);
Value quotient(Heap& heap, Value a, Value b, Rounding rounding);
/// For rounding down or toward zero.
Value remainder(Heap& heap, Value a, Value b, Rounding rounding);
Value power(Heap& heap, Value base, uint64_t exponent);
int compare(Value a, Value b);
}  // namespace integers

namespace rationals {
Value add(Heap& heap, Value a, Value b);
Value subtract(Heap& heap, Value a, Value b);
Value multiply(Heap& heap, Value a, Value b);
Value divide(Heap& heap, Value a, Value b);
int compare(Value a, Value b);
}  // namespace rationals

}  // namespace lockstep::core::num
