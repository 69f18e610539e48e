// DEFPKG and IN-PACKAGE.

#include "events/events.h"
#include "value/lists.h"

namespace lockstep::core {

Outcome defpkg(Context& context, const Form& event) {
  World& world = context.world;
  SymbolTable& symbols = world.symbols();
  const std::vector<Form> args = eventArguments(context, event, 2, 4, "(defpkg \"NAME\" IMPORTS)");
  const std::string name(args[0].value.isString() ? stringOf(args[0].value) : "");
  if (name.empty() || std::ranges::any_of(name, [](char c) { return c >= 'a' && c <= 'z'; })) {
    refuseEvent(args[0], "a package's name must be a string that is not empty and has no lower-case letters");
  }
  const Value list = context.evaluateClosed(args[1]);
  std::vector<Value> imports = toVector(list);
  if (!isTrueList(list) || !std::ranges::all_of(imports, &Value::isSymbol)) {
    refuseEvent(args[1], "the imports of a package must be a list of symbols");
  }
  std::unordered_map<std::string_view, Value> byName;
  byName.reserve(imports.size());
  std::erase_if(imports, [&](Value symbol) {
    const auto [entry, fresh] = byName.emplace(symbols.name(symbol), symbol);
    if (entry->second != symbol) {
      refuseEvent(args[1],
                  "a package cannot import both " + world.show(entry->second) + " and " + world.show(symbol));
    }
    return !fresh;
  });
  const bool redundant = symbols.hasPackage(name);
  auto undo = [&world, hidden = name] {
    if (world.currentPackage() == hidden) world.setCurrentPackage("ACL2");
    world.symbols().hidePackage(hidden);
  };
  symbols.definePackage(name, std::move(imports));
  if (!redundant) world.onUndo(std::move(undo));
  return eventOutcome(args[0].value, redundant);
}

Outcome inPackage(Context& context, const Form& event) {
  const Form name = eventArguments(context, event, 1, 1, "(in-package \"NAME\")")[0];
  if (context.scope.eventsOnly)
    refuseEvent(event, "IN-PACKAGE may stand only at the top level, or first in a book");
  if (!name.value.isString() || !context.world.symbols().hasPackage(stringOf(name.value))) {
    refuseEvent(name, "there is no package " + context.world.show(name.value) +
                          "; define it with DEFPKG, for a book in its .acl2 file");
  }
  context.world.setCurrentPackage(std::string(stringOf(name.value)));
  return eventOutcome(name.value);
}

}  // namespace lockstep::core
