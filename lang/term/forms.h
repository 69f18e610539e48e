#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <vector>

#include "term/contains.h"
#include "term/world.h"
#include "value/lists.h"

/// Helpers for taking source forms apart and putting them together, with their positions.
namespace lockstep::core {

/// Whether `error` stopped the work from outside, and so says nothing of the form that was being tried.
inline bool isAbort(const Error& error) {
  return error.kind == ErrorKind::Limit || error.kind == ErrorKind::Interrupt;
}

/// `value`, which a macro may have made, at its own position if it was read, and otherwise at `fallback`.
Form located(World& world, Value value, const SourcePosition& fallback);
/// The elements of `list`. Throws an error of `kind` unless it is a true list.
std::vector<Form> elementsOf(World& world, const Form& list, ErrorKind kind = ErrorKind::Translate);
/// The elements after the operator, of which there must be from `least` to `most`; `usage` shows the shape.
std::vector<Form> argumentsOf(World& world, const Form& form, size_t least, size_t most,
                              std::string_view usage, ErrorKind kind = ErrorKind::Translate);
inline constexpr size_t kAnyNumber = SIZE_MAX;

/// Whether `x` is the symbol that `name` denotes in package ACL2.
bool isSymbol(const World& world, Value x, std::string_view name);
bool isKeyword(const World& world, Value x, std::string_view name);
/// Whether `x` is a symbol of the shape *NAME*.
bool isConstantName(const World& world, Value x);
/// Throws an error of `kind` that says why, unless `form` may be a variable.
void requireVariable(World& world, const Form& form, ErrorKind kind = ErrorKind::Translate);
/// The names of a list of distinct variables.
std::vector<Value> variablesOf(World& world, std::span<const Form> forms,
                               ErrorKind kind = ErrorKind::Translate);

/// (HEAD . ARGS), with HEAD in package ACL2.
Value callForm(World& world, std::string_view head, std::initializer_list<Value> args);
Value quoted(Heap& heap, Value x);
/// `name` between `prefix` and `suffix`, in the package of `name`, or in ACL2 if that is COMMON-LISP.
Value derivedName(World& world, std::string_view prefix, Value name, std::string_view suffix);

/// The keyword arguments that end a form.
class KeywordArguments {
 public:
  /// Throws an error of `kind` for a key that is repeated, lacks a value or is not in `allowed`.
  KeywordArguments(World& world, std::span<const Form> forms, std::initializer_list<std::string_view> allowed,
                   ErrorKind kind = ErrorKind::Event);

  /// Null if the key was not given.
  const Form* find(std::string_view key) const;
  Value get(std::string_view key, Value otherwise = kNil) const;
  /// Throws unless the value is T or NIL.
  bool flag(std::string_view key, bool otherwise = false) const;

 private:
  ErrorKind kind_;
  std::vector<std::pair<std::string_view, Form>> given_;
};

/// The value after `keyword` in a list of keywords and values; absent if there is none.
Value keywordValue(Value list, Value keyword);

}  // namespace lockstep::core
