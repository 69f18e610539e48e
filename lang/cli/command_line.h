#pragma once

#include "cli/subcommand.h"

namespace lockstep::cli {

/// Parses the arguments against `root` and its children, and runs the one chosen. Either ends the process, or
/// returns the status to end it with.
int runCommandLine(const Subcommand& root, int argumentCount, const char* const* arguments);

}  // namespace lockstep::cli
