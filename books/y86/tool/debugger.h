#pragma once

#include "cli/program.h"
#include "settings.h"

namespace lockstep::y86 {

/// Runs the REPL with a model and the commands of debugger.lisp, after loading `path` unless it is empty.
int runDebugger(cli::Program& program, const Settings& settings, const std::string& path);

}  // namespace lockstep::y86
