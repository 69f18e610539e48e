#include "term/forms.h"

#include <unordered_set>

namespace lockstep::core {

Form located(World& world, Value value, const SourcePosition& fallback) {
  const SourcePosition own = value.isCons() ? world.positions().ofList(value) : SourcePosition();
  return {value, own.known() ? own : fallback};
}

std::vector<Form> elementsOf(World& world, const Form& list, ErrorKind kind) {
  std::vector<Form> forms;
  forms.reserve(lengthOf(list.value));
  Value rest = list.value;
  for (; rest.isCons(); rest = cdr(rest)) {
    SourcePosition where = world.positions().ofElement(rest);
    forms.push_back(where.known() ? Form{car(rest), std::move(where)}
                                  : located(world, car(rest), list.where));
  }
  if (!rest.isNil())
    throw Error(kind, "expected a list ending in NIL, but found " + world.show(list.value), list.where);
  return forms;
}

std::vector<Form> argumentsOf(World& world, const Form& form, size_t least, size_t most,
                              std::string_view usage, ErrorKind kind) {
  const size_t count = lengthOf(cdr(form.value));
  if (count < least || count > most || !isTrueList(form.value)) {
    throw Error(kind, "ill-formed " + world.show(car(form.value)) + ": write " + std::string(usage),
                form.where);
  }
  return elementsOf(world, {cdr(form.value), form.where}, kind);
}

bool isSymbol(const World& world, Value x, std::string_view name) {
  return x.isSymbol() && world.symbols().name(x) == name && x == world.symbol(name);
}

bool isKeyword(const World& world, Value x, std::string_view name) {
  return world.symbols().isKeyword(x) && world.symbols().name(x) == name;
}

bool isConstantName(const World& world, Value x) {
  if (!x.isSymbol() || world.symbols().isKeyword(x)) return false;
  const std::string_view name = world.symbols().name(x);
  return name.starts_with('*') && name.ends_with('*');
}

void requireVariable(World& world, const Form& form, ErrorKind kind) {
  const Value x = form.value;
  const char* reason = nullptr;
  if (!x.isSymbol()) {
    reason = "it is not a symbol";
  } else if (x == kNil || x == kT || world.symbols().isKeyword(x)) {
    reason = "it stands for itself";
  } else if (isConstantName(world, x)) {
    reason = "names between stars are for constants";
  } else if (world.symbols().name(x).starts_with('&')) {
    reason = "names that start with & are for the lambda lists of macros";
  }
  if (reason != nullptr) throw Error(kind, world.show(x) + " cannot be a variable: " + reason, form.where);
}

std::vector<Value> variablesOf(World& world, std::span<const Form> forms, ErrorKind kind) {
  constexpr size_t kLongestSearched = 32;
  std::vector<Value> names;
  std::unordered_set<Value> seen;
  for (const Form& form : forms) {
    requireVariable(world, form, kind);
    if (forms.size() <= kLongestSearched ? contains(names, form.value) : !seen.insert(form.value).second) {
      throw Error(kind, "the variable " + world.show(form.value) + " is bound twice", form.where);
    }
    names.push_back(form.value);
  }
  return names;
}

Value callForm(World& world, std::string_view head, std::initializer_list<Value> args) {
  return world.heap().cons(world.symbol(head), makeList(world.heap(), args));
}

Value quoted(Heap& heap, Value x) { return makeList(heap, {sym::kQuote, x}); }

Value derivedName(World& world, std::string_view prefix, Value name, std::string_view suffix) {
  SymbolTable& symbols = world.symbols();
  const std::string text = std::string(prefix).append(symbols.name(name)).append(suffix);
  return symbols.packageName(name) == "COMMON-LISP" ? symbols.intern(text) : symbols.internBeside(text, name);
}

KeywordArguments::KeywordArguments(World& world, std::span<const Form> forms,
                                   std::initializer_list<std::string_view> allowed, ErrorKind kind)
    : kind_(kind) {
  for (size_t i = 0; i < forms.size(); i += 2) {
    const Form& key = forms[i];
    if (!world.symbols().isKeyword(key.value) || !contains(allowed, world.symbols().name(key.value))) {
      std::string message = "unexpected " + world.show(key.value) + "; the keywords here are";
      for (std::string_view name : allowed) message.append(" :").append(name);
      throw Error(kind, std::move(message), key.where);
    }
    const std::string_view name = world.symbols().name(key.value);
    if (find(name) != nullptr) throw Error(kind, world.show(key.value) + " is given twice", key.where);
    if (i + 1 == forms.size()) throw Error(kind, world.show(key.value) + " lacks a value", key.where);
    given_.emplace_back(name, forms[i + 1]);
  }
}

const Form* KeywordArguments::find(std::string_view key) const {
  for (const auto& [name, form] : given_) {
    if (name == key) return &form;
  }
  return nullptr;
}

Value KeywordArguments::get(std::string_view key, Value otherwise) const {
  const Form* form = find(key);
  return form != nullptr ? form->value : otherwise;
}

bool KeywordArguments::flag(std::string_view key, bool otherwise) const {
  const Value value = get(key, Value::boolean(otherwise));
  if (value != kT && value != kNil)
    throw Error(kind_, ":" + std::string(key) + " must be T or NIL", find(key)->where);
  return value.isTrue();
}

Value keywordValue(Value list, Value keyword) {
  for (; list.isCons(); list = cdr(cdr(list))) {
    if (car(list) == keyword) return car(cdr(list));
  }
  return Value::absent();
}

}  // namespace lockstep::core
