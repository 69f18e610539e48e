#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "compile/range.h"

namespace lockstep::core {

/// Names a value that the code being built computes.
using Operand = uint32_t;
using Operands = std::vector<Operand>;

/// What is known of a value at one point in the code, and where it can be had.
struct Fact {
  /// Of the integers among its possible values.
  Range range;
  Value constant = Value::absent();
  TypeSet types = types::kOrdinary;
  /// The registers that hold it as a Value, and modulo 2^64. A word alone is exact.
  Reg tagged = kNoReg;
  Reg word = kNoReg;

  static Fact ofTypes(TypeSet types) { return {.types = types}; }
  static Fact ofRange(Range range) { return {.range = range, .types = types::kInteger}; }
  bool isConstant() const { return !constant.isAbsent(); }
  bool isInteger() const { return types == types::kInteger; }
  bool fitsWord() const { return isInteger() && range.fitsWord(); }
  bool operator==(const Fact&) const = default;
};

/// Numbers the last write that may have reached each region of memory on the way to a point in the code.
struct Versions {
  /// Regions share these by their low bits, which errs on the safe side.
  std::array<uint32_t, 32> last = {};
};

/// A place in the code that is still to come. It learns what holds on every jump to it.
class Label {
 public:
  Label(const Label&) = delete;
  Label& operator=(const Label&) = delete;

  /// Once bound: what the jumps to it carried.
  Operands values;

 private:
  friend class Builder;
  struct Edge {
    uint32_t block;
    uint32_t successor;
    std::vector<Fact> values;
  };
  Label(size_t base, bool learns) : base_(base), learns_(learns) {}

  size_t base_;
  bool learns_;
  std::vector<Edge> edges_;
  std::vector<std::pair<Operand, Fact>> learned_;
  Versions versions_;
};

/// Builds a Graph in one forward pass, keeping the facts that hold at the point it has reached. Facts change
/// through a trail, which is unwound to go on from a label. Operations that the facts decide emit nothing.
class Builder {
 public:
  /// `constants` keeps alive the values that the code refers to.
  Builder(Heap& heap, std::vector<Root>& constants);

  Heap& heap() const { return heap_; }
  Graph& graph() { return graph_; }
  size_t size() const { return size_; }
  /// False after a jump or an exit, until a label that something jumps to is bound.
  bool reachable() const { return current_ != kNowhere; }

  Fact fact(Operand x) const { return facts_[x]; }
  Operand constant(Value value);
  Operand integer(int64_t n) { return constant(Value::fixnum(n)); }
  /// A value in `reg`, which is a raw word or a Value.
  Operand define(Fact fact, Reg reg, bool raw);
  Operand define(const Fact& fact);
  /// Narrows what is known of `x` from here on.
  void assume(Operand x, TypeSet types, const Range& range = {});

  Reg newRegister() { return graph_.registerCount++; }
  Reg tagged(Operand x);
  /// The low 64 bits of an integer.
  Reg word(Operand x);
  Reg rawConstant(uint64_t bits);
  /// Sets `in.b`, or `in.imm` for a constant.
  void setSecond(Instruction& in, Operand x, bool raw);

  void emit(const Instruction& in);
  /// Gives `in` a new destination, and returns that.
  Reg compute(Instruction in);
  void attach(Instruction& in, std::span<const Reg> arguments, std::span<const Reg> results = {});
  void exit(const Instruction& in);

  /// Labels are bound in any order, but before the labels made earlier are.
  Label label() { return {trail_.size(), true}; }
  /// For code that only reports a failure, and needs no facts.
  Label coldLabel() { return {trail_.size(), false}; }
  void jump(Label& label, Operands values = {});
  /// Goes on from `label`; false if nothing jumps there.
  bool bind(Label& label);

  void branchOnType(Operand x, TypeSet types, Label& yes, Label& no);
  /// Both are rational. If there is a `sign`, it is a word that is negative just when a < b.
  void branchOnLess(Operand a, Operand b, Label& yes, Label& no, Reg sign = kNoReg);
  void branchOnEqual(Operand a, Operand b, Label& yes, Label& no);

  /// Identifies a computation whose result can be used again wherever it has surely been done.
  struct Key {
    uint64_t operation;
    uint64_t a;
    uint64_t b;
    bool operator==(const Key&) const = default;
  };
  std::optional<Operand> recall(const Key& key) const;
  void remember(const Key& key, Operand result);
  /// Part of the key of a read, which therefore lapses at the next write to its region.
  uint32_t version(uint32_t region) const { return versions_.last[region % versions_.last.size()]; }
  void noteWrite(uint32_t region) { versions_.last[region % versions_.last.size()] = ++writes_; }
  /// A write that may be anywhere.
  void noteWrite() { versions_.last.fill(++writes_); }

 private:
  static constexpr uint32_t kNowhere = ~uint32_t{0};
  struct KeyHash {
    size_t operator()(const Key& key) const { return (key.operation * 1000003 + key.a) * 1000003 + key.b; }
  };
  struct Memory {
    /// Is the constant T wherever the computation has surely been done.
    Operand witness;
    Operand result;
  };

  void update(Operand x, const Fact& fact);
  void unwind(size_t length);
  Reg makeTagged(Fact& fact);
  Reg makeWord(Fact& fact);
  void addEdge(Label& label, uint32_t successor, const Operands& values);
  void flushJump();
  void joinValues(Label& label);
  /// Ends the block with `test`; `learn(outcome)` says what each outcome shows.
  template <typename Learn>
  void branch(const Instruction& test, bool negated, Label& yes, Label& no, Learn learn);

  Heap& heap_;
  std::vector<Root>& roots_;
  Graph graph_;
  uint32_t current_ = 0;
  size_t size_ = 0;
  std::vector<Fact> facts_;
  std::vector<std::pair<Operand, Fact>> trail_;
  std::unordered_map<Value, Operand> constants_;
  std::unordered_map<Key, Memory, KeyHash> memory_;
  Versions versions_;
  uint32_t writes_ = 0;
  /// A first jump is put off, since its label is most often bound next and then nothing need be emitted.
  Label* postponed_ = nullptr;
  uint32_t postponedFrom_ = 0;
};

}  // namespace lockstep::core
