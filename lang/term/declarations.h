#pragma once

#include <vector>

#include "term/world.h"

namespace lockstep::core {

/// The declarations that stand between a binding list and its body.
struct Declarations {
  struct Condition {
    Form test;
    /// The variable of a type declaration; NIL for a :GUARD.
    Value variable;
  };

  std::vector<Value> ignored;
  std::vector<Value> ignorable;
  std::vector<Value> irrelevant;
  /// Types and guards, in the order written.
  std::vector<Condition> conditions;
  /// The XARGS other than :GUARD, each key's name with its value.
  std::vector<std::pair<std::string_view, Form>> xargs;

  /// The first value given for a key; null if there is none.
  const Form* xarg(std::string_view key) const;
};

/// Reads DECLARE forms about `variables`. In a definition, XARGS and documentation strings are allowed too.
Declarations parseDeclarations(World& world, std::span<const Form> forms, std::span<const Value> variables,
                               bool inDefinition);

}  // namespace lockstep::core
