#pragma once

#include <set>
#include <string>

#include "prove/kernel/context.h"
#include "prove/kernel/smt_solver.h"
#include "prove/kernel/theory.h"

namespace lockstep::core::prove {

/// Whether the solver can match a term with this outermost function in a trigger.
bool isMatchable(Expr e);
/// `e` with each long constant list of equal elements as a call of MAKE-LIST-AC, and short ones as CONS
/// calls.
Expr withConstantsSpelledOut(Bank& bank, Expr e);

/// Writes an SMT-LIB script that is satisfiable if a goal has a counterexample. See prelude.smt2.
class SmtEncoder {
 public:
  explicit SmtEncoder(Theory& theory);

  void deny(const Goal& goal);
  /// Asserts `formula`, for use wherever all of `trigger` occurs. With a `label`, only if that is assumed.
  void assertLemma(Expr formula, const Exprs& trigger, unsigned weight, const std::string& label);
  std::string script() const;
  /// What a candidate model says of the goal's variables and their parts, outermost first.
  Bindings readModel(const SmtReply& reply) const;

 private:
  class Formula;

  std::string functionFor(Expr call);
  std::string floorBy(Expr divisor);

  Theory& theory_;
  Bank& bank_;
  std::string declarations_;
  std::string assertions_;
  std::unordered_map<const Function*, std::string> functions_;
  std::set<std::string> declared_;
  Exprs observed_;
  std::set<int64_t> symbols_{0, 1};
};

}  // namespace lockstep::core::prove
