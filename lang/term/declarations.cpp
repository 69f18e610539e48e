#include "term/declarations.h"

#include <array>

#include "term/forms.h"
#include "term/types.h"

namespace lockstep::core {
namespace {

constexpr std::array<std::string_view, 18> kXargs{"GUARD",
                                                  "GUARD-DEBUG",
                                                  "GUARD-HINTS",
                                                  "GUARD-SIMPLIFY",
                                                  "HINTS",
                                                  "LOOP$-RECURSION",
                                                  "MEASURE",
                                                  "MEASURE-DEBUG",
                                                  "MODE",
                                                  "NON-EXECUTABLE",
                                                  "NORMALIZE",
                                                  "OTF-FLG",
                                                  "RULER-EXTENDERS",
                                                  "SPLIT-TYPES",
                                                  "STOBJS",
                                                  "TYPE-PRESCRIPTION",
                                                  "VERIFY-GUARDS",
                                                  "WELL-FOUNDED-RELATION"};

[[noreturn]] void refuse(const Form& form, std::string message) {
  throw Error(ErrorKind::Translate, std::move(message), form.where);
}

void readXargs(World& world, std::span<const Form> items, Declarations& into) {
  for (size_t i = 0; i < items.size(); i += 2) {
    const Value key = items[i].value;
    if (!world.symbols().isKeyword(key) || !contains(kXargs, world.symbols().name(key))) {
      refuse(items[i], world.show(key) + " is not a keyword of XARGS");
    }
    if (i + 1 == items.size()) refuse(items[i], world.show(key) + " lacks a value");
    if (isKeyword(world, key, "GUARD")) {
      into.conditions.push_back({items[i + 1], kNil});
    } else {
      into.xargs.emplace_back(world.symbols().name(key), items[i + 1]);
    }
  }
}

void readDeclaration(World& world, const Form& declaration, std::span<const Value> variables,
                     bool inDefinition, Declarations& into) {
  const Value kind = car(declaration.value);
  if (!declaration.value.isCons())
    refuse(declaration, world.show(declaration.value) + " is not a declaration");
  const std::vector<Form> items = elementsOf(world, {cdr(declaration.value), declaration.where});
  const auto variable = [&](const Form& item) {
    if (!contains(variables, item.value)) {
      refuse(item, "the declaration names " + world.show(item.value) + ", which is not bound here");
    }
    return item.value;
  };
  const auto collect = [&](std::vector<Value>& names) {
    for (const Form& item : items) names.push_back(variable(item));
  };

  if (isSymbol(world, kind, "TYPE") && !items.empty()) {
    for (const Form& item : std::span(items).subspan(1)) {
      into.conditions.push_back({{typeTest(world, items[0], variable(item)), item.where}, item.value});
    }
  } else if (isSymbol(world, kind, "IGNORE")) {
    collect(into.ignored);
  } else if (isSymbol(world, kind, "IGNORABLE")) {
    collect(into.ignorable);
  } else if (inDefinition && isSymbol(world, kind, "IRRELEVANT")) {
    collect(into.irrelevant);
  } else if (inDefinition && isSymbol(world, kind, "XARGS")) {
    readXargs(world, items, into);
  } else if (!inDefinition || !isSymbol(world, kind, "OPTIMIZE")) {
    refuse(declaration, "the declaration " + world.show(declaration.value) + " is not allowed here");
  }
}

}  // namespace

const Form* Declarations::xarg(std::string_view key) const {
  for (const auto& [name, form] : xargs) {
    if (name == key) return &form;
  }
  return nullptr;
}

Declarations parseDeclarations(World& world, std::span<const Form> forms, std::span<const Value> variables,
                               bool inDefinition) {
  Declarations declarations;
  for (const Form& form : forms) {
    if (inDefinition && form.value.isString()) continue;
    if (car(form.value) != sym::kDeclare) {
      refuse(form, "a body is a single form, and only declarations may precede it; to run " +
                       world.show(form.value) + " for its effect, use PROG2$");
    }
    for (const Form& declaration : elementsOf(world, {cdr(form.value), form.where})) {
      readDeclaration(world, declaration, variables, inDefinition, declarations);
    }
  }
  return declarations;
}

}  // namespace lockstep::core
