#pragma once

#include <vector>

#include "term/translate.h"

namespace lockstep::core {

/// Checks a macro's lambda list, and returns its variables in the order that the expander takes them.
std::vector<Value> lambdaListVariables(World& world, const Form& lambdaList);

/// Expands one call. A call that does not fit, or an expander that fails, is a `translate` error.
Value expandMacro(World& world, MacroRunner& runner, const Macro& macro, const Form& call);

/// Counts the expansions of one form, so that a macro that expands for ever is a `limit` error.
void checkExpansionCount(World& world, size_t count, const Form& form);

}  // namespace lockstep::core
