#include "events/events.h"

#include <array>

#include "term/macros.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

Outcome refuseTrustTag(Context& context, const Form& event) {
  if (isSymbol(context.world, car(event.value), "DEFTTAG") && nth(1, event.value).isNil())
    return eventOutcome(kNil);
  refuseEvent(event, context.world.show(car(event.value)) +
                         " is refused: there are no trust tags and no raw Lisp here");
}

struct EventEntry {
  std::string_view name;
  Outcome (*run)(Context&, const Form&);
};

constexpr auto kEvents = std::to_array<EventEntry>({
    {"ADD-INCLUDE-BOOK-DIR", addIncludeBookDir},
    {"ADD-INCLUDE-BOOK-DIR!", addIncludeBookDir},
    {"DEFABSSTOBJ", defabsstobj},
    {"DEFABSSTOBJ-MISSING-EVENTS", defabsstobjMissingEvents},
    {"DEFATTACH", defattach},
    {"DEFAXIOM", defaxiom},
    {"DEFCHOOSE", defchoose},
    {"DEFCONST", defconst},
    {"DEFLABEL", deflabel},
    {"DEFMACRO", defmacro},
    {"DEFPKG", defpkg},
    {"DEFSTOBJ", defstobj},
    {"DEFTHEORY", deftheory},
    {"DEFTHM", defthm},
    {"DEFTTAG", refuseTrustTag},
    {"DEFUN", defun},
    {"DEFUN-SK", defunSk},
    {"ENCAPSULATE", encapsulate},
    {"IN-PACKAGE", inPackage},
    {"IN-THEORY", inTheory},
    {"INCLUDE-BOOK", includeBook},
    {"LOCAL", local},
    {"LOCKSTEP::SYMBOLIC-THEOREM", symbolicTheorem},
    {"MAKE-EVENT", makeEvent},
    {"MUTUAL-RECURSION", mutualRecursion},
    {"PROGN", progn},
    {"PROGN!", refuseTrustTag},
    {"RESET-STOBJ", resetStobj},
    {"SET-GUARD-CHECKING", setGuardChecking},
    {"SKIP-PROOFS", skipProofs},
    {"TABLE", table},
    {"VALUE-TRIPLE", valueTriple},
    {"VERIFY-GUARDS", verifyGuards},
    {"VERIFY-TERMINATION", verifyTermination},
    {"WITH-OUTPUT", withOutput},
});

const EventEntry* findEvent(std::string_view name) {
  const auto* found = std::ranges::find(kEvents, name, &EventEntry::name);
  return found != kEvents.end() ? found : nullptr;
}

Outcome runBuiltInEvent(Context& context, const Form& form) {
  World& world = context.world;
  const EventEntry& event = *findEvent(libraryName(world.symbols(), car(form.value)));
  const size_t namesBefore = world.names().size();
  Outcome outcome = event.run(context, form);
  if (world.names().size() > namesBefore && (event.name.starts_with("DEF") || event.run == mutualRecursion) &&
      !context.scope.inLocal && !context.scope.skipLocals && !context.scope.including &&
      world.setting("ENFORCE-REDUNDANCY") == kT) {
    refuseEvent(form, "this event is not redundant, as SET-ENFORCE-REDUNDANCY requires");
  }
  return outcome;
}

/// As `expandOperator`, but a macro that was local gives what it gave in the first pass.
Form expandAsBefore(Context& context, const Form& form) {
  Form expanded = expandOperator(context, form);
  FirstPass* replaying = context.scope.replaying;
  if (replaying == nullptr || context.world.meaning(car(expanded.value)).taken()) return expanded;
  const Value recorded = replaying->ofMacros.take(form.value);
  if (recorded.isAbsent()) return expanded;
  if (context.currentBook != nullptr) ++context.currentBook->localMacroCalls;
  return {recorded, form.where};
}

bool isConditional(Value form) { return car(form) == sym::kIf; }

