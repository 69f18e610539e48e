#pragma once

#include "prove/kernel/expr.h"

/// A trigger is a list of terms. The solver uses a lemma for each way of matching them all.
namespace lockstep::core::prove {

/// For a rule, so that it is used where its left side occurs. `formula` supplies terms for other variables.
std::vector<Exprs> triggersForRule(Expr left, Expr formula);

/// For a statement about all values of some variables that holds where `call` does, so that it is used
/// wherever one of its own terms occurs.
std::vector<Exprs> triggersForQuantifier(Expr call, Expr formula);

}  // namespace lockstep::core::prove
