#pragma once

#include "term/world.h"

namespace lockstep::core {

/// How translation runs a macro, which is the work of a higher layer.
class MacroRunner {
 public:
  virtual ~MacroRunner() = default;
  /// Checks the expander's guard, then runs it as a :program-mode caller would.
  virtual Value runMacro(const Function& expander, std::span<const Value> arguments) = 0;
};

/// A theorem's statement or a term in a hint: any variable may occur, stobjs are ordinary values, and
/// :program-mode functions are refused. The result is in logical form.
TermPtr translateFormula(World& world, MacroRunner& macros, const Form& form);

struct Expression {
  /// Its free variables are the `variables` given, and the names of global stobjs.
  TermPtr term;
  Signature outputs;
};

/// A form to run at the top level, under all the stobj rules.
Expression translateExpression(World& world, MacroRunner& macros, const Form& form,
                               std::span<const Value> variables = {});

/// `form` with its outermost macro call expanded once; `form` itself if it is not a macro call.
Value expandOnce(World& world, MacroRunner& macros, const Form& form);

}  // namespace lockstep::core