Outcome dispatch(Context& context, const Form& form) {
  checkStack("running nested events");
  context.executor.checkInterrupt();
  World& world = context.world;
  const Form expanded = expandAsBefore(context, form);
  if (!context.scope.eventsOnly && isConditional(expanded.value))
    return dispatch(context, chosenBranch(context, expanded));
  if (isEvent(context, expanded.value)) {
    FirstPass* recording = context.scope.recording;
    const size_t makeEventsBefore = recording != nullptr ? recording->ofMakeEvents.size() : 0;
    Outcome outcome = runBuiltInEvent(context, expanded);
    if (recording != nullptr && expanded.value != form.value &&
        recording->ofMakeEvents.size() > makeEventsBefore)
      recording->ofMacros.add(form.value, expanded.value);
    return outcome;
  }
  if (!context.scope.eventsOnly) return runExpression(context, form);
  // An undefined operator is the likelier fault, and translation words that best.
  if (expanded.value.isCons() && !world.meaning(car(expanded.value)).taken()) {
    translateExpression(world, context.executor, expanded);
  }
  refuseEvent(form, world.show(form.value) +
                        " is not an event, and only events may stand in a book, PROGN or " +
                        "ENCAPSULATE; to evaluate it, use VALUE-TRIPLE");
}

}  // namespace

std::string libraryName(const SymbolTable& symbols, Value name) {
  const std::string_view package = symbols.packageName(name);
  const std::string_view spelling = symbols.name(name);
  if (std::ranges::any_of(spelling, [](char c) { return (c >= 'a' && c <= 'z') || c == ':'; })) return "";
  if (package == "LOCKSTEP") return "LOCKSTEP::" + std::string(spelling);
  return (package == "ACL2" || package == "COMMON-LISP") && name == symbols.find(spelling)
             ? std::string(spelling)
             : "";
}

std::vector<std::string_view> eventNames() {
  std::vector<std::string_view> names;
  for (const EventEntry& entry : kEvents) {
    if (!entry.name.starts_with("LOCKSTEP::")) names.push_back(entry.name);
  }
  return names;
}

bool isEventName(std::string_view name) { return findEvent(name) != nullptr; }

bool isEvent(Context& context, Value form) {
  return form.isCons() && context.world.meaning(car(form)).isEvent;
}

Form expandOperator(Context& context, Form form) {
  World& world = context.world;
  for (size_t count = 0; form.value.isCons() && world.macro(car(form.value)) != nullptr; ++count) {
    checkExpansionCount(world, count, form);
    form = located(world, expandOnce(world, context.executor, form), form.where);
  }
  return form;
}

Form chosenBranch(Context& context, Form form) {
  World& world = context.world;
  for (size_t expansions = 0;;) {
    const Form expanded = expandOperator(context, form);
    if (!isConditional(expanded.value)) return form;
    if (expanded.value != form.value) checkExpansionCount(world, ++expansions, form);
    const std::vector<Form> args = argumentsOf(world, expanded, 3, 3, "(if TEST THEN ELSE)");
    // In this shape the test runs once, gives its own value, and is held to the rules for a test.
    const Form test{makeList(context.heap, {sym::kIf, args[0].value, args[0].value, kNil}), args[0].where};
    const Value value = context.evaluate(translateExpression(world, context.executor, test))[0];
    if (value.isTrue() && equal(args[0].value, args[1].value))
      return {quoted(context.heap, value), form.where};
    form = args[value.isTrue() ? 1 : 2];
  }
}

Outcome runForm(Context& context, const Form& form) {
  const World::Checkpoint checkpoint = context.world.checkpoint();
  try {
    return dispatch(context, form);
  } catch (Error& error) {
    context.world.rollBack(checkpoint);
    if (!error.where.known()) error.where = form.where;
    throw;
  } catch (const std::bad_alloc&) {
    context.world.rollBack(checkpoint);
    throw Error(ErrorKind::Limit, "out of memory", form.where);
  } catch (...) {
    context.world.rollBack(checkpoint);
    throw;
  }
}

Outcome runEvent(Context& context, const Form& form) {
  const Rebind eventsOnly(context.scope.eventsOnly, true);
  return runForm(context, form);
}

bool startsWithErrorTriple(const Signature& outputs) {
  return outputs.size() >= 3 && outputs[0] == nullptr && outputs[1] == nullptr && outputs[2] != nullptr &&
         outputs[2]->name == sym::kState;
}

Outcome runExpression(Context& context, const Form& form) {
  const Expression expression = translateExpression(context.world, context.executor, form);
  context.softError.reset();
  std::vector<Value> values = context.evaluate(expression);
  if (!startsWithErrorTriple(expression.outputs)) return {std::move(values), expression.outputs};
  if (values[0].isTrue()) {
    if (context.softError) throw *std::exchange(context.softError, std::nullopt);
    refuseEvent(form, "the form returned an error triple with the flag " + context.world.show(values[0]));
  }
  if (values.size() > 3) return {std::move(values), expression.outputs};
  return {{values[1]}, {nullptr}};
}

}  // namespace lockstep::core
