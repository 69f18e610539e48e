#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lockstep::core {

enum class ErrorKind : uint8_t {
  Syntax,
  Translate,
  SingleThreadedness,
  Event,
  Obligations,
  Atomicity,
  Guard,
  Refuted,
  Unproved,
  Runtime,
  Limit,
  Interrupt,
};

/// The name used in diagnostics and JSON, such as "single-threadedness".
std::string_view nameOf(ErrorKind kind);

/// A file's text, or one REPL entry, which may start in the middle of a longer input.
struct SourceText {
  std::string name;
  std::string text;
  uint32_t firstLine = 1;
  uint32_t firstColumn = 1;
  /// The last offset whose line was asked for and the newlines before it, from which the next is counted.
  mutable uint32_t countedTo = 0;
  mutable uint32_t newlines = 0;
};

struct SourcePosition {
  std::shared_ptr<const SourceText> source;
  uint32_t offset = 0;

  bool known() const { return source != nullptr; }
  /// Counted from 1; 0 if unknown.
  uint32_t line() const;
  uint32_t column() const;
  std::string_view lineText() const;
};

/// Context for an error: the macro that a form came from, a call on the stack, a suggestion.
struct Note {
  std::string text;
  SourcePosition where;
};

/// Every failure that input can cause.
struct Error : std::exception {
  Error(ErrorKind kind, std::string message, SourcePosition where = {})
      : kind(kind), message(std::move(message)), where(std::move(where)) {}
  const char* what() const noexcept override { return message.c_str(); }

  ErrorKind kind;
  std::string message;
  SourcePosition where;
  std::vector<Note> notes;
};

}  // namespace lockstep::core
