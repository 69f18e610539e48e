#include <array>

#include "events/defattach.h"
#include "events/events.h"
#include "events/stobj_definition.h"
#include "term/translator.h"
#include "term/types.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

/// A DEFSTOBJ form taken apart.
struct StobjForm {
  StobjForm(World& world, const Form& event)
      : args(argumentsOf(world, event, 1, kAnyNumber, "(defstobj NAME FIELD... [KEYWORD VALUE]...)",
                         ErrorKind::Event)),
        fields(args.begin() + 1,
               std::find_if(args.begin() + 1, args.end(),
                            [&](const Form& arg) { return world.symbols().isKeyword(arg.value); })),
        options(world, std::span(args).subspan(1 + fields.size()),
                {"RENAMING", "INLINE", "CONGRUENT-TO", "NON-MEMOIZABLE", "NON-EXECUTABLE"}) {}

  std::vector<Form> args;
  std::vector<Form> fields;
  KeywordArguments options;
};

bool isNonMemoizable(World& world, const Stobj& stobj) {
  if (stobj.isAbstract()) return isNonMemoizable(world, *stobj.foundation);
  return StobjForm(world, {world.meaning(stobj.name).event}).options.flag("NON-MEMOIZABLE");
}

uint64_t naturalOrConstant(World& world, const Form& size) {
  const Value value = isConstantName(world, size.value) ? world.constantValue(size.value) : size.value;
  if (value.isAbsent() || !value.isInteger() || num::sign(value) < 0) {
    refuseEvent(size, "the size " + world.show(size.value) +
                          " must be a natural number, or a constant whose value is one");
  }
  if (!value.isFixnum())
    refuseEvent(size, "the size " + world.show(value) + " is too large for any memory", ErrorKind::Limit);
  return static_cast<uint64_t>(value.asFixnum());
}

/// Sets the kind and length of `field`, and returns the type of its elements.
Form readContainer(Context& context, const Form& type, StobjField& field) {
  World& world = context.world;
  const Value head = car(type.value);
  if (isSymbol(world, head, "ARRAY")) {
    const std::vector<Form> parts = eventArguments(context, type, 2, 2, "(array ELEMENT-TYPE (LENGTH))");
    const std::vector<Form> dimensions = elementsOf(world, parts[1], ErrorKind::Event);
    if (dimensions.size() != 1) refuseEvent(parts[1], "an array field has exactly one dimension");
    field.kind = FieldKind::Array;
    field.length = naturalOrConstant(world, dimensions[0]);
    return parts[0];
  }
  if (isSymbol(world, head, "HASH-TABLE")) {
    const std::vector<Form> parts =
        eventArguments(context, type, 1, 3, "(hash-table TEST [SIZE [ELEMENT-TYPE]])");
    constexpr std::array<std::string_view, 4> kTests{"EQ", "EQL", "EQUAL", "HONS-EQUAL"};
    if (std::ranges::none_of(kTests,
                             [&](std::string_view test) { return isSymbol(world, parts[0].value, test); })) {
      refuseEvent(parts[0], "the test of a hash table must be EQ, EQL, EQUAL or HONS-EQUAL");
    }
    if (parts.size() > 1 && parts[1].value.isTrue()) naturalOrConstant(world, parts[1]);
    field.kind = FieldKind::HashTable;
    field.keyTest = parts[0].value;
    return parts.size() == 3 ? parts[2] : Form{kT};
  }
  if (isSymbol(world, head, "STOBJ-TABLE")) {
    for (const Form& size : eventArguments(context, type, 0, 1, "(stobj-table [SIZE])"))
      naturalOrConstant(world, size);
    field.kind = FieldKind::StobjTable;
    return {kT};
  }
  return type;
}

/// A recognizer applies its predicates to anything, so they must accept anything.
void checkPredicates(Context& context, const Form& type) {
  checkStack("reading a type");
  World& world = context.world;
  const Value head = car(type.value);
  if (isSymbol(world, head, "AND") || isSymbol(world, head, "OR") || isSymbol(world, head, "NOT")) {
    for (const Form& part : elementsOf(world, {cdr(type.value), type.where})) checkPredicates(context, part);
  }
  if (!isSymbol(world, head, "SATISFIES")) return;
  const Value x = world.symbol("X");
  const TermPtr test =
      Translator(world, context.executor, {}).translateOver({&x, 1}, {typeTest(world, type, x), type.where});
  for (const Function* function : calledFunctions(test)) {
    if (function->guardsVerified && !function->programMode &&
        (function->formals.size() != 1 || function->guard.get()->isConstant(kT))) {
      continue;
    }
    refuseEvent(type, world.show(function->name) +
                          " is used in a field's type, so it must be guard-verified with guard T");
  }
}

