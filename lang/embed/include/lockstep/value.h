#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lockstep/error.h"

namespace lockstep {

class Session;

namespace detail {

struct Access;

/// The shared part of a handle. The count is not atomic: a Session and its handles are used by one thread
/// at a time.
struct Counted {
  size_t references = 0;
};
LOCKSTEP_API void release(Counted* counted) noexcept;

/// One reference to a Counted, or none.
class Handle {
 public:
  Handle() = default;
  explicit Handle(Counted* counted) : counted_(counted) {
    if (counted_) ++counted_->references;
  }
  Handle(const Handle& other) : Handle(other.counted_) {}
  Handle(Handle&& other) noexcept : counted_(std::exchange(other.counted_, nullptr)) {}
  Handle& operator=(Handle other) noexcept {
    std::swap(counted_, other.counted_);
    return *this;
  }
  ~Handle() {
    if (counted_ && --counted_->references == 0) release(counted_);
  }
  Counted* get() const { return counted_; }

 private:
  Counted* counted_ = nullptr;
};

}  // namespace detail

/// How a C++ type becomes a Value and back. convert.h has the standard types; specialize it for your own:
///   static Value toLisp(Session&, const T&);
///   static T fromLisp(const Value&);
template <class T>
struct Converter;

/// An immutable Lisp value, made by Session::value or returned by a call. It stays valid across garbage
/// collections, and is cheap to copy. Reading it as what it is not, or after its Session is gone, throws a
/// `runtime` Error.
class LOCKSTEP_API Value {
 public:
  enum class Type : uint8_t { Integer, Ratio, Complex, Character, String, Symbol, Cons };

  /// NIL.
  Value() = default;
  Value(const Value&) = default;
  Value& operator=(const Value&) = default;
  // What is moved from becomes NIL, since nothing keeps its bits valid any more.
  Value(Value&& other) noexcept
      : bits_(std::exchange(other.bits_, kNilBits)), anchor_(std::move(other.anchor_)) {}
  Value& operator=(Value&& other) noexcept {
    bits_ = std::exchange(other.bits_, kNilBits);
    anchor_ = std::move(other.anchor_);
    return *this;
  }

  // These belong to no Session and never allocate.
  static Value boolean(bool truth) { return Value(truth ? kTrueBits : kNilBits); }
  static Value character(char code);
  static constexpr bool isSmall(int64_t n) { return n >= -kSmallLimit && n < kSmallLimit; }
  /// `n` must satisfy `isSmall`. Session::value takes any integer.
  static Value small(int64_t n) { return Value(static_cast<uint64_t>(n) << 1); }

  Type type() const;
  bool isNil() const { return bits_ == kNilBits; }
  bool isCons() const { return type() == Type::Cons; }
  /// Lisp's truth: anything but NIL.
  explicit operator bool() const { return !isNil(); }

  /// Converts to an integer type (if it fits), bool, char, std::string, Symbol, or a vector, pair, tuple or
  /// optional of those.
  template <class T>
  T as() const {
    return Converter<T>::fromLisp(*this);
  }

  /// Both give NIL for an atom, as in the logic.
  Value car() const;
  Value cdr() const;
  /// The elements of a true list.
  std::vector<Value> elements() const;

  /// As ACL2 prints it, on one line.
  std::string print() const;
  /// Laid out as code on lines of `width` columns.
  std::string pretty(size_t width = 80) const;

  /// Lisp's EQUAL. Values of two Sessions are equal only if they belong to neither.
  bool operator==(const Value& other) const;

  // What `as` is built from.
  int64_t toSigned(int64_t lowest, int64_t highest) const {
    const int64_t n = static_cast<int64_t>(bits_) >> 1;
    return bits_ % 2 == 0 && n >= lowest && n <= highest ? n : toLargeSigned(lowest, highest);
  }
  uint64_t toUnsigned(uint64_t highest) const {
    const int64_t n = static_cast<int64_t>(bits_) >> 1;
    return bits_ % 2 == 0 && n >= 0 && bits_ / 2 <= highest ? bits_ / 2 : toLargeUnsigned(highest);
  }
  char toCharacter() const;
  /// The bytes of a string, valid while this Value is.
  std::string_view text() const;
  std::string_view symbolName() const;
  std::string_view symbolPackage() const;

 private:
  friend struct detail::Access;
  friend class Stobj;
  static constexpr uint64_t kNilBits = 5;
  static constexpr uint64_t kTrueBits = 21;
  static constexpr int64_t kSmallLimit = int64_t{1} << 62;

  explicit Value(uint64_t bits, detail::Handle anchor = {}) : bits_(bits), anchor_(std::move(anchor)) {}
  int64_t toLargeSigned(int64_t lowest, int64_t highest) const;
  uint64_t toLargeUnsigned(uint64_t highest) const;

  /// An even word is twice a small integer.
  uint64_t bits_ = kNilBits;
  detail::Handle anchor_;
};

/// A symbol by its exact name: `Symbol{"HALT"}`, `Symbol{"READ", "KEYWORD"}`.
struct Symbol {
  std::string name;
  std::string package = "ACL2";

  bool operator==(const Symbol&) const = default;
};

}  // namespace lockstep
