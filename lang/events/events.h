#pragma once

#include "events/context.h"

namespace lockstep::core {

/// Runs an event or, where the scope allows one, an expression. If it throws, the world is as it was.
Outcome runForm(Context& context, const Form& form);
/// As `runForm`, but refuses an expression.
Outcome runEvent(Context& context, const Form& form);
/// `form`, with macros expanded until its operator is not one.
Form expandOperator(Context& context, Form form);
bool isEvent(Context& context, Value form);
/// A symbol as events and natives are named, "CAR" or "LOCKSTEP::EVALUATE"; empty if it cannot be built in.
std::string libraryName(const SymbolTable& symbols, Value name);
std::vector<std::string_view> eventNames();
bool isEventName(std::string_view name);

/// Whether `outputs` start as those of an error triple, (MV * * STATE).
bool startsWithErrorTriple(const Signature& outputs);
/// Runs an expression. Of an error triple it returns the value, or throws the error.
Outcome runExpression(Context& context, const Form& form);
/// Runs the tests of the IFs at the top of `form`, and returns the branch that they lead to. As in ACL2, the
/// others are not translated, so they may return other values and stobjs.
Form chosenBranch(Context& context, Form form);

// The events. Each takes the whole form, and leaves undoing a failure to `runForm`.
Outcome addIncludeBookDir(Context& context, const Form& event);
Outcome defabsstobj(Context& context, const Form& event);
Outcome defabsstobjMissingEvents(Context& context, const Form& event);
Outcome defattach(Context& context, const Form& event);
Outcome defaxiom(Context& context, const Form& event);
Outcome defchoose(Context& context, const Form& event);
Outcome defconst(Context& context, const Form& event);
Outcome deflabel(Context& context, const Form& event);
Outcome defmacro(Context& context, const Form& event);
Outcome defpkg(Context& context, const Form& event);
Outcome defstobj(Context& context, const Form& event);
Outcome deftheory(Context& context, const Form& event);
Outcome defthm(Context& context, const Form& event);
Outcome defun(Context& context, const Form& event);
Outcome defunSk(Context& context, const Form& event);
Outcome encapsulate(Context& context, const Form& event);
Outcome includeBook(Context& context, const Form& event);
Outcome inPackage(Context& context, const Form& event);
Outcome inTheory(Context& context, const Form& event);
Outcome local(Context& context, const Form& event);
Outcome makeEvent(Context& context, const Form& event);
Outcome mutualRecursion(Context& context, const Form& event);
Outcome progn(Context& context, const Form& event);
Outcome resetStobj(Context& context, const Form& event);
Outcome setGuardChecking(Context& context, const Form& event);
Outcome skipProofs(Context& context, const Form& event);
Outcome symbolicTheorem(Context& context, const Form& event);
Outcome table(Context& context, const Form& event);
Outcome valueTriple(Context& context, const Form& event);
Outcome verifyGuards(Context& context, const Form& event);
Outcome verifyTermination(Context& context, const Form& event);
Outcome withOutput(Context& context, const Form& event);

}  // namespace lockstep::core
