#pragma once

#include "events/context.h"
#include "term/declarations.h"

namespace lockstep::core {

/// A DEFUN form taken apart, and not yet translated.
struct Definition {
  Form event;
  Form name;
  std::vector<Form> formalForms;
  std::vector<Value> formals;
  Signature inputs;
  Declarations declarations;
  Form body;

  /// The value of one of the XARGS, or `otherwise`.
  Value xarg(std::string_view key, Value otherwise = kNil) const;
  /// Whether a guard, a type or a stobj is declared.
  bool hasGuard() const;
};

/// `event` is (DEFUN NAME FORMALS DECLARATION... BODY).
Definition parseDefinition(World& world, const Form& event);

/// The stobj, if any, of each formal. `declared` is a name or a list of them; STATE needs no declaration.
void declareStobjs(World& world, std::span<const Value> formals, const Form& declared, Signature& inputs);

/// The recognizers of `inputs`, then `conditions`, as one term.
TermPtr translateGuard(Context& context, std::span<const Value> formals, const Signature& inputs,
                       std::span<const Form> conditions, bool programMode);
/// The types and :GUARDs of a definition that belong in its guard.
std::vector<Form> guardConditions(const Definition& definition);
/// The others: its types, if it has :SPLIT-TYPES.
std::vector<Form> splitTypeConditions(const Definition& definition);

/// A function with the name and inputs of `definition`, and nothing translated yet.
Function& declareFunction(Context& context, const Definition& definition);

/// Translates the bodies of functions that are in the world already, and finds their outputs and recursion.
void translateBodies(Context& context, std::span<const Definition> definitions,
                     std::span<Function* const> functions);

/// What DEFUN and MUTUAL-RECURSION do, redundancy included.
Outcome defineFunctions(Context& context, std::span<const Definition> definitions);

bool wantsGuardVerification(World& world, std::span<const Definition> definitions);

/// Takes :logic functions through termination and, as their declarations ask, guard verification.
void admitToLogic(Context& context, std::span<const Definition> definitions,
                  std::span<const Function* const> functions);

/// Moves :program functions, which `definitions` restate, to :logic mode.
void reclassify(Context& context, std::span<const Definition> definitions);

void verifyGuardsOf(Context& context, const Form& event, std::span<const Function* const> functions,
                    Value hints);

/// Refuses a formal that is only ever passed round the recursion, unless it is declared irrelevant.
void checkRelevance(Context& context, std::span<const Definition> definitions,
                    std::span<const Function* const> functions);

}  // namespace lockstep::core
