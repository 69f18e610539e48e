#pragma once

#include "cli/program.h"

namespace lockstep::cli {

/// Reads forms and commands from standard input into `program.session()` until it ends, and returns the
/// exit status. `:NAME A B` calls any function or macro as (NAME 'A 'B), so a book can add commands.
int runRepl(Program& program, bool json = false);

}  // namespace lockstep::cli
