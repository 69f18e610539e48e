#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace lockstep::core {

struct Cell;

/// One tagged word. An even word is a 63-bit integer; otherwise the low four bits say what it is.
/// Numbers are normal: an integer that fits is a fixnum, so equal immediates have equal bits.
class Value {
 public:
  static constexpr uint64_t kTagMask = 15;
  static constexpr uint64_t kConsTag = 1;
  static constexpr uint64_t kBoxTag = 3;
  static constexpr uint64_t kSymbolTag = 5;
  static constexpr uint64_t kCharacterTag = 7;
  static constexpr uint64_t kStobjTag = 9;
  static constexpr uint64_t kAbsentTag = 13;
  /// Starts a box's cell. No value has it, so a cell says by itself whether it is a cons.
  static constexpr uint64_t kHeaderTag = 15;
  static constexpr int64_t kMaxFixnum = (int64_t{1} << 62) - 1;
  static constexpr int64_t kMinFixnum = -(int64_t{1} << 62);

  /// NIL.
  constexpr Value() = default;

  static constexpr Value fromBits(uint64_t bits) { return Value(bits); }
  static constexpr bool fitsFixnum(int64_t n) { return n >= kMinFixnum && n <= kMaxFixnum; }
  static constexpr Value fixnum(int64_t n) { return Value(static_cast<uint64_t>(n) << 1); }
  static constexpr Value character(uint8_t code) { return Value(uint64_t{code} << 4 | kCharacterTag); }
  static constexpr Value symbol(uint32_t index) { return Value(uint64_t{index} << 4 | kSymbolTag); }
  static constexpr Value boolean(bool truth) { return symbol(truth ? 1 : 0); }
  /// Not a Lisp value: marks an empty slot, or a native called outside its domain.
  static constexpr Value absent() { return Value(kAbsentTag); }
  /// A live stobj, which is 16-byte aligned. It never occurs inside another value.
  static Value stobj(void* instance) { return Value(reinterpret_cast<uint64_t>(instance) | kStobjTag); }

  constexpr uint64_t bits() const { return bits_; }
  constexpr bool isNil() const { return bits_ == kSymbolTag; }
  constexpr bool isTrue() const { return !isNil(); }
  constexpr bool isFixnum() const { return (bits_ & 1) == 0; }
  constexpr bool isCons() const { return (bits_ & kTagMask) == kConsTag; }
  constexpr bool isBox() const { return (bits_ & kTagMask) == kBoxTag; }
  constexpr bool isOnHeap() const { return (bits_ & (kTagMask & ~uint64_t{2})) == kConsTag; }
  constexpr bool isSymbol() const { return (bits_ & kTagMask) == kSymbolTag; }
  constexpr bool isCharacter() const { return (bits_ & kTagMask) == kCharacterTag; }
  constexpr bool isStobj() const { return (bits_ & kTagMask) == kStobjTag; }
  constexpr bool isAbsent() const { return bits_ == kAbsentTag; }
  bool isString() const;
  bool isBignum() const;
  bool isInteger() const { return isFixnum() || isBignum(); }
  bool isRational() const;
  bool isNumber() const { return isFixnum() || (isBox() && !isString()); }

  constexpr int64_t asFixnum() const { return static_cast<int64_t>(bits_) >> 1; }
  constexpr uint8_t asCharacter() const { return static_cast<uint8_t>(bits_ >> 4); }
  constexpr uint32_t symbolIndex() const { return static_cast<uint32_t>(bits_ >> 4); }
  void* asStobj() const { return reinterpret_cast<void*>(bits_ - kStobjTag); }
  Cell* cell() const { return reinterpret_cast<Cell*>(bits_ & ~kTagMask); }

  /// Identity, Lisp's EQ. For structure use `equal`.
  friend constexpr bool operator==(Value, Value) = default;

 private:
  constexpr explicit Value(uint64_t bits) : bits_(bits) {}
  uint64_t bits_ = kSymbolTag;
};

inline constexpr Value kNil = Value::symbol(0);
inline constexpr Value kT = Value::symbol(1);

enum class BoxKind : uint8_t { Bignum, Ratio, Complex, String };

/// Every heap object is one cell. A cons holds two values. A box holds a header (tag, kind in bits 4 to 7,
/// a signed size in the high half) and a payload:
///   Bignum           size is GMP's signed limb count; the limb itself if there is one, else a pointer
///   Ratio, Complex   a cons of the two parts
///   String           size is the length; a pointer to the bytes
struct alignas(16) Cell {
  uint64_t first;
  uint64_t second;

  static constexpr uint64_t header(BoxKind kind, int32_t size) {
    return uint64_t{static_cast<uint32_t>(size)} << 32 | static_cast<uint64_t>(kind) << 4 | Value::kHeaderTag;
  }
  BoxKind kind() const { return static_cast<BoxKind>(first >> 4 & 15); }
  int32_t size() const { return static_cast<int32_t>(first >> 32); }
};

inline bool Value::isString() const { return isBox() && cell()->kind() == BoxKind::String; }
inline bool Value::isBignum() const { return isBox() && cell()->kind() == BoxKind::Bignum; }
inline bool Value::isRational() const { return isFixnum() || (isBox() && cell()->kind() <= BoxKind::Ratio); }

/// Total, as in the logic: NIL for an atom.
inline Value car(Value x) { return x.isCons() ? Value::fromBits(x.cell()->first) : kNil; }
inline Value cdr(Value x) { return x.isCons() ? Value::fromBits(x.cell()->second) : kNil; }

/// The cons that holds the two parts of a ratio or a complex number.
inline Value partsOf(Value box) { return Value::fromBits(box.cell()->second); }

/// Lisp's EQUAL, and a hash that agrees with it. Neither recurses on the C stack, and the hash needs no
/// memory.
bool equal(Value a, Value b);
size_t structuralHash(Value x);

}  // namespace lockstep::core

template <>
struct std::hash<lockstep::core::Value> {
  size_t operator()(lockstep::core::Value x) const noexcept { return x.bits() ^ x.bits() >> 4; }
};
