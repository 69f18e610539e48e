// The forms that bind variables and local functions.

#include <utility>

#include "term/forms.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

/// The declarations of a form whose last argument is its body, after `leading` other arguments.
std::span<const Form> declarationsOf(const std::vector<Form>& args, size_t leading) {
  return std::span(args).subspan(leading, args.size() - leading - 1);
}

}  // namespace

size_t Translator::bind(std::span<const Form> names, const Declarations& declarations) {
  const size_t outer = scope_.size();
  for (const Form& name : names) {
    scope_.push_back({.name = name,
                      .ignored = contains(declarations.ignored, name.value),
                      .ignorable = contains(declarations.ignorable, name.value)});
  }
  return outer;
}

void Translator::unbind(size_t outer) {
  for (const Variable& variable : std::span(scope_).subspan(outer)) {
    if (variable.used || variable.ignored || variable.ignorable || !rules_.checkUse) continue;
    const std::string name = world_.show(variable.name.value);
    fail(variable.name,
         "the variable " + name + " is never used; if that is meant, add (declare (ignore " + name + "))");
  }
  scope_.resize(outer);
}

TermPtr Translator::scopedBody(std::span<const Form> names, const Declarations& declarations,
                               const Form& body) {
  const size_t outer = bind(names, declarations);
  std::vector<TermPtr> tests;
  for (const Declarations::Condition& condition : declarations.conditions) {
    if (condition.test.value == kT || contains(declarations.ignored, condition.variable)) continue;
    tests.push_back(translate(condition.test));
  }
  TermPtr term = translate(body);
  unbind(outer);
  for (size_t i = tests.size(); i > 0; --i) {
    term = node(TermKind::Declared, {kNil, tests[i - 1]->where}, {tests[i - 1], std::move(term)});
  }
  return term;
}

TermPtr Translator::closedBody(std::span<const Form> formals, std::span<const Form> declarationsAndBody) {
  const Declarations declarations = parseDeclarations(
      world_, declarationsAndBody.first(declarationsAndBody.size() - 1), variablesOf(world_, formals), true);
  std::vector<Variable> outerScope = std::exchange(scope_, {});
  const TranslationRules outerRules = rules_;
  rules_.variables = TranslationRules::Variables::Bound;
  TermPtr body = scopedBody(formals, declarations, declarationsAndBody.back());
  scope_ = std::move(outerScope);
  rules_ = outerRules;
  return body;
}

std::pair<Form, Form> Translator::splitBinding(const Form& binding) {
  if (lengthOf(binding.value) != 2)
    fail(binding, "write a binding as (VARIABLE FORM), not " + world_.show(binding.value));
  const std::vector<Form> parts = elementsOf(world_, binding);
  requireVariable(world_, parts[0]);
  return {parts[0], parts[1]};
}

TermPtr Translator::letNode(const Form& form, std::vector<Value> names, std::vector<TermPtr> values,
                            TermPtr body) {
  if (names.empty()) return body;
  values.push_back(std::move(body));
  auto term = node(TermKind::Let, form, std::move(values));
  term->names = std::move(names);
  return term;
}

TermPtr Translator::let(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 2, kAnyNumber, "(let ((VARIABLE FORM)...) BODY)");
  std::vector<Form> variables;
  std::vector<TermPtr> values;
  for (const Form& binding : elementsOf(world_, args[0])) {
    const auto [variable, value] = splitBinding(binding);
    variables.push_back(variable);
    values.push_back(translate(value));
  }
  std::vector<Value> names = variablesOf(world_, variables);
  TermPtr body =
      scopedBody(variables, parseDeclarations(world_, declarationsOf(args, 1), names, false), args.back());
  return letNode(form, std::move(names), std::move(values), std::move(body));
}

TermPtr Translator::letStar(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 2, kAnyNumber, "(let* ((VARIABLE FORM)...) BODY)");
  const std::vector<Form> bindings = elementsOf(world_, args[0]);
  std::vector<Value> names;
  for (const Form& binding : bindings) names.push_back(car(binding.value));
  const Declarations declarations = parseDeclarations(world_, declarationsOf(args, 1), names, false);

  const size_t outer = scope_.size();
  std::vector<TermPtr> values;
  std::vector<std::vector<TermPtr>> tests(bindings.size());
  for (size_t i = 0; i < bindings.size(); ++i) {
    const auto [variable, value] = splitBinding(bindings[i]);
    values.push_back(translate(value));
    bind({&variable, 1}, declarations);
    for (const Declarations::Condition& condition : declarations.conditions) {
      if (condition.variable == names[i] && !scope_.back().ignored)
        tests[i].push_back(translate(condition.test));
    }
  }
  TermPtr term = translate(args.back());
  unbind(outer);
  for (size_t i = bindings.size(); i > 0; --i) {
    for (const TermPtr& test : tests[i - 1])
      term = node(TermKind::Declared, {kNil, test->where}, {test, std::move(term)});
    term = letNode(bindings[i - 1], {names[i - 1]}, {values[i - 1]}, std::move(term));
  }
  return term;
}

