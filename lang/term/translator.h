#pragma once

#include <vector>

#include "term/declarations.h"
#include "term/translate.h"

namespace lockstep::core {

struct TranslationRules {
  enum class Variables : uint8_t { Bound, BoundOrStobj, Any };
  /// Which variables may occur. With BoundOrStobj, the top level's rule, events may be called too.
  Variables variables = Variables::Bound;
  bool refuseProgramMode = false;
  /// Whether a variable must be used unless declared ignored.
  bool checkUse = true;
};

/// Turns forms into terms: expands macros, and checks syntax, arity and variables. The number of values and
/// single-threadedness are checked afterwards, on the term: see threading.h.
class Translator {
 public:
  Translator(World& world, MacroRunner& macros, TranslationRules rules);

  /// Whether `name` is an operator that the translator itself knows.
  static bool isSpecialForm(const World& world, Value name);
  static std::vector<std::string_view> specialFormNames();

  /// `form` over `variables`, which it need not use.
  TermPtr translateOver(std::span<const Value> variables, const Form& form);
  /// A definition's body, which uses `formals` as `declarations` say.
  TermPtr translateBody(std::span<const Form> formals, const Declarations& declarations, const Form& body);

 private:
  struct Variable {
    Form name;
    bool used = false;
    bool ignored = false;
    bool ignorable = false;
  };
  struct LocalFunction {
    Value name;
    std::vector<Value> formals;
    TermPtr body;
    size_t subforms = 0;
  };
  struct SpecialForm;
  static std::span<const SpecialForm> specialForms();
  static const SpecialForm* specialForm(const World& world, Value name);

  // translator.cpp
  void countSubforms(const Form& form, size_t count);
  TermPtr translate(const Form& form);
  std::vector<TermPtr> translateAll(std::span<const Form> forms);
  TermPtr atom(const Form& form);
  TermPtr compound(const Form& form);
  TermPtr call(const Function& function, const Form& form);
  TermPtr macroCall(const Macro& macro, const Form& form);
  void checkArity(const Form& form, std::span<const Value> formals);
  [[noreturn]] void refuseOperator(const Form& form);
  [[noreturn]] void fail(Error error);
  [[noreturn]] void fail(const Form& form, std::string message, ErrorKind kind = ErrorKind::Translate);
  std::shared_ptr<Term> node(TermKind kind, const Form& form, std::vector<TermPtr> args = {},
                             Value value = kNil);
  const LocalFunction* localFunction(Value name) const;

  // translate_bindings.cpp
  size_t bind(std::span<const Form> names, const Declarations& declarations);
  void unbind(size_t outer);
  TermPtr scopedBody(std::span<const Form> names, const Declarations& declarations, const Form& body);
  TermPtr closedBody(std::span<const Form> formals, std::span<const Form> declarationsAndBody);
  std::pair<Form, Form> splitBinding(const Form& binding);
  TermPtr letNode(const Form& form, std::vector<Value> names, std::vector<TermPtr> values, TermPtr body);
  TermPtr let(const Form& form);
  TermPtr letStar(const Form& form);
  TermPtr mvLet(const Form& form);
  TermPtr mvLetIgnoring(const Form& form, Value ignorable);
  TermPtr lambdaCall(const Form& form);
  TermPtr flet(const Form& form);

  // translate_operators.cpp
  TermPtr quote(const Form& form);
  TermPtr conditional(const Form& form);
  TermPtr mv(const Form& form);
  TermPtr mvList(const Form& form);
  TermPtr the(const Form& form);
  TermPtr mbe(const Form& form);
  TermPtr prog2(const Form& form);
  TermPtr returnLast(const Form& form);
  TermPtr ecCall(const Form& form);
  TermPtr nonExec(const Form& form);
  TermPtr timed(const Form& form);
  TermPtr withGuardChecking(const Form& form);

  // translate_stobjs.cpp
  const Stobj& stobjNamed(const Form& name);
  void refuseAtTopLevel(const Form& form);
  TermPtr withLocalStobj(const Form& form);
  TermPtr swapStobjs(const Form& form);
  TermPtr stobjLet(const Form& form);
  ChildBinding childBinding(const Form& binding, std::span<const Value> outputs);
  TermPtr requireDistinctChildren(const Form& form, const std::shared_ptr<Term>& stobjLet);

  World& world_;
  MacroRunner& macros_;
  TranslationRules rules_;
  std::vector<Variable> scope_;
  std::vector<LocalFunction> localFunctions_;
  /// The macro calls whose expansions are being translated, outermost first.
  std::vector<const Form*> expanding_;
  size_t subforms_ = 0;
};

}  // namespace lockstep::core
