#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lockstep/export.h"

namespace lockstep {

enum class ErrorKind : uint8_t {
  Syntax,              ///< text that cannot be read
  Translate,           ///< an ill-formed term or host call: an undefined name, a wrong number of arguments
  SingleThreadedness,  ///< a broken stobj rule
  Event,               ///< an ill-formed or clashing event, or a file that cannot be read
  Obligations,         ///< a DEFABSSTOBJ whose obligations are not all met
  Atomicity,           ///< a missing :PROTECT T, or the use of a broken stobj
  Guard,               ///< a guard or type declaration violated at run time
  Refuted,             ///< a claim with a counterexample
  Unproved,            ///< a claim that had to be proved and was not
  Runtime,             ///< ER HARD, a function that cannot be run, a failed conversion, a misused handle
  Limit,               ///< a limit or budget passed
  Interrupt,           ///< stopped by Session::interrupt
};

/// As diagnostics and JSON spell it, such as "single-threadedness".
LOCKSTEP_API std::string_view nameOf(ErrorKind kind);

/// A place in a text. Lines and columns count from 1, and are 0 if the place is unknown.
struct Location {
  std::string file;
  uint32_t line = 0;
  uint32_t column = 0;
  /// The text of the line, and the index in it of the byte meant.
  std::string excerpt;
  size_t excerptOffset = 0;

  bool known() const { return line != 0; }
};

/// Context for an error: the macro that a form came from, a call on the stack, a suggestion.
struct Note {
  std::string text;
  Location where;
};

/// All that the library throws. The Session stays usable: a failed event has changed nothing, and a
/// protected export has been rolled back.
struct LOCKSTEP_API Error : std::exception {
  Error(ErrorKind kind, std::string message, Location where = {})
      : kind(kind), message(std::move(message)), where(std::move(where)) {}
  const char* what() const noexcept override { return message.c_str(); }

  /// As a compiler would print it: place, kind and message, the source line with a caret, then the notes.
  std::string render(bool colour = false) const;

  ErrorKind kind;
  std::string message;
  Location where;
  std::vector<Note> notes;
  /// What a callback or host function threw, if that is why evaluation stopped.
  std::exception_ptr cause;
};

}  // namespace lockstep
