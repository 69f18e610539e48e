#include "term/translator.h"

#include <array>

#include "term/forms.h"
#include "term/logic.h"
#include "term/macros.h"
#include "term/suggestions.h"
#include "term/threading.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

constexpr size_t kLargestTerm = 2'000'000;

/// Operators of ACL2 that Lockstep does not have, so that the error can say so.
constexpr std::array<std::string_view, 14> kUnsupported{"APPLY$",
                                                        "DEFBADGE",
                                                        "DEFUN$",
                                                        "DEFWARRANT",
                                                        "EV$",
                                                        "LAMBDA$",
                                                        "LOOP$",
                                                        "MACROLET",
                                                        "PLET",
                                                        "SYS-CALL",
                                                        "WITH-GLOBAL-STOBJ",
                                                        "WITH-LOCAL-STATE",
                                                        "WORMHOLE",
                                                        "WORMHOLE-EVAL"};

bool samePlace(const SourcePosition& a, const SourcePosition& b) {
  return a.source == b.source && a.offset == b.offset;
}

/// A macro moves its symbol arguments into new conses, which have no position. This finds the argument again.
Form asWritten(World& world, const Form& symbol, std::span<const Form* const> expanding) {
  // Beyond this, the search would make a long call take quadratic time.
  constexpr size_t kFarthest = 32;
  if (expanding.size() > kFarthest) expanding = expanding.last(kFarthest);
  const Form* call = nullptr;
  for (size_t i = expanding.size(); i > 0 && samePlace(expanding[i - 1]->where, symbol.where); --i)
    call = expanding[i - 1];
  Value rest = call != nullptr ? cdr(call->value) : kNil;
  for (size_t i = 0; i < kFarthest && rest.isCons(); ++i, rest = cdr(rest)) {
    if (car(rest) != symbol.value) continue;
    if (SourcePosition where = world.positions().ofElement(rest); where.known())
      return {symbol.value, std::move(where)};
  }
  return symbol;
}

}  // namespace

struct Translator::SpecialForm {
  std::string_view name;
  TermPtr (Translator::*translate)(const Form&);
};

std::span<const Translator::SpecialForm> Translator::specialForms() {
  static constexpr auto kForms = std::to_array<SpecialForm>({
      {"IF", &Translator::conditional},
      {"QUOTE", &Translator::quote},
      {"LET", &Translator::let},
      {"LET*", &Translator::letStar},
      {"MV", &Translator::mv},
      {"MV-LET", &Translator::mvLet},
      {"MV-LIST", &Translator::mvList},
      {"FLET", &Translator::flet},
      {"THE", &Translator::the},
      {"MBE", &Translator::mbe},
      {"PROG2$", &Translator::prog2},
      {"RETURN-LAST", &Translator::returnLast},
      {"EC-CALL", &Translator::ecCall},
      {"NON-EXEC", &Translator::nonExec},
      {"TIME$", &Translator::timed},
      {"WITH-GUARD-CHECKING", &Translator::withGuardChecking},
      {"WITH-LOCAL-STOBJ", &Translator::withLocalStobj},
      {"STOBJ-LET", &Translator::stobjLet},
      {"SWAP-STOBJS", &Translator::swapStobjs},
  });
  return kForms;
}

const Translator::SpecialForm* Translator::specialForm(const World& world, Value name) {
  if (!name.isSymbol()) return nullptr;
  const std::string_view spelling = world.symbols().name(name);
  for (const SpecialForm& special : specialForms()) {
    if (special.name == spelling) return name == world.symbol(spelling) ? &special : nullptr;
  }
  return nullptr;
}

bool Translator::isSpecialForm(const World& world, Value name) { return specialForm(world, name) != nullptr; }

std::vector<std::string_view> Translator::specialFormNames() {
  std::vector<std::string_view> names;
  for (const SpecialForm& special : specialForms()) names.push_back(special.name);
  return names;
}

Translator::Translator(World& world, MacroRunner& macros, TranslationRules rules)
    : world_(world), macros_(macros), rules_(rules) {
  rules_.checkUse = rules.checkUse && world.setting("IGNORE-OK").isNil();
}

