#pragma once

#include <span>
#include <string_view>

#include "value/heap.h"

namespace lockstep::core {

/// A built-in function written in C++. It checks its own arguments, since memory safety never rests on a
/// guard, and returns an absent value if they are outside its domain, which includes the whole guard.
struct Native {
  using Body = Value (*)(Heap& heap, const Value* arguments, void* context);

  /// As written in the standard library: "BINARY-+", "LOCKSTEP::WRITE-TEXT".
  std::string_view name;
  uint8_t arity = 0;
  Body body = nullptr;
  /// Whether a call may be folded, shared or dropped. An impure native may re-enter the VM.
  bool pure = true;
  void* context = nullptr;
};

/// The natives that need nothing but the heap.
std::span<const Native> valueNatives();

/// ACL2's total order on values: negative, zero or positive.
int lexicalOrder(const SymbolTable& symbols, Value a, Value b);

}  // namespace lockstep::core
