#pragma once

#include <span>

#include "lockstep/lockstep.h"

namespace lockstep::cli {

/// What the REPL does for `:NAME ARGUMENT...`. Arguments are read, and not evaluated.
struct ReplCommand {
  /// In lower case, without the colon.
  std::string_view name;
  /// For help. Those in brackets may be left out.
  std::string_view parameters;
  std::string_view summary;
  size_t requiredCount = 0;
  size_t optionalCount = 0;
  /// Returns the text to show. Null for the commands that leave the REPL.
  std::string (*run)(Session& session, std::span<const Value> arguments) = nullptr;
  /// Whether ACL2 reserves the name, so that (NAME 'ARGUMENT...) can mean the command too.
  bool callable = false;
};

std::span<const ReplCommand> replCommands();
/// Null if there is none. `name` may be in either case.
const ReplCommand* findReplCommand(std::string_view name);

}  // namespace lockstep::cli
