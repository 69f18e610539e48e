#pragma once

#include "prove/kernel/theory.h"
#include "prove/test/sparse_lists.h"

namespace lockstep::core::prove {

/// A value for each of some variables.
using Assignment = std::vector<std::pair<Expr, Value>>;

/// What evaluation says of a formula. It is only "likely" if a quantifier was sampled and not exhausted.
enum class Truth : uint8_t { False, LikelyFalse, Unknown, LikelyTrue, True };

/// Evaluates terms in the logic. Unlike the executor it keeps arrays sparse, searches for the witnesses of
/// quantifiers, and goes on past what it cannot compute where the rest settles the answer.
class Evaluator {
 public:
  struct Limits {
    uint64_t steps;
    /// A call nested deeper than this has an unknown value.
    size_t depth;
  };
  static constexpr Limits kShallow{400'000, 1100};
  static constexpr Limits kDeep{30'000'000, 400'000};

  explicit Evaluator(Catalog& catalog);

  /// Absent if it is not known for certain.
  Value valueOf(Expr e, const Assignment& assignment);
  Truth truthOf(Expr e, const Assignment& assignment);

  void setLimits(Limits limits) { limits_ = limits; }
  /// Values that quantified variables are tried at, along with their neighbours and some of our own.
  void setProbes(std::vector<Value> probes) { probes_ = std::move(probes); }
  uint64_t steps() const { return steps_; }
  /// How many evaluations have met a limit.
  uint64_t overruns() const { return overruns_; }
  const SparseLists& lists() const { return lists_; }
  /// For taking terms apart: in it everything is enabled.
  Theory& theory() { return theory_; }

 private:
  struct Callee;
  /// A term's distinct subterms, each with a slot for its value, which is computed when first needed.
  struct Code {
    struct Step {
      Expr term;
      std::vector<uint32_t> args;
      Callee* callee = nullptr;
    };
    std::vector<Step> steps;
    std::vector<Value> initial;
    std::vector<std::pair<Expr, uint32_t>> variables;
  };
  struct Callee {
    Code* body = nullptr;
    /// The slot of each formal, if the body uses it.
    std::vector<std::optional<uint32_t>> slots;
    std::optional<Quantifier> quantifier;
    /// Of a quantifier over a range of integers: its first value, and the one after its last.
    Expr low = nullptr, high = nullptr;
    /// The position of a list of which only the set of elements matters; found on first need.
    std::optional<std::optional<size_t>> elementwise;
    bool numeric = false;
  };
  struct Task {
    Code* code;
    size_t base;
    uint32_t step;
    /// Where the frame of the call that it waits for starts; 0 if there is none.
    size_t frame = 0;
  };

  Code& codeOf(Expr e);
  Callee& calleeOf(const Function& function);
  void findRange(Callee& callee);
  Value start(Expr e, const Assignment& assignment);
  Value run(Expr e, const Assignment& assignment);
  Value advanceIf(const Task& task);
  Value advanceCall(Task& task);
  Value builtIn(Expr call, const Callee& callee, const std::vector<Value>& args);
  Value native(Expr call, const std::vector<Value>& args);
  Value quantify(Expr call, const Callee& callee, const std::vector<Value>& args);
  std::vector<Value> candidates(const std::vector<Value>& args, bool few);
  void shortenList(Expr call, Callee& callee, std::vector<Value>& args);
  bool isBoolean(Expr call);
  bool isUncertain(Value x) const { return x == unknown_ || x == likelyTrue_ || x == likelyFalse_; }

  Catalog& catalog_;
  Bank& bank_;
  Theory theory_;
  SparseLists lists_;
  Value unknown_, likelyTrue_, likelyFalse_;
  std::unordered_map<Expr, Code> codes_;
  std::unordered_map<const Function*, Callee> callees_;
  std::vector<Value> slots_;
  std::vector<Task> tasks_;
  std::vector<Value> arguments_;
  std::vector<Value> probes_;
  /// The latest positions written in sparse lists.
  std::vector<Value> touched_;
  Limits limits_ = kShallow;
  size_t depth_ = 0;
  uint64_t steps_ = 0, lastStep_ = 0, overruns_ = 0;
};

}  // namespace lockstep::core::prove
