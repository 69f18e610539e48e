#pragma once

#include <map>

#include "prove/kernel/catalog.h"
#include "prove/kernel/dependencies.h"

namespace lockstep::core::prove {

/// Thrown when an attempt has used up its steps.
struct OutOfSteps {};

struct TheoryOptions {
  /// Names that a hint enables or disables.
  std::unordered_map<Value, bool> enabled;
  /// Functions whose termination is in question: nothing may be assumed of them.
  std::vector<const Function*> undefined;
  /// Whether every name counts as enabled.
  bool everything = false;
  /// Use only what is proved.
  bool strict = false;
  uint64_t steps = 0;
};

/// All that one attempt at a proof may assume, and the record of what it did assume.
class Theory {
 public:
  Theory(Catalog& catalog, TheoryOptions options);

  Catalog& catalog() const { return catalog_; }
  Bank& bank() const { return catalog_.bank(); }
  const Dependencies& dependencies() const { return used_; }

  /// Counts work, and is a safe point for interrupts.
  void spend(uint64_t steps);
  uint64_t spent() const { return spent_; }

  bool enabled(Value name) const;
  bool mayUse(const Theorem& theorem) const;
  /// The claim that using `theorem` relies on; null if there is none.
  const Claim* claimBehind(const Theorem& theorem) const;
  void use(const Claim* claim) { used_.use(claim); }
  /// The body of `function`, if its definition may be assumed. To assume it, `use` its termination.
  Expr definitionOf(const Function& function);

  /// The rules of the enabled theorems, newest first.
  const std::vector<const Rule*>& rules();
  const std::vector<const Rule*>& rewriteRulesFor(const Function& function);

  TypeSet typeOfCall(const Function& function, std::vector<TypeSet> args);
  /// The value of a call whose arguments are constants; null if it has none or is too costly.
  Expr evaluate(Expr call);

 private:
  struct TypeInference {
    const Function* function;
    std::vector<TypeSet> args;
    TypeSet result = 0;
  };
  bool mayAssume(const Claim* claim) const {
    return options_.strict ? isEstablished(claim) : !isRefuted(claim);
  }
  bool mayUnfold(const Function& function) const;
  TypeSet inferType(const Function& function, Expr body, std::vector<TypeSet> args);
  Value run(const Function& function, const std::vector<Value>& arguments);

  Catalog& catalog_;
  TheoryOptions options_;
  Dependencies used_;
  uint64_t spent_ = 0;
  uint64_t nextSafePoint_ = 0;
  std::optional<std::vector<const Rule*>> rules_;
  std::unordered_map<const Function*, std::vector<const Rule*>> rewriteRules_;
  std::map<std::pair<const Function*, std::vector<TypeSet>>, TypeSet> callTypes_;
  std::vector<TypeInference> inferences_;
  std::unordered_map<Expr, Expr> values_;
};

}  // namespace lockstep::core::prove