TermPtr Translator::translateOver(std::span<const Value> variables, const Form& form) {
  for (Value variable : variables) scope_.push_back({.name = {variable}, .ignorable = true});
  TermPtr term = translate(form);
  scope_.clear();
  return term;
}

TermPtr Translator::translateBody(std::span<const Form> formals, const Declarations& declarations,
                                  const Form& body) {
  const size_t outer = bind(formals, declarations);
  TermPtr term = translate(body);
  unbind(outer);
  return term;
}

void Translator::fail(Error error) {
  constexpr size_t kMostNotes = 3;
  size_t noted = 0;
  // A macro matters only if it made the faulty form, which then has the position of its call.
  for (const Form* call : expanding_) {
    if (!samePlace(call->where, error.where)) continue;
    if (++noted > kMostNotes) break;
    error.notes.push_back({"in the expansion of the macro " + world_.show(car(call->value))});
  }
  throw std::move(error);
}

void Translator::fail(const Form& form, std::string message, ErrorKind kind) {
  fail(Error(kind, std::move(message), form.where));
}

std::shared_ptr<Term> Translator::node(TermKind kind, const Form& form, std::vector<TermPtr> args,
                                       Value value) {
  return makeTerm(
      {.kind = kind, .value = Root(world_.heap(), value), .args = std::move(args), .where = form.where});
}

// A macro can return a small value that shares its parts and stands for a vast term, and so can FLET.
void Translator::countSubforms(const Form& form, size_t count) {
  subforms_ += count;
  if (subforms_ <= kLargestTerm) return;
  fail(form,
       "this term has more than " + std::to_string(kLargestTerm) + " subforms once its macros are expanded",
       ErrorKind::Limit);
}

TermPtr Translator::translate(const Form& form) {
  countSubforms(form, 1);
  return form.value.isCons() ? compound(form) : atom(form);
}

std::vector<TermPtr> Translator::translateAll(std::span<const Form> forms) {
  std::vector<TermPtr> terms;
  terms.reserve(forms.size());
  for (const Form& form : forms) terms.push_back(translate(form));
  return terms;
}

TermPtr Translator::atom(const Form& given) {
  const Value name = given.value;
  if (!name.isSymbol() || name == kNil || name == kT || world_.symbols().isKeyword(name)) {
    return node(TermKind::Constant, given, {}, name);
  }
  const Form form = asWritten(world_, given, expanding_);
  for (size_t i = scope_.size(); i > 0; --i) {
    Variable& variable = scope_[i - 1];
    if (variable.name.value != name) continue;
    if (variable.ignored) fail(form, world_.show(name) + " is declared ignored, but is used");
    variable.used = true;
    return node(TermKind::Variable, form, {}, name);
  }
  if (isConstantName(world_, name)) {
    const Value value = world_.constantValue(name);
    if (!value.isAbsent()) return node(TermKind::Constant, form, {}, value);
    Error error(ErrorKind::Translate, "the constant " + world_.show(name) + " is not defined", form.where);
    suggestDefinedName(world_, name, error);
    fail(std::move(error));
  }
  requireVariable(world_, form);
  if (rules_.variables == TranslationRules::Variables::Any) return node(TermKind::Variable, form, {}, name);

  const Stobj* stobj = world_.stobj(name);
  if (stobj != nullptr && rules_.variables == TranslationRules::Variables::BoundOrStobj) {
    if (stobj->executable) return node(TermKind::Variable, form, {}, name);
    fail(form, "the stobj " + world_.show(name) +
                   " is :non-executable, so it has no global instance; use WITH-LOCAL-STOBJ");
  }
  Error error(ErrorKind::Translate, "the variable " + world_.show(name) + " is not bound", form.where);
  if (stobj != nullptr)
    error.notes.push_back({"a stobj is global only at the top level; elsewhere it is passed as an argument"});
  std::vector<Value> inScope;
  for (const Variable& variable : scope_) inScope.push_back(variable.name.value);
  suggestAmong(world_, name, inScope, error);
  fail(std::move(error));
}

const Translator::LocalFunction* Translator::localFunction(Value name) const {
  for (size_t i = localFunctions_.size(); i > 0; --i) {
    if (localFunctions_[i - 1].name == name) return &localFunctions_[i - 1];
  }
  return nullptr;
}

