#pragma once

#include <filesystem>
#include <functional>

#include "lockstep/claim.h"

namespace lockstep {

/// What is done about each claim outside included books.
enum class Proofs : uint8_t { Skip, Test, Prove, Require };
/// What an abort inside a protected export does to its stobj.
enum class Protect : uint8_t { Rollback, Poison };
enum class Jit : uint8_t { Auto, Off, Always };

/// The library writes to no stream: all it has to say goes through these, and any may be left empty.
struct Callbacks {
  /// What Lisp code prints, in pieces.
  std::function<void(std::string_view text)> output;
  /// Warnings, timings and the prover's progress, a line at a time and without its newline.
  std::function<void(std::string_view line)> progress;
  /// Each claim outside included books once it is judged, rejected ones too.
  std::function<void(const Claim&)> claim;
  /// Each obligation of each DEFABSSTOBJ outside included books, whether or not it is met.
  std::function<void(const Obligation&)> obligation;
};

struct Options {
  Proofs proofs = Proofs::Skip;
  Protect protect = Protect::Rollback;
  Jit jit = Jit::Auto;
  /// Where `:dir :system` looks for a book that is not built in.
  std::filesystem::path systemBooks;
  /// If off, Lisp code can include only the built-in system books, and no file is read or written.
  bool fileAccess = true;
  /// Entries of recursive functions, by call or by loop, allowed to each evaluation; 0 for no limit.
  uint64_t stepBudget = 0;
  /// Bytes allowed to Lisp data and stobjs together; 0 for the default limit.
  size_t memoryBudget = 0;
  /// Admits an abstract stobj whose obligations are not stated, in order to list them.
  bool assumeObligations = false;
  /// Admits an event whose claim is refuted or unproved, in order to report on those after it.
  bool keepGoing = false;
  /// Runs each export's :LOGIC function beside its :EXEC function, and fails where they part.
  bool lockstep = false;
  /// Gathers what Session::profile reports.
  bool profile = false;
  Callbacks callbacks;
};

}  // namespace lockstep
