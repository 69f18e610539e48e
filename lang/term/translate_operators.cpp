// The special forms that bind nothing.

#include "term/forms.h"
#include "term/translator.h"
#include "term/types.h"

namespace lockstep::core {

TermPtr Translator::quote(const Form& form) {
  const Value rest = cdr(form.value);
  if (!rest.isCons() || !cdr(rest).isNil()) fail(form, "ill-formed QUOTE: write (quote X)");
  return node(TermKind::Constant, form, {}, car(rest));
}

TermPtr Translator::conditional(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 3, 3, "(if TEST THEN ELSE)");
  TermPtr test = translate(args[0]);
  TermPtr then = equal(args[0].value, args[1].value) ? test : translate(args[1]);
  return node(TermKind::If, form, {std::move(test), std::move(then), translate(args[2])});
}

TermPtr Translator::mv(const Form& form) {
  return node(
      TermKind::Mv, form,
      translateAll(argumentsOf(world_, form, 2, kAnyNumber, "(mv A B...), with at least two values")));
}

TermPtr Translator::mvList(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 2, 2, "(mv-list COUNT FORM)");
  const TermPtr count = translate(args[0]);
  if (!count->is(TermKind::Constant) || !count->value.get().isFixnum() || count->value.get().asFixnum() < 2) {
    fail(args[0], "the count of MV-LIST must be a constant, 2 or more");
  }
  return node(TermKind::MvList, form, {translate(args[1])}, count->value);
}

TermPtr Translator::the(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 2, 2, "(the TYPE FORM)");
  const Form variable{world_.symbols().intern("VALUE", "LOCKSTEP"), form.where};
  const Declarations declarations{
      .conditions = {{{typeTest(world_, args[0], variable.value), form.where}, variable.value}}};
  TermPtr value = translate(args[1]);
  return letNode(form, {variable.value}, {std::move(value)},
                 scopedBody({&variable, 1}, declarations, variable));
}

TermPtr Translator::mbe(const Form& form) {
  const KeywordArguments arms(world_, argumentsOf(world_, form, 4, 4, "(mbe :logic FORM :exec FORM)"),
                              {"LOGIC", "EXEC"}, ErrorKind::Translate);
  TermPtr logic = translate(*arms.find("LOGIC"));
  return node(TermKind::Mbe, form, {std::move(logic), translate(*arms.find("EXEC"))});
}

TermPtr Translator::prog2(const Form& form) {
  return node(TermKind::Sequence, form,
              translateAll(argumentsOf(world_, form, 2, 2, "(prog2$ EFFECT FORM)")));
}

TermPtr Translator::returnLast(const Form& form) {
  std::vector<TermPtr> args = translateAll(argumentsOf(world_, form, 3, 3, "(return-last 'KEY FIRST FORM)"));
  if (args[0]->isConstant(world_.symbol("MBE1-RAW"))) return node(TermKind::Mbe, form, {args[2], args[1]});
  return node(TermKind::Sequence, form, {args[1], args[2]});
}

TermPtr Translator::ecCall(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 1, 1, "(ec-call (FUNCTION ARGUMENT...))");
  TermPtr call = translate(args[0]);
  if (call->is(TermKind::NonExec) && call->body()->is(TermKind::Call) && call->value.get().isTrue())
    return withArgs(*call, {node(TermKind::EcCall, form, call->args)});
  if (!call->is(TermKind::Call)) fail(args[0], "the argument of EC-CALL must be a call of a function");
  return node(TermKind::EcCall, form, {std::move(call)});
}

TermPtr Translator::nonExec(const Form& form) {
  return node(TermKind::NonExec, form, translateAll(argumentsOf(world_, form, 1, 1, "(non-exec FORM)")));
}

TermPtr Translator::timed(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 1, kAnyNumber, "(time$ FORM [KEYWORD VALUE]...)");
  const KeywordArguments options(world_, std::span(args).subspan(1),
                                 {"MINTIME", "REAL-MINTIME", "RUN-MINTIME", "MINALLOC", "MSG", "ARGS"},
                                 ErrorKind::Translate);
  // The options only shape the report, but their variables count as used.
  for (size_t i = 2; i < args.size(); i += 2) translate(args[i]);
  return node(TermKind::Timed, form, {translate(args[0])});
}

TermPtr Translator::withGuardChecking(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 2, 2, "(with-guard-checking SETTING FORM)");
  const TermPtr setting = translate(args[0]);
  const Value value = isKeyword(world_, setting->value, "NOWARN") ? kT : setting->value.get();
  if (!setting->is(TermKind::Constant) || (value != kT && value != kNil && !isKeyword(world_, value, "ALL") &&
                                           !isKeyword(world_, value, "NONE"))) {
    fail(args[0],
         "the setting of WITH-GUARD-CHECKING must be one of the constants T, NIL, :ALL, :NONE and :NOWARN");
  }
  return node(TermKind::GuardChecking, form, {translate(args[1])}, value);
}

}  // namespace lockstep::core
