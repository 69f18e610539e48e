#pragma once

#include <memory>

#include "prove/kernel/smt_solver.h"
#include "prove/kernel/theory.h"

namespace lockstep::core::prove {

/// A formula that is true for all values of its variables. Only the kernel makes one.
class Fact {
 public:
  Expr formula() const { return formula_; }

 private:
  friend class Kernel;
  explicit Fact(Expr formula, const Claim* claim = nullptr) : formula_(formula), claim_(claim) {}
  Expr formula_;
  /// Becomes a dependency if the fact is used.
  const Claim* claim_;
};

using Proof = std::optional<Fact>;
/// Tries to prove a goal. The kernel checks what it returns.
using Tactic = std::function<Proof(const Goal&)>;

/// A fact for the solver, with advice on when to use it.
struct Lemma {
  Fact fact;
  std::vector<Exprs> triggers;
  unsigned weight = 1;
};

/// A quantified reading of a function, as facts about its call on its formals.
struct QuantifierFacts {
  /// What follows for every value of the bound variables.
  std::vector<Fact> instances;
  /// What follows for a witness.
  std::vector<Fact> witnesses;
};

struct Measure {
  /// Compared lexicographically, each through NFIX; or with `ordinal`, one term compared by O<.
  Exprs parts;
  bool ordinal = false;
};

/// When the tests hold, the goal may be assumed of other values.
struct InductionStep {
  Exprs tests;
  Bindings substitution;
};

/// That `smaller` comes before `larger` in a well-founded order.
Expr decreases(Bank& bank, const Measure& smaller, const Measure& larger);

/// The rules of inference. Each reduces a goal to others, hands those to a tactic, and gives the goal as a
/// Fact if the tactic proves them all.
class Kernel {
 public:
  explicit Kernel(Theory& theory) : theory_(theory), bank_(theory.bank()) {}

  /// The verdict on `formula`, of which `proof` is a proof.
  Verdict verdictOn(Expr formula, const Fact& proof) const;

  // Axioms. Each is empty if the theory does not allow it.
  Proof theorem(const Theorem& theorem);
  Proof rule(const Rule& rule);
  /// Of a primitive, it gives the value outside the guard.
  Proof definition(const Function& function);
  QuantifierFacts quantifierFacts(const Function& function);
  Fact instance(const Fact& fact, const Bindings& bindings);
  /// With non-recursive definitions unfolded and arithmetic in normal form.
  Fact normalized(const Fact& fact);

  Proof simplify(const Goal& goal, const Tactic& rest);
  Proof use(const Goal& goal, const Fact& fact, const Tactic& rest);
  /// Replaces a call by the function's body.
  Proof expand(const Goal& goal, Expr call, const Tactic& rest);
  Proof cases(const Goal& goal, Expr test, const Tactic& rest);
  /// For a conclusion that is an IF: each arm under its test, or each conjunct.
  Proof splitConclusion(const Goal& goal, const Tactic& rest);
  /// Proves `general` instead, if `bindings` turn it into the goal with some hypotheses left out.
  Proof generalize(const Goal& goal, const Goal& general, const Bindings& bindings, const Tactic& rest);
  /// Adds what is known of the type of `term` as a hypothesis.
  Proof noteType(const Goal& goal, Expr term, const Tactic& rest);
  /// Replaces `from` by `to` in the conclusion, by a hypothesis that equates them.
  Proof substitute(const Goal& goal, Expr from, Expr to, const Tactic& rest);
  /// Replaces a variable that a hypothesis says is a cons by a cons of new variables.
  Proof destructure(const Goal& goal, Expr variable, const Tactic& rest);
  /// `descent` is given the goals that say the measure decreases.
  Proof induct(const Goal& goal, const Measure& measure, const std::vector<InductionStep>& steps,
               const Tactic& descent, const Tactic& rest);

  struct Solution {
    Proof proof;
    /// If there is no proof, values that may falsify the goal.
    Bindings model;
    uint64_t steps = 0;
  };
  /// `limits` gives the steps and the depth.
  Solution solve(const Goal& goal, const std::vector<Lemma>& lemmas, SmtSolver& solver, SmtQuery limits);

 private:
  Proof reduce(const Goal& goal, const std::vector<Goal>& subgoals, const Tactic& tactic);
  QuantifierFacts choiceFacts(const Function& function, const Quantifier& quantifier);

  Theory& theory_;
  Bank& bank_;
};

}  // namespace lockstep::core::prove
