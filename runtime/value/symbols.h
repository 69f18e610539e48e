#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "value/value.h"

namespace lockstep::core {

/// Symbols that have the same index in every table.
namespace sym {
inline constexpr Value kQuote = Value::symbol(2);
inline constexpr Value kLambda = Value::symbol(3);
inline constexpr Value kDeclare = Value::symbol(4);
inline constexpr Value kIf = Value::symbol(5);
inline constexpr Value kCons = Value::symbol(6);
inline constexpr Value kBinaryAppend = Value::symbol(7);
inline constexpr Value kState = Value::symbol(8);
}  // namespace sym

/// Interned symbols and their packages. Symbols are never collected. It starts with the packages
/// COMMON-LISP, KEYWORD, ACL2, ACL2-USER, ACL2-INPUT-CHANNEL, ACL2-OUTPUT-CHANNEL, ACL2-PC and LOCKSTEP.
class SymbolTable {
 public:
  SymbolTable();
  ~SymbolTable();

  /// The symbol that `name` denotes in `package`, imports included; absent if there is no such package.
  Value intern(std::string_view name, std::string_view package = "ACL2");
  Value keyword(std::string_view name);
  /// As `intern`, in the home package of `sibling`.
  Value internBeside(std::string_view name, Value sibling);
  /// As `intern`, but absent if the symbol does not exist yet.
  Value find(std::string_view name, std::string_view package = "ACL2") const;

  /// Both stay valid for the life of the table.
  std::string_view name(Value symbol) const;
  std::string_view packageName(Value symbol) const;
  bool isKeyword(Value x) const;
  uint32_t size() const;

  bool hasPackage(std::string_view package) const;
  std::vector<std::string> packages() const;
  /// Sorted by name.
  std::vector<Value> imports(std::string_view package) const;
  /// Throws an `event` error if the package exists, or existed before an undo, with other imports.
  void definePackage(std::string_view package, std::vector<Value> imports);
  /// Undoes `definePackage`. Its symbols stay valid.
  void hidePackage(std::string_view package);

 private:
  struct Tables;
  std::unique_ptr<Tables> tables_;
};

}  // namespace lockstep::core