StobjField readField(Context& context, const Form& descriptor) {
  World& world = context.world;
  const std::vector<Form> parts =
      descriptor.value.isCons() ? elementsOf(world, descriptor, ErrorKind::Event) : std::vector{descriptor};
  if (!parts[0].value.isSymbol() || world.symbols().isKeyword(parts[0].value)) {
    refuseEvent(parts[0], "write a field as NAME, or as (NAME :type TYPE :initially VALUE :resizable FLAG)");
  }
  const KeywordArguments options(world, std::span(parts).subspan(1), {"TYPE", "INITIALLY", "RESIZABLE"});
  StobjField field{.name = parts[0].value,
                   .initial = Root(context.heap, options.get("INITIALLY")),
                   .resizable = options.flag("RESIZABLE")};
  const Form* declared = options.find("TYPE");
  const Form type = readContainer(context, declared != nullptr ? *declared : Form{kT}, field);
  field.type = Root(context.heap, type.value);
  if (options.find("RESIZABLE") != nullptr && field.kind != FieldKind::Array) {
    refuseEvent(descriptor, ":RESIZABLE is only for array fields");
  }

  const Form* initially = options.find("INITIALLY");
  field.child = world.stobj(type.value);
  if (field.child != nullptr) {
    if (type.value == sym::kState) refuseEvent(type, "STATE cannot be a field of another stobj");
    if (initially != nullptr)
      refuseEvent(*initially, "a field that holds a stobj starts as a fresh one, and takes no :INITIALLY");
    return field;
  }
  const Value test = typeTest(world, type, quoted(context.heap, field.initial), ErrorKind::Event);
  checkPredicates(context, type);
  if (context.evaluateClosed({test, type.where}).isNil()) {
    refuseEvent(initially != nullptr ? *initially : descriptor,
                "the initial value of " + world.show(field.name) + ", " + world.show(field.initial) +
                    ", is not of type " + world.show(type.value) +
                    "; give one with :INITIALLY, which is not evaluated");
  }
  field.bounds = integerBoundsOf(world, type.value);
  return field;
}

const Stobj& checkCongruence(World& world, const StobjForm& form, const Form& otherName) {
  const Stobj* other = world.stobj(otherName.value);
  if (other == nullptr || other->isAbstract() || other->name == sym::kState) {
    refuseEvent(otherName, world.show(otherName.value) + " is not a stobj introduced by DEFSTOBJ");
  }
  const auto alike = [](const Form& a, const Form& b) {
    return a.value.isCons() == b.value.isCons() && equal(cdr(a.value), cdr(b.value));
  };
  if (!std::ranges::equal(form.fields, StobjForm(world, {world.meaning(other->name).event}).fields, alike)) {
    refuseEvent(otherName,
                "congruent stobjs must have fields that are written alike, apart from their names");
  }
  if (form.options.flag("NON-MEMOIZABLE") != isNonMemoizable(world, *other) ||
      form.options.flag("NON-EXECUTABLE")) {
    refuseEvent(otherName,
                "congruent stobjs must agree on :NON-MEMOIZABLE, and the later cannot be :NON-EXECUTABLE");
  }
  return *other;
}

}  // namespace

void requireStobjName(World& world, const Form& name) {
  requireNewName(world, name);
  requireVariable(world, name, ErrorKind::Event);
  for (std::string_view formal : {"I", "V", "K", "HT-SIZE", "REHASH-SIZE", "REHASH-THRESHOLD"}) {
    if (isSymbol(world, name.value, formal)) {
      refuseEvent(name, std::string(formal) +
                            " cannot name a stobj, since the generated functions use it as a formal");
    }
  }
}

void registerStobj(Context& context, const Stobj& stobj, const Form& event) {
  requireNewName(context.world, {stobj.name, event.where});
  requireNoAttachments(context, stobj, event);
  context.world.define(stobj.name, {.stobj = &stobj, .event = Root(context.heap, event.value)});
  context.stobjs.push_back(&stobj);
  context.world.onUndo([&context, &stobj] {
    context.stobjs.pop_back();
    context.executor.dropStobj(stobj);
  });
}

Outcome defstobj(Context& context, const Form& event) {
  World& world = context.world;
  const Value name = nth(1, event.value);
  if (equal(world.meaning(name).event, event.value)) return eventOutcome(name, true);
  const StobjForm form(world, event);
  requireStobjName(world, form.args[0]);
  form.options.flag("INLINE");

  Stobj& stobj = world.newStobj();
  stobj = {.name = name, .representative = &stobj, .executable = !form.options.flag("NON-EXECUTABLE")};
  for (const Form& descriptor : form.fields) {
    const Stobj* child = stobj.fields.emplace_back(readField(context, descriptor)).child;
    if (form.options.flag("NON-MEMOIZABLE") && child != nullptr && !isNonMemoizable(world, *child)) {
      refuseEvent(descriptor, "the children of a :NON-MEMOIZABLE stobj must be :NON-MEMOIZABLE too");
    }
  }
  if (form.options.get("CONGRUENT-TO").isTrue()) {
    stobj.representative = checkCongruence(world, form, *form.options.find("CONGRUENT-TO")).representative;
  }
  const Form* renaming = form.options.find("RENAMING");
  defineStobjFunctions(context, stobj, renaming != nullptr ? *renaming : Form(), event);
  registerStobj(context, stobj, event);
  return eventOutcome(name);
}

}  // namespace lockstep::core
