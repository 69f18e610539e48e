#pragma once

#include <concepts>
#include <limits>
#include <tuple>

#include "lockstep/session.h"

/// The Converters of the standard types.
namespace lockstep {

template <>
struct Converter<Value> {
  static Value toLisp(Session&, const Value& x) { return x; }
  static Value fromLisp(const Value& x) { return x; }
};

template <>
struct Converter<bool> {
  static Value toLisp(Session&, bool x) { return Value::boolean(x); }
  static bool fromLisp(const Value& x) { return !x.isNil(); }
};

/// Plain char is a Lisp character; int8_t and uint8_t are integers.
template <>
struct Converter<char> {
  static Value toLisp(Session&, char x) { return Value::character(x); }
  static char fromLisp(const Value& x) { return x.toCharacter(); }
};

template <std::signed_integral T>
requires(sizeof(T) <= sizeof(int64_t)) struct Converter<T> {
  static Value toLisp(Session& session, int64_t x) {
    return Value::isSmall(x) ? Value::small(x) : session.signedInteger(x);
  }
  static T fromLisp(const Value& x) {
    return static_cast<T>(x.toSigned(std::numeric_limits<T>::min(), std::numeric_limits<T>::max()));
  }
};

template <std::unsigned_integral T>
requires(sizeof(T) <= sizeof(uint64_t)) struct Converter<T> {
  static Value toLisp(Session& session, uint64_t x) {
    const auto word = static_cast<int64_t>(x);
    return word >= 0 && Value::isSmall(word) ? Value::small(word) : session.unsignedInteger(x);
  }
  static T fromLisp(const Value& x) { return static_cast<T>(x.toUnsigned(std::numeric_limits<T>::max())); }
};

template <>
struct Converter<std::string> {
  static Value toLisp(Session& session, std::string_view x) { return session.string(x); }
  static std::string fromLisp(const Value& x) { return std::string(x.text()); }
};

// These two go one way only, since a view would outlive the Value that it came from.
template <>
struct Converter<std::string_view> {
  static Value toLisp(Session& session, std::string_view x) { return session.string(x); }
};
template <>
struct Converter<const char*> {
  static Value toLisp(Session& session, const char* x) {
    if (!x) throw Error(ErrorKind::Runtime, "a null pointer is not a string");
    return session.string(x);
  }
};

template <>
struct Converter<Symbol> {
  static Value toLisp(Session& session, const Symbol& x) { return session.symbol(x.name, x.package); }
  static Symbol fromLisp(const Value& x) {
    return {std::string(x.symbolName()), std::string(x.symbolPackage())};
  }
};

/// A true list.
template <class T>
struct Converter<std::vector<T>> {
  static Value toLisp(Session& session, const std::vector<T>& items) {
    Value list;
    for (size_t i = items.size(); i > 0; --i) list = session.cons(session.value<T>(items[i - 1]), list);
    return list;
  }
  static std::vector<T> fromLisp(const Value& x) {
    std::vector<T> items;
    for (const Value& item : x.elements()) items.push_back(item.as<T>());
    return items;
  }
};

/// A cons, so a vector of pairs is an alist.
template <class Head, class Tail>
struct Converter<std::pair<Head, Tail>> {
  static Value toLisp(Session& session, const std::pair<Head, Tail>& x) {
    return session.cons(session.value(x.first), session.value(x.second));
  }
  static std::pair<Head, Tail> fromLisp(const Value& x) {
    if (!x.isCons()) throw Error(ErrorKind::Runtime, "expected a cons, but got " + x.print());
    return {x.car().as<Head>(), x.cdr().as<Tail>()};
  }
};

/// A list of fixed length, which is also how multiple values arrive.
template <class... Items>
struct Converter<std::tuple<Items...>> {
  static Value toLisp(Session& session, const std::tuple<Items...>& x) {
    return std::apply([&](const Items&... items) { return session.list(items...); }, x);
  }
  static std::tuple<Items...> fromLisp(const Value& x) {
    const std::vector<Value> items = x.elements();
    if (items.size() != sizeof...(Items)) {
      throw Error(ErrorKind::Runtime, "expected a list of " + std::to_string(sizeof...(Items)) +
                                          " elements, but got one of " + std::to_string(items.size()));
    }
    auto next = items.begin();
    return std::tuple<Items...>{(next++)->as<Items>()...};
  }
};

/// NIL is the empty optional.
template <class T>
struct Converter<std::optional<T>> {
  static Value toLisp(Session& session, const std::optional<T>& x) { return x ? session.value(*x) : Value(); }
  static std::optional<T> fromLisp(const Value& x) {
    return x.isNil() ? std::nullopt : std::optional<T>(x.as<T>());
  }
};

}  // namespace lockstep
