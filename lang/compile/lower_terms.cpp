// Each kind of term, apart from calls and the stobj forms.
#include "compile/hooks.h"
#include "compile/lowering.h"
#include "value/stack_guard.h"
#include "vm/services.h"

namespace lockstep::core {
namespace {

Semantics semanticsOfSetting(const SymbolTable& symbols, Value setting) {
  if (setting.isNil()) return Semantics::Unchecked;
  const std::string_view name = symbols.isKeyword(setting) ? symbols.name(setting) : "";
  return name == "NONE" ? Semantics::Unguarded : name == "ALL" ? Semantics::CheckedAll : Semantics::Checked;
}

}  // namespace

std::vector<TermPtr> conjunctsAsWritten(const TermPtr& term) {
  std::vector<TermPtr> conjuncts;
  for (std::vector<TermPtr> pending = {term}; !pending.empty();) {
    const TermPtr next = pending.back();
    pending.pop_back();
    if (next->is(TermKind::If) && next->args[2]->isConstant(kNil)) {
      pending.insert(pending.end(), {next->args[1], next->args[0]});
    } else if (!next->isConstant(kT)) {
      conjuncts.push_back(next);
    }
  }
  return conjuncts;
}

Operand Lowering::lookUp(Value name) {
  for (size_t i = variables_.size(); i > frame_.firstVariable; --i) {
    if (variables_[i - 1].first == name) return variables_[i - 1].second;
  }
  throw Error(ErrorKind::Translate, "the variable " + program_.world().show(name) + " has no value");
}

Operands Lowering::valuesOf(const Term& term, size_t count) {
  Operands values = collect(count, [&](const Target& target) { lower(term, target); });
  if (term.is(TermKind::Call) && !term.function->builtIn) markActivity();
  return values;
}

Operand Lowering::valueOf(const Term& term) {
  if (term.is(TermKind::Variable)) return lookUp(term.value);
  return term.is(TermKind::Constant) ? code_.constant(term.value) : valuesOf(term, 1)[0];
}

Operands Lowering::valueOfEach(std::span<const TermPtr> terms) {
  Operands values;
  values.reserve(terms.size());
  for (const TermPtr& term : terms) values.push_back(valueOf(*term));
  return values;
}

void Lowering::lower(const Term& term, const Target& target) {
  if (!code_.reachable()) return;
  checkStack("compiling a term");
  const Rebind here(term_, term.where.known() || !term_ ? &term : term_);
  switch (term.kind) {
    case TermKind::Variable:
    case TermKind::Constant: return deliver({valueOf(term)}, target);
    case TermKind::Call:
      if (!isNegation(*term.function)) return call(*term.function, valueOfEach(term.args), target);
      // A negated test stays a test, so that what it shows is not lost in a Boolean.
      return decide(target, [&](Label& yes, Label& no) { lower(*term.args[0], {&no, &yes}); });
    case TermKind::If: return lowerIf(term, target);
    case TermKind::Let:
    case TermKind::MvLet: return lowerBinding(term, target);
    case TermKind::Mv: return deliver(valueOfEach(term.args), target);
    case TermKind::MvList: {
      const Operands values = valuesOf(*term.args[0], 1);
      Operand list = code_.constant(kNil);
      for (size_t i = values.size(); i > 0; --i) list = cons(values[i - 1], list);
      return deliver({list}, target);
    }
    case TermKind::Mbe: return lower(*term.args[frame_.semantics == Semantics::Fast], target);
    case TermKind::Sequence: valuesOf(*term.args[0], 0); return lower(*term.args[1], target);
    case TermKind::Declared:
    case TermKind::Required: return lowerAssertion(term, target);
    case TermKind::LocalStobj: return lowerLocalStobj(term, target);
    case TermKind::StobjLet: return lowerStobjLet(term, target);
    case TermKind::SwapStobjs: {
      const Operands stobjs = valueOfEach(term.args);
      beforeWrite();
      serve(services::kSwap, {{code_.tagged(stobjs[0]), code_.tagged(stobjs[1])}});
      code_.noteWrite();
      return deliver(stobjs, target);
    }
    case TermKind::EcCall: return lowerCheckedCall(term, target);
    case TermKind::NonExec: {
      const TermPtr& inner = term.body();
      const Function* callee = (inner->is(TermKind::EcCall) ? inner->body() : inner)->function;
      return fail(Failure::NotExecutable, callee && callee->nonExecutable ? callee : nullptr, {});
    }
    case TermKind::Timed:
    case TermKind::GuardChecking: return lowerWrapper(term, target);
  }
}

void Lowering::lowerIf(const Term& term, const Target& target) {
  const Term& test = *term.args[0];
  const bool isOr = term.args[0] == term.args[1];
  Label yes = code_.label();
  Label no = code_.label();
  if (isOr && target.no) {
    lower(test, {target.yes, &no});
  } else if (isOr) {
    const Operand first = valueOf(test);
    code_.branchOnType(first, types::kNull, no, yes);
    if (code_.bind(yes)) deliver({first}, target);
  } else {
    lower(test, {&yes, &no});
    if (code_.bind(yes)) lower(*term.args[1], target);
  }
  if (code_.bind(no)) lower(*term.args[2], target);
}

void Lowering::lowerBinding(const Term& term, const Target& target) {
  const size_t count = term.names.size();
  const Operands values = term.is(TermKind::Let) ? valueOfEach(std::span(term.args).first(count))
                                                 : valuesOf(*term.args[0], count);
  Scope scope(*this);
  for (size_t i = 0; i < count; ++i) scope.bind(term.names[i], values[i]);
  lower(*term.body(), target);
}

/// Fast code checks declarations too, since what a check shows is what makes the code after it fast.
void Lowering::lowerAssertion(const Term& term, const Target& target) {
  const bool declared = term.is(TermKind::Declared);
  if (!declared || (frame_.semantics != Semantics::Unchecked && frame_.semantics != Semantics::Unguarded)) {
    Operands values;
    for (Value name : freeVariables(term.args[0])) values.push_back(lookUp(name));
    Label holds = code_.label();
    Label violated = code_.coldLabel();
    lower(*term.args[0], {&holds, &violated});
    if (code_.bind(violated)) {
      fail(declared ? Failure::Declaration : Failure::Requirement, nullptr, values);
      references_->sites.back().assertion = &term;
    }
    code_.bind(holds);
  }
  lower(*term.args[1], target);
}

/// Fast code serves every setting of guard checking, so it has to ask which is in force.
void Lowering::lowerCheckedCall(const Term& term, const Target& target) {
  const Term& inner = *term.args[0];
  if (frame_.semantics != Semantics::Fast || !inner.is(TermKind::Call)) return lower(inner, target);
  const Operands arguments = valueOfEach(inner.args);
  if (!code_.reachable()) return;
  const Operand setting = loadSetting(kGuardChecking, {0, static_cast<int>(Semantics::Unguarded)});
  for (Semantics semantics :
       {Semantics::Checked, Semantics::CheckedAll, Semantics::Unchecked, Semantics::Unguarded}) {
    Label chosen = code_.label();
    Label other = code_.label();
    code_.branchOnEqual(setting, code_.integer(static_cast<int>(semantics)), chosen, other);
    if (code_.bind(chosen)) emitCall(*inner.function, {semantics, Role::Host}, arguments, target);
    code_.bind(other);
  }
}

void Lowering::lowerWrapper(const Term& term, const Target& target) {
  const Term& inner = *term.args[0];
  if (term.is(TermKind::Timed)) {
    const Operand start = serve(hooks::kReadClock, {}, Fact::ofRange({0, INT64_MAX}), true);
    const Operands values = valuesOf(inner, 1);
    serve(hooks::kReportTime, {{code_.word(start)}});
    return deliver(values, target);
  }
  const Semantics semantics = semanticsOfSetting(program_.world().symbols(), term.value);
  const void* setting = &program_.machine().shared().settings[kGuardChecking];
  const Operand old = loadSetting(kGuardChecking, {0, INT32_MAX});
  storeMachineWord(setting, code_.rawConstant(static_cast<uint64_t>(semantics)));
  const Operands values = collect(1, [&](const Target& join) {
    const Rebind inside(frame_.semantics, frame_.semantics == Semantics::Fast ? Semantics::Fast : semantics);
    lower(inner, join);
  });
  storeMachineWord(setting, code_.word(old));
  deliver(values, target);
}

}  // namespace lockstep::core
