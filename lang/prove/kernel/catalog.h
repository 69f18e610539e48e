#pragma once

#include <optional>

#include "compile/executor.h"
#include "prove/kernel/expr.h"

namespace lockstep::core::prove {

/// One conjunct of a theorem, read as: under the hypotheses, `left` may be replaced by `right`.
struct Rule {
  /// The whole conjunct.
  Goal statement;
  Expr left = nullptr;
  Expr right = nullptr;
  /// The two sides agree only in truth.
  bool onlyTruth = false;
  /// Each side is an instance of the other, so the rule is applied only to put terms in order.
  bool permutes = false;
  bool forRewriter = true;
  bool forSolver = true;
  /// If not empty, the solver uses the rule wherever all these terms occur.
  Exprs trigger;
  /// Null for a law.
  const Theorem* theorem = nullptr;
};

/// A recursive call in a function's body, and the tests that lead to it.
struct CallSite {
  Exprs tests;
  Expr call;
};

/// What a DEFUN-SK or DEFCHOOSE says: if `matrix` holds of some values of `variables`, then `atWitness`
/// holds.
struct Quantifier {
  Exprs variables;
  Expr matrix;
  Expr atWitness;
  /// Set if the function's value has the truth of `atWitness` (false), or the opposite one (true).
  std::optional<bool> universal;
};

/// The world's definitions and theorems, and the laws of laws.lisp, as expressions. Each is read when first
/// needed, and kept from one claim to the next.
class Catalog {
 public:
  Catalog(World& world, Executor& executor);

  Bank& bank() { return bank_; }
  World& world() const { return bank_.world(); }
  Executor& executor() const { return executor_; }

  /// Null for a primitive, a constrained function, or one that depends on the host.
  Expr bodyOf(const Function& function);
  /// The body of the function called, with the arguments for the formals; null if there is none.
  Expr unfold(Expr call);
  bool isRecursive(const Function& function);
  /// Each call of `function` or of its clique that its value depends on.
  const std::vector<CallSite>& callSitesOf(const Function& function);
  /// Each such call that running its body makes, whether or not the value is used. Termination is about
  /// these.
  const std::vector<CallSite>& callsMadeBy(const Function& function);
  /// Whether running `function` reaches only definitions and pure primitives.
  bool isComputable(const Function& function);

  std::optional<Quantifier> quantifierOf(const Function& function);

  const std::vector<Rule>& rulesOf(const Theorem& theorem);
  /// The laws about `function` that can apply to a term in the bank.
  const std::deque<Rule>& lawsAbout(const Function& function);
  /// A function about which nothing is known, the same one for the same `origin`.
  const Function& skolemFor(const Function& origin);

 private:
  struct Definition {
    Expr body = nullptr;
    bool recursive = false;
    std::optional<std::vector<CallSite>> sites;
    std::optional<std::vector<CallSite>> callsMade;
    std::optional<bool> computable;
  };
  struct UnreadLaw {
    Root form;
    std::vector<Value> functions;
  };
  struct Laws {
    std::vector<UnreadLaw> unread;
    std::deque<Rule> rules;
  };
  Definition& definitionOf(const Function& function);
  void indexLaws();
  void readLaw(Value form, std::deque<Rule>& rules);

  Bank bank_;
  Executor& executor_;
  Definition undefined_;
  std::unordered_map<const Function*, Definition> definitions_;
  std::unordered_map<const Theorem*, std::vector<Rule>> rules_;
  std::unordered_map<Value, Laws> laws_;
  std::unordered_map<const Function*, Function> skolems_;
};

}  // namespace lockstep::core::prove
