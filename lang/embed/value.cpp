#include "state.h"
#include "syntax/pretty_printer.h"
#include "value/lists.h"
#include "value/numbers.h"
#include "value/printer.h"

namespace lockstep {
namespace {

using detail::Access;
using detail::forHost;
using detail::SessionState;

/// Null for a value that belongs to no Session.
SessionState* stateOf(const Value& value) {
  detail::Resource* resource = Access::resource(value);
  if (!resource) return nullptr;
  resource->state.requireOpen();
  return &resource->state;
}

core::Value contents(const Value& value) {
  stateOf(value);
  return Access::raw(value);
}

[[noreturn]] void failConversion(const Value& value, const std::string& expected) {
  const SessionState* state = stateOf(value);
  throw Error(ErrorKind::Runtime, "expected " + expected + ", but got " +
                                      (state ? state->world->show(Access::raw(value)) : value.print()));
}

template <class Integer>
[[noreturn]] void failRange(const Value& value, Integer lowest, Integer highest) {
  failConversion(value, "an integer from " + std::to_string(lowest) + " to " + std::to_string(highest));
}

}  // namespace

Value Value::character(char code) { return Value(core::Value::character(static_cast<uint8_t>(code)).bits()); }

Value::Type Value::type() const {
  const core::Value x = contents(*this);
  if (x.isCons()) return Type::Cons;
  if (x.isSymbol()) return Type::Symbol;
  if (x.isCharacter()) return Type::Character;
  if (x.isString()) return Type::String;
  if (x.isInteger()) return Type::Integer;
  return x.isRational() ? Type::Ratio : Type::Complex;
}

Value Value::car() const {
  return isCons() ? forHost([&] { return stateOf(*this)->wrap(core::car(Access::raw(*this))); }) : Value();
}

Value Value::cdr() const {
  return isCons() ? forHost([&] { return stateOf(*this)->wrap(core::cdr(Access::raw(*this))); }) : Value();
}

std::vector<Value> Value::elements() const {
  return forHost([&] {
    const core::Value list = contents(*this);
    if (!core::isTrueList(list)) failConversion(*this, "a list");
    std::vector<Value> items;
    items.reserve(core::lengthOf(list));
    for (core::Value item : core::Elements(list)) items.push_back(stateOf(*this)->wrap(item));
    return items;
  });
}

std::string Value::print() const {
  const core::Value x = Access::raw(*this);
  if (SessionState* state = stateOf(*this)) return state->enter([&] { return state->print(x); });
  return forHost([&] {
    if (x.isFixnum()) return std::to_string(x.asFixnum());
    return x.isSymbol() ? std::string(symbolName()) : core::print(core::SymbolTable(), x);
  });
}

std::string Value::pretty(size_t width) const {
  SessionState* state = stateOf(*this);
  if (!state) return print();
  return state->enter([&] {
    return core::prettyPrint(state->world->symbols(), Access::raw(*this),
                             {.package = state->world->currentPackage(), .width = width});
  });
}

bool Value::operator==(const Value& other) const {
  return stateOf(*this) == stateOf(other) &&
         forHost([&] { return core::equal(Access::raw(*this), Access::raw(other)); });
}

int64_t Value::toLargeSigned(int64_t lowest, int64_t highest) const {
  const std::optional<int64_t> n = core::num::toInt64(contents(*this));
  if (!n || *n < lowest || *n > highest) failRange(*this, lowest, highest);
  return *n;
}

uint64_t Value::toLargeUnsigned(uint64_t highest) const {
  const std::optional<uint64_t> n = core::num::toUint64(contents(*this));
  if (!n || *n > highest) failRange(*this, uint64_t{0}, highest);
  return *n;
}

char Value::toCharacter() const {
  if (type() != Type::Character) failConversion(*this, "a character");
  return static_cast<char>(Access::raw(*this).asCharacter());
}

std::string_view Value::text() const {
  if (type() != Type::String) failConversion(*this, "a string");
  return core::stringOf(Access::raw(*this));
}

std::string_view Value::symbolName() const {
  if (type() != Type::Symbol) failConversion(*this, "a symbol");
  if (const SessionState* state = stateOf(*this)) return state->world->symbols().name(Access::raw(*this));
  return isNil() ? "NIL" : "T";
}

std::string_view Value::symbolPackage() const {
  if (type() != Type::Symbol) failConversion(*this, "a symbol");
  const SessionState* state = stateOf(*this);
  return state ? state->world->symbols().packageName(Access::raw(*this)) : "COMMON-LISP";
}

Value Session::listOf(std::span<const Value> items) {
  return state().enter([&] {
    core::Value list;
    for (size_t i = items.size(); i > 0; --i)
      list = state_->world->heap().cons(state_->unwrap(items[i - 1]), list);
    return state_->wrap(list);
  });
}

Value Session::cons(const Value& head, const Value& tail) {
  return state().enter(
      [&] { return state_->wrap(state_->world->heap().cons(state_->unwrap(head), state_->unwrap(tail))); });
}

Value Session::signedInteger(int64_t n) {
  return state().enter([&] { return state_->wrap(core::num::fromInt64(state_->world->heap(), n)); });
}

Value Session::unsignedInteger(uint64_t n) {
  return state().enter([&] { return state_->wrap(core::num::fromUint64(state_->world->heap(), n)); });
}

Value Session::string(std::string_view text) {
  return state().enter([&] { return state_->wrap(state_->world->heap().string(text)); });
}

Value Session::symbol(std::string_view name, std::string_view package) {
  return state().enter([&] {
    const core::Value symbol = state_->world->symbols().intern(name, package);
    if (symbol.isAbsent()) throw Error(ErrorKind::Runtime, "there is no package " + std::string(package));
    return state_->wrap(symbol);
  });
}

Value Session::read(std::string_view text) {
  return state().enter([&] { return state_->wrap(state_->read(text, "<string>")); });
}

}  // namespace lockstep
