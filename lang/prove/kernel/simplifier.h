#pragma once

#include "prove/kernel/arithmetic.h"
#include "prove/kernel/theory.h"

namespace lockstep::core::prove {

/// Rewrites terms inside out, with definitions, rules, types and linear arithmetic. Every step replaces a
/// term by one that is equal in its context, so the choice of steps has no bearing on soundness.
class Simplifier {
 public:
  enum class Depth : uint8_t {
    Normalize,  ///< unfolds non-recursive definitions, and uses no theorem
    Full,
  };

  Simplifier(Theory& theory, Depth depth);

  /// A goal that implies `goal`; empty if `goal` is true.
  std::optional<Goal> simplify(Goal goal);
  /// A term that is equal to `e` when the hypotheses hold; with `onlyTruth`, one that has the same truth.
  Expr simplify(Expr e, const Exprs& hypotheses, bool onlyTruth);

 private:
  /// Values for the variables of a body or rule. They are simplified already.
  struct Frame {
    Bindings bindings;
    struct Result {
      uint64_t epoch = 0;
      bool onlyTruth = false;
      Expr value = nullptr;
    };
    std::unordered_map<Expr, Result> results;
  };

  Expr rewrite(Expr e, Frame& frame, bool onlyTruth);
  Expr rewriteIn(Expr e, Bindings bindings, bool onlyTruth);
  Expr rewriteIf(Expr e, Frame& frame, bool onlyTruth);
  Expr rewriteCall(Expr call, bool onlyTruth);
  Expr settled(Expr e, bool onlyTruth);
  Expr primitive(Expr call);
  Expr equality(Expr a, Expr b);
  Expr applyRules(Expr call, bool onlyTruth);
  Expr applyRule(const Rule& rule, Expr call, bool onlyTruth);
  bool relieve(const Exprs& hypotheses, size_t next, Bindings& bindings);
  Expr unfold(Expr call, bool onlyTruth);
  Expr unfoldRecursive(Expr call, Expr body, bool onlyTruth);
  bool eliminateVariable(Goal& goal);

  Theory& theory_;
  Bank& bank_;
  Depth depth_;
  Context context_;
  Arithmetic arithmetic_;
  /// The subterms of the goal.
  std::unordered_set<Expr> present_;
  std::vector<const Function*> unfolding_;
  Exprs relieving_;
  int nesting_ = 0;
  uint64_t lastStep_;
};

}  // namespace lockstep::core::prove