TermPtr Translator::compound(const Form& form) {
  checkStack("translating a form");
  const Value head = car(form.value);
  if (head.isCons()) return lambdaCall(form);
  if (const LocalFunction* found = localFunction(head)) {
    // Translating the arguments may add local functions, which moves this one.
    LocalFunction local = *found;
    checkArity(form, local.formals);
    countSubforms(form, local.subforms);
    return letNode(form, std::move(local.formals),
                   translateAll(elementsOf(world_, {cdr(form.value), form.where})), local.body);
  }
  const Meaning& meaning = world_.meaning(head);
  if (meaning.function != nullptr) return call(*meaning.function, form);
  if (meaning.macro != nullptr) return macroCall(*meaning.macro, form);
  if (const SpecialForm* special = specialForm(world_, head)) return (this->*special->translate)(form);
  if (meaning.isEvent && rules_.variables == TranslationRules::Variables::BoundOrStobj) {
    return makeCall(world_.builtIn("LOCKSTEP::EVENT-TRIPLE"),
                    {node(TermKind::Constant, form, {}, form.value), atom({sym::kState, form.where})},
                    form.where);
  }
  refuseOperator(form);
}

void Translator::refuseOperator(const Form& form) {
  const Value head = car(form.value);
  const std::string name = world_.show(head);
  if (!head.isSymbol()) fail(form, name + " cannot be an operator; to write a list as data, quote it");
  if (head == sym::kDeclare) fail(form, "a declaration may stand only between a binding list and its body");
  if (head == sym::kLambda)
    fail(form, "a LAMBDA may stand only as an operator; functions as values are not supported");
  if (world_.meaning(head).isEvent)
    fail(form, "the event " + name + " cannot stand inside a term; see MAKE-EVENT");
  for (std::string_view unsupported : kUnsupported) {
    if (isSymbol(world_, head, unsupported)) fail(form, name + " is not supported");
  }
  Error error(ErrorKind::Translate, name + " is not a defined function or macro", form.where);
  suggestDefinedName(world_, head, error);
  fail(std::move(error));
}

void Translator::checkArity(const Form& form, std::span<const Value> formals) {
  const size_t given = lengthOf(cdr(form.value));
  if (given == formals.size()) return;
  fail(form, world_.show(car(form.value)) + " takes " + std::to_string(formals.size()) +
                 (formals.size() == 1 ? " argument" : " arguments") +
                 (formals.empty() ? "" : ", " + world_.show(makeList(world_.heap(), formals))) +
                 ", but is given " + std::to_string(given));
}

TermPtr Translator::call(const Function& function, const Form& form) {
  checkArity(form, function.formals);
  if (function.programMode && rules_.refuseProgramMode) {
    fail(form, world_.show(function.name) +
                   " is in :program mode, so the logic cannot use it; see VERIFY-TERMINATION");
  }
  TermPtr term =
      makeCall(function, translateAll(elementsOf(world_, {cdr(form.value), form.where})), form.where);
  // Such a call never returns, so no rule on stobjs or values applies to it or to its arguments.
  return function.nonExecutable ? node(TermKind::NonExec, form, {std::move(term)}, kT) : term;
}

TermPtr Translator::macroCall(const Macro& macro, const Form& form) {
  // The built-in macros end, so the fault lies with a user's that is still to come.
  if (!macro.expander->builtIn) checkExpansionCount(world_, expanding_.size(), form);
  const Form expansion = located(world_, expandMacro(world_, macros_, macro, form), form.where);
  expanding_.push_back(&form);
  TermPtr term = translate(expansion);
  expanding_.pop_back();
  return term;
}

TermPtr translateFormula(World& world, MacroRunner& macros, const Form& form) {
  const TranslationRules rules{.variables = TranslationRules::Variables::Any, .refuseProgramMode = true};
  return logicalForm(world, Translator(world, macros, rules).translateOver({}, form));
}

Expression translateExpression(World& world, MacroRunner& macros, const Form& form,
                               std::span<const Value> variables) {
  const TranslationRules rules{.variables = TranslationRules::Variables::BoundOrStobj};
  TermPtr term = Translator(world, macros, rules).translateOver(variables, form);
  Signature outputs = checkTopLevelThreading(world, term, variables);
  return {std::move(term), std::move(outputs)};
}

}  // namespace lockstep::core
