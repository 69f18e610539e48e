#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

// What the library shares with its back ends: BDDs in a module, and SAT in another process.
namespace lockstep::core::symbolic {

/// The output of a gate, or its negation. Gate 0 is the constant false.
struct Bit {
  uint32_t code = 0;

  uint32_t gate() const { return code >> 1; }
  bool negated() const { return (code & 1) != 0; }
  bool isConstant() const { return code < 2; }
  Bit operator!() const { return {code ^ 1}; }
  Bit flippedIf(bool flip) const { return {code ^ static_cast<uint32_t>(flip)}; }
  friend bool operator==(Bit, Bit) = default;
  friend bool operator<(Bit a, Bit b) { return a.code < b.code; }
};

inline constexpr Bit kFalse{0};
inline constexpr Bit kTrue{1};

/// If-then-else over earlier gates, or an input.
struct Gate {
  Bit test;
  Bit then;
  Bit otherwise;

  bool isInput() const { return test == kFalse; }
  uint32_t inputNumber() const { return then.code; }
  bool isAnd() const { return otherwise == kFalse; }
  bool isXor() const { return then == !otherwise; }
  friend bool operator==(const Gate&, const Gate&) = default;
};

enum class Answer : uint8_t { Satisfiable, Unsatisfiable, OutOfEffort };

/// Decides formulas over one growing circuit, keeping what it has worked out from one question to the next.
class Decider {
 public:
  virtual ~Decider() = default;
  /// Whether `assumption` and `goal` can hold together. If so, `model` gets such values for the inputs that
  /// matter; the others keep theirs.
  virtual Answer decide(std::span<const Gate> gates, Bit assumption, Bit goal, std::vector<bool>& model) = 0;
};

struct DeciderSetup {
  /// Every input's number, in the order that a BDD should test them.
  std::span<const uint32_t> order;
  /// For all questions together: BDD nodes, or about as much time in SAT.
  uint64_t effort = 0;
  /// Called often. It may throw.
  std::function<void()> poll;
};

/// The module's entry point. The caller owns the result, which is null if the back end cannot be used now.
using MakeDecider = Decider* (*)(const DeciderSetup& setup);
inline constexpr const char* kDeciderEntry = "lockstepMakeDecider";

/// Calls `build` on each gate that `root` depends on and that is not `built`, operands first.
template <class Built, class Build>
bool buildCone(std::span<const Gate> gates, Bit root, Built built, Build build) {
  std::vector<uint32_t> waiting{root.gate()};
  while (!waiting.empty()) {
    const uint32_t index = waiting.back();
    const size_t before = waiting.size();
    if (!built(index)) {
      const Gate& gate = gates[index];
      if (!gate.isInput()) {
        for (Bit operand : {gate.otherwise, gate.then, gate.test}) {
          if (!built(operand.gate())) waiting.push_back(operand.gate());
        }
      }
      if (waiting.size() > before) continue;
      if (!build(index)) return false;
    }
    waiting.pop_back();
  }
  return true;
}

}  // namespace lockstep::core::symbolic
