#pragma once

#include "prove/kernel/theory.h"

/// The simplifier's choices of when to unfold. Any answers are sound.
namespace lockstep::core::prove {

/// Whether the simplifier should try the definition of the function called.
bool isUnfolded(Theory& theory, Expr call);

enum class Unfolding : uint8_t {
  Reject,
  Accept,
  Continue,  ///< accept, and try the recursive calls too
};

/// Whether `opened`, the simplified body of a recursive function, is better than `call`.
Unfolding judgeUnfolding(Catalog& catalog, Expr call, Expr opened, const std::unordered_set<Expr>& present);

/// The positions of the formals that change in the recursion and that decide whether it goes on.
std::vector<size_t> controllersOf(Catalog& catalog, const Function& function);

/// For a SYNTAXP hypothesis, which is true in the logic, whether the rule is to be applied; otherwise empty.
std::optional<bool> syntacticTest(Bank& bank, Expr hypothesis, const Bindings& bindings);

}  // namespace lockstep::core::prove
