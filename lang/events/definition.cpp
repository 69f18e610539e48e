#include "events/definition.h"

#include "term/threading.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

std::vector<Form> conditionsOf(const Definition& definition, bool inGuard) {
  const bool splitTypes = definition.xarg("SPLIT-TYPES").isTrue();
  std::vector<Form> conditions;
  for (const Declarations::Condition& condition : definition.declarations.conditions) {
    if (inGuard == (!splitTypes || condition.variable.isNil())) conditions.push_back(condition.test);
  }
  return conditions;
}

}  // namespace

Value Definition::xarg(std::string_view key, Value otherwise) const {
  const Form* form = declarations.xarg(key);
  return form != nullptr ? form->value : otherwise;
}

bool Definition::hasGuard() const { return !declarations.conditions.empty() || xarg("STOBJS").isTrue(); }

void declareStobjs(World& world, std::span<const Value> formals, const Form& declared, Signature& inputs) {
  inputs.resize(formals.size());
  for (size_t i = 0; i < formals.size(); ++i) {
    if (formals[i] == sym::kState) inputs[i] = world.stobj(sym::kState);
  }
  if (declared.value.isNil()) return;
  for (const Form& name : declared.value.isCons() ? elementsOf(world, declared) : std::vector{declared}) {
    const Stobj* stobj = world.stobj(name.value);
    const auto formal = std::ranges::find(formals, name.value);
    if (stobj == nullptr || formal == formals.end()) {
      refuseEvent(name,
                  world.show(name.value) + " is declared in :stobjs, but is not " +
                      (stobj == nullptr ? "the name of a stobj" : "one of the formals"),
                  ErrorKind::SingleThreadedness);
    }
    inputs[static_cast<size_t>(formal - formals.begin())] = stobj;
  }
}

Definition parseDefinition(World& world, const Form& event) {
  const std::vector<Form> args = argumentsOf(
      world, event, 3, kAnyNumber, "(defun NAME (FORMAL...) DECLARATION... BODY)", ErrorKind::Event);
  Definition definition{
      .event = event, .name = args[0], .formalForms = elementsOf(world, args[1]), .body = args.back()};
  definition.formals = variablesOf(world, definition.formalForms);
  definition.declarations =
      parseDeclarations(world, std::span(args).subspan(2, args.size() - 3), definition.formals, true);
  declareStobjs(world, definition.formals, {}, definition.inputs);
  for (const auto& [key, form] : definition.declarations.xargs) {
    const bool isFlag = key == "VERIFY-GUARDS" || key == "NON-EXECUTABLE" || key == "SPLIT-TYPES";
    if (key == "STOBJS") {
      declareStobjs(world, definition.formals, form, definition.inputs);
    } else if (key == "MODE" && !isKeyword(world, form.value, "LOGIC") &&
               !isKeyword(world, form.value, "PROGRAM")) {
      refuseEvent(form, ":MODE must be :LOGIC or :PROGRAM");
    } else if (isFlag && form.value != kT && form.value != kNil) {
      refuseEvent(form, ":" + std::string(key) + " must be T or NIL");
    } else if ((isFlag || key == "MODE" || key == "MEASURE") && !equal(form.value, definition.xarg(key))) {
      refuseEvent(form, ":" + std::string(key) + " is given two different values");
    }
  }
  return definition;
}

std::vector<Form> guardConditions(const Definition& definition) {
  return conditionsOf(definition, /*inGuard=*/true);
}

std::vector<Form> splitTypeConditions(const Definition& definition) {
  return conditionsOf(definition, /*inGuard=*/false);
}

TermPtr translateGuard(Context& context, std::span<const Value> formals, const Signature& inputs,
                       std::span<const Form> conditions, bool programMode) {
  std::vector<TermPtr> conjuncts;
  for (const Stobj* stobj : inputs) {
    if (stobj != nullptr)
      conjuncts.push_back(makeCall(*stobj->recognizer, {makeVariable(context.heap, stobj->name)}));
  }
  for (const Form& condition : conditions) {
    if (condition.value == kT) continue;
    conjuncts.push_back(Translator(context.world, context.executor, {.refuseProgramMode = !programMode})
                            .translateOver(formals, condition));
    checkOrdinaryValue(context.world, conjuncts.back(), inputs, "a guard");
  }
  return makeConjunction(context.heap, conjuncts);
}

Function& declareFunction(Context& context, const Definition& definition) {
  Function& function = context.world.newFunction();
  function.name = definition.name.value;
  function.formals = definition.formals;
  function.inputs = definition.inputs;
  function.nonExecutable = definition.xarg("NON-EXECUTABLE").isTrue();
  if (function.nonExecutable) function.outputs = {nullptr};
  function.where = definition.event.where;
  std::vector<Value> xargs;
  for (const auto& [key, form] : definition.declarations.xargs)
    xargs.insert(xargs.end(), {context.world.keyword(key), form.value});
  function.xargs = Root(context.heap, makeList(context.heap, xargs));
  return function;
}

void translateBodies(Context& context, std::span<const Definition> definitions,
                     std::span<Function* const> functions) {
  World& world = context.world;
  for (size_t i = 0; i < functions.size(); ++i) {
    Function& function = *functions[i];
    const TranslationRules rules{.refuseProgramMode = !function.programMode, .checkUse = !function.builtIn};
    Declarations declarations = definitions[i].declarations;
    if (function.nonExecutable) declarations.ignorable = function.formals;
    function.body = Translator(world, context.executor, rules)
                        .translateBody(definitions[i].formalForms, declarations, definitions[i].body);
  }
  inferOutputs(world, functions);
  for (Function* function : functions) {
    if (!function->nonExecutable) checkThreading(world, function->body.get(), function->inputs);
  }
  if (functions.size() > 1 || contains(calledFunctions(functions[0]->body.get()), functions[0]))
    world.makeClique(functions);
}

}  // namespace lockstep::core
