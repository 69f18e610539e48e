#pragma once

#include "cli/subcommand.h"

namespace lockstep::cli {

/// The program itself, whose children are the built-in subcommands and those that other folders add.
Subcommand wholeProgram();

}  // namespace lockstep::cli
