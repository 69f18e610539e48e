#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "lockstep/options.h"

namespace lockstep::cli {

class Program;

inline constexpr int kSuccess = 0;
inline constexpr int kInputAtFault = 1;
inline constexpr int kWrongUsage = 2;

/// An option ("-o,--output") or a positional argument ("FILE"), and the variable that it fills.
struct Parameter {
  std::string names;
  std::string help;
  /// A bool is a flag. The variable keeps its value if the parameter is not given.
  std::variant<bool*, std::string*, uint64_t*, std::vector<std::string>*> target;
  /// What help calls the value of an option: "N", "DIR".
  std::string valueName;
  bool required = false;
  /// If not empty, the only values allowed.
  std::vector<std::string> choices;
};

/// One word of the command line. To add one from another folder, define `Subcommand NAME()` in this
/// namespace and call `lockstep_add_subcommand(NAME source...)` in CMake. It takes the common options too.
struct Subcommand {
  std::string name;
  std::string summary;
  /// Ends the help.
  std::string examples;
  /// Their targets must outlive the parse: have `run` own them, through a shared_ptr.
  std::vector<Parameter> parameters;
  /// The default of --proofs.
  Proofs proofs = Proofs::Skip;
  /// Returns the exit status. An Error that it throws is reported, with status 1.
  std::function<int(Program&)> run;
  /// For a word that only groups others, and has no `run`.
  std::vector<Subcommand> children;
};

}  // namespace lockstep::cli
