#include <array>

#include "events/events.h"
#include "term/logic.h"
#include "term/threading.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

class TableEvent {
 public:
  TableEvent(Context& context, const Form& event)
      : context_(context),
        world_(context.world),
        event_(event),
        args_(eventArguments(context, event, 1, 5,
                             "(table NAME [KEY [VALUE [:put|:get|:clear|:alist|:guard [TERM]]]])")),
        name_(args_[0].value),
        table_(world_.table(name_)) {}

  Outcome run() {
    if (!name_.isSymbol()) refuseEvent(args_[0], "a table's name must be a symbol");
    const Value given = args_.size() > 3 ? args_[3].value : kNil;
    std::string_view operation = args_.size() == 1 ? "ALIST" : args_.size() == 2 ? "GET" : "PUT";
    if (given.isTrue()) operation = world_.symbols().isKeyword(given) ? world_.symbols().name(given) : "";

    if (operation == "PUT") return put(argument(1), argument(2));
    if (operation == "CLEAR") return replace(argument(2));
    if (operation == "GUARD") return guard();
    if (operation == "ALIST") return eventOutcome(table_.entries);
    if (operation != "GET")
      refuseEvent(args_[3], "the operation must be :PUT, :GET, :CLEAR, :ALIST or :GUARD");
    const Value value = world_.tableValue(name_, argument(1));
    return eventOutcome(value.isAbsent() ? kNil : value);
  }

 private:
  /// What later events mean, and which books they include, may not depend on the world.
  Value argument(size_t i) {
    const bool bearsOnMeaning =
        isSymbol(world_, name_, "ACL2-DEFAULTS-TABLE") || isSymbol(world_, name_, "INCLUDE-BOOK-DIR!-TABLE");
    return bearsOnMeaning ? context_.evaluateClosed(args_[i]) : context_.evaluateInWorld(args_[i]);
  }

  void checkGuard(Value key, Value value) {
    if (!table_.guard) return;
    const std::array bindings{std::pair(world_.symbol("KEY"), key), std::pair(world_.symbol("VAL"), value),
                              std::pair(world_.symbol("WORLD"), context_.worldToken())};
    const Signature outputs = checkThreading(world_, table_.guard, {});
    if (context_.evaluateAside({table_.guard, outputs}, false, bindings)[0].isTrue()) return;
    refuseEvent(event_, "the guard of the table " + world_.show(name_) + " refuses the key " +
                            world_.show(key) + " with the value " + world_.show(value));
  }

  Outcome store(Value entries) {
    world_.setTable(name_, {Root(context_.heap, entries), table_.guard});
    return eventOutcome(name_);
  }

  Outcome put(Value key, Value value) {
    checkGuard(key, value);
    const Value entry = context_.heap.cons(key, value);
    const Value old = world_.tableValue(name_, key);
    if (old.isAbsent()) return store(context_.heap.cons(entry, table_.entries));
    if (equal(old, value)) return eventOutcome(name_, true);
    std::vector<Value> before;
    Value rest = table_.entries;
    for (; !equal(car(car(rest)), key); rest = cdr(rest)) before.push_back(car(rest));
    return store(makeList(context_.heap, before, context_.heap.cons(entry, cdr(rest))));
  }

  Outcome replace(Value entries) {
    if (!isTrueList(entries) || !std::ranges::all_of(toVector(entries), &Value::isCons)) {
      refuseEvent(args_[2], "the new contents of a table must be an alist");
    }
    for (Value entry : Elements(entries)) checkGuard(car(entry), cdr(entry));
    return store(entries);
  }

  Outcome guard() {
    if (args_.size() < 5) return eventOutcome(table_.guard ? toPseudoTerm(world_, table_.guard) : kT);
    const std::array variables{world_.symbol("KEY"), world_.symbol("VAL"), world_.symbol("WORLD")};
    const TermPtr term = Translator(world_, context_.executor, {}).translateOver(variables, args_[4]);
    checkThreading(world_, term, {});
    if (table_.guard && sameTerm(table_.guard, term)) return eventOutcome(name_, true);
    if (table_.guard || table_.entries.get().isTrue()) {
      refuseEvent(event_, "a table's guard can be set only once, and only while the table is empty");
    }
    table_.guard = term;
    return store(kNil);
  }

  Context& context_;
  World& world_;
  const Form& event_;
  std::vector<Form> args_;
  Value name_;
  Table table_;
};

}  // namespace

Outcome table(Context& context, const Form& event) { return TableEvent(context, event).run(); }

}  // namespace lockstep::core
