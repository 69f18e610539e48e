#pragma once

#include "prove/symbolic/circuit.h"
#include "value/heap.h"

namespace lockstep::core::symbolic {

struct alignas(16) Node {
  enum class Kind : uint8_t { Integer, Pair, Array, Choice };
  Kind kind;
};

/// A function from the circuit's inputs to Lisp values, in one word: a concrete value, a bit that stands for
/// T or NIL, or a Node. It need only be right at the inputs that take the path on which it was computed.
class Object {
 public:
  /// No object.
  Object() = default;
  Object(Value value) : word_(value.bits()) {}
  Object(const Node* node) : word_(reinterpret_cast<uint64_t>(node) | kNodeTag) {}
  static Object boolean(Bit bit) {
    if (bit.isConstant()) return Value::boolean(bit == kTrue);
    return Value::fromBits(uint64_t{bit.code} << 4 | kBitTag);
  }

  explicit operator bool() const { return !value().isAbsent(); }
  bool isConcrete() const { return (word_ & kBitTag) != kBitTag; }
  bool isBit() const { return (word_ & Value::kTagMask) == kBitTag; }
  bool isBoolean() const { return isBit() || value() == kT || value() == kNil; }
  bool isInteger() const { return isConcrete() ? value().isInteger() : is(Node::Kind::Integer); }
  bool isPair() const { return isConcrete() ? value().isCons() : is(Node::Kind::Pair); }
  /// Whether even its type depends on the inputs, or which symbol it is.
  bool hasAlternatives() const { return isBit() || is(Node::Kind::Choice); }

  Value value() const { return Value::fromBits(word_); }
  Bit bit() const { return {static_cast<uint32_t>(word_ >> 4)}; }
  /// Null unless it is a T.
  template <class T>
  T* as() const {
    return is(T::kKind) ? static_cast<T*>(node()) : nullptr;
  }

  friend bool operator==(Object, Object) = default;

 private:
  // Tags that no Value has.
  static constexpr uint64_t kBitTag = 11;
  static constexpr uint64_t kNodeTag = 15;

  Node* node() const { return reinterpret_cast<Node*>(word_ - kNodeTag); }
  bool is(Node::Kind kind) const { return (word_ & Value::kTagMask) == kNodeTag && node()->kind == kind; }

  uint64_t word_ = Value::absent().bits();
};

/// An integer in two's complement, with inclusive bounds.
struct Word {
  /// Lowest first; the last is the sign.
  std::span<const Bit> bits;
  Value low;
  Value high;

  Bit operator[](size_t position) const { return bits[std::min(position, bits.size() - 1)]; }
  Bit sign() const { return bits.back(); }
};

struct Integer : Node {
  static constexpr Kind kKind = Kind::Integer;
  Word word;

  // Clues to which values steer a loop (see control.h). No result depends on them.
  /// It comes from constants that met where branches joined, and from no variable of the conjecture.
  bool merged = false;
  bool examined = false;
  /// The merged integer that it was computed from.
  Integer* source = nullptr;
  /// A small hash set of the constants that it has been compared with.
  uint64_t comparedWith = 0;
};

inline bool comesFromConstants(Object integer) {
  return integer.isConcrete() || integer.as<Integer>()->merged;
}

/// A cons. One that joins two others works out its car and cdr only when they are asked for.
struct Pair : Node {
  static constexpr Kind kKind = Kind::Pair;
  Object head;
  Object tail;
  /// Set if it is `then` where `test` holds and `otherwise` elsewhere.
  Object then;
  Object otherwise;
  Bit test;
};

struct Cells;

/// A true list that is never empty: the cells from `start` up to `end`, which are integers.
struct Array : Node {
  static constexpr Kind kKind = Kind::Array;
  const Cells* cells;
  Object start;
  Object end;
};

struct Alternative {
  Bit guard;
  Object object;
};

/// Exactly one guard holds. At most one alternative is an integer, one a pair and one an array; the rest are
/// distinct concrete atoms.
struct Choice : Node {
  static constexpr Kind kKind = Kind::Choice;
  std::span<const Alternative> alternatives;
};

/// Makes and joins objects. Nothing here asks the solver.
class Objects {
 public:
  /// No symbolic integer is wider.
  static constexpr size_t kMaxWidth = 1 << 14;

  Objects(Heap& heap, Circuit& circuit, Budget& budget) : heap_(heap), circuit_(circuit), budget_(budget) {}

  Heap& heap() const { return heap_; }
  Circuit& circuit() const { return circuit_; }
  Budget& budget() const { return budget_; }

  /// `bits` is at least `widthOf(low, high)` long, and the bounds must hold.
  Object integer(std::vector<Bit> bits, Value low, Value high);
  Object integer(std::vector<Bit> bits);
  Word wordOf(Object integer);
  static size_t widthOf(Value low, Value high);

  Object cons(Object head, Object tail);
  /// Of an object that `isPair`.
  Object head(Object pair) { return part(pair, &Pair::head); }
  Object tail(Object pair) { return part(pair, &Pair::tail); }

  Object choose(Bit test, Object then, Object otherwise);
  /// The object of the first guard that holds, or else the last object.
  Object firstThatHolds(std::span<const Alternative> candidates);
  /// Where the object is not NIL.
  static Bit truth(Object object);
  /// The same object, where it is not NIL.
  Object withoutNil(Object object);
  /// An object without alternatives is its own only one.
  static std::vector<Alternative> alternatives(Object object);
  /// Joins `each` of the alternatives of `object`.
  template <class Each>
  Object map(Object object, Each each) {
    std::vector<Alternative> results = alternatives(object);
    for (Alternative& one : results) one.object = each(one.object);
    return firstThatHolds(results);
  }

  /// The value, at one of the circuit's samples, of an object that holds no Array.
  Value valueAt(size_t sample, Object object);

 private:
  Object part(Object pair, Object Pair::*which);
  Object chooseInteger(Bit test, Object then, Object otherwise);
  Object chooseAlternatives(Bit test, Object then, Object otherwise);
  Value valueOf(std::span<const Bit> bits, Bit unknown, Bit unknownSign);

  Heap& heap_;
  Circuit& circuit_;
  Budget& budget_;
};

Value least(Value a, Value b);
Value greatest(Value a, Value b);

}  // namespace lockstep::core::symbolic