TermPtr Translator::mvLet(const Form& form) { return mvLetIgnoring(form, kNil); }

TermPtr Translator::mvLetIgnoring(const Form& form, Value ignorable) {
  const std::vector<Form> args = argumentsOf(world_, form, 3, kAnyNumber, "(mv-let (VARIABLE...) FORM BODY)");
  const std::vector<Form> variables = elementsOf(world_, args[0]);
  if (variables.size() < 2) fail(args[0], "MV-LET binds at least two variables; for one, use LET");
  std::vector<Value> names = variablesOf(world_, variables);
  Declarations declarations = parseDeclarations(world_, declarationsOf(args, 2), names, false);
  declarations.ignorable.push_back(ignorable);
  TermPtr producer = translate(args[1]);
  auto term =
      node(TermKind::MvLet, form, {std::move(producer), scopedBody(variables, declarations, args.back())});
  term->names = std::move(names);
  return term;
}

TermPtr Translator::lambdaCall(const Form& form) {
  const std::vector<Form> parts = elementsOf(world_, form);
  if (car(parts[0].value) != sym::kLambda) refuseOperator(form);
  const std::vector<Form> lambda =
      argumentsOf(world_, parts[0], 2, kAnyNumber, "(lambda (VARIABLE...) BODY)");
  const std::vector<Form> formals = elementsOf(world_, lambda[0]);
  std::vector<Value> names = variablesOf(world_, formals);
  checkArity(form, names);
  std::vector<TermPtr> values = translateAll(std::span(parts).subspan(1));
  TermPtr body =
      scopedBody(formals, parseDeclarations(world_, declarationsOf(lambda, 1), names, false), lambda.back());
  return letNode(form, std::move(names), std::move(values), std::move(body));
}

// A local function sees only its formals and is not recursive, so each call becomes a LET around its body.
TermPtr Translator::flet(const Form& form) {
  const std::vector<Form> args =
      argumentsOf(world_, form, 2, kAnyNumber, "(flet ((NAME (VARIABLE...) BODY)...) BODY)");
  for (const Form& declaration : declarationsOf(args, 1)) {
    for (Value item : Elements(cdr(declaration.value))) {
      if (car(declaration.value) == sym::kDeclare &&
          (isSymbol(world_, car(item), "INLINE") || isSymbol(world_, car(item), "NOTINLINE"))) {
        continue;
      }
      fail(declaration, "only INLINE and NOTINLINE may be declared before the body of FLET");
    }
  }
  std::vector<LocalFunction> defined;
  for (const Form& definition : elementsOf(world_, args[0])) {
    if (!definition.value.isCons()) fail(definition, "write a local function as (NAME (VARIABLE...) BODY)");
    const std::vector<Form> parts =
        argumentsOf(world_, definition, 2, kAnyNumber, "(NAME (VARIABLE...) BODY)");
    const Value name = car(definition.value);
    const Function* global = world_.function(name);
    if (!name.isSymbol() || world_.symbols().isKeyword(name) ||
        world_.symbols().packageName(name) == "COMMON-LISP" || isSpecialForm(world_, name) ||
        (global != nullptr && (global->builtIn || global->stobj != nullptr)) ||
        std::ranges::find(defined, name, &LocalFunction::name) != defined.end()) {
      fail(definition, world_.show(name) + " cannot name a local function here");
    }
    const std::vector<Form> formals = elementsOf(world_, parts[0]);
    const size_t before = subforms_;
    TermPtr body = closedBody(formals, std::span(parts).subspan(1));
    defined.push_back({name, variablesOf(world_, formals), std::move(body), subforms_ - before});
  }
  const size_t outer = localFunctions_.size();
  localFunctions_.insert(localFunctions_.end(), defined.begin(), defined.end());
  TermPtr body = translate(args.back());
  localFunctions_.resize(outer);
  return body;
}

}  // namespace lockstep::core
