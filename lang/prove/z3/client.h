#pragma once

#include <memory>

#include "prove/kernel/smt_solver.h"
#include "prove/symbolic/decider.h"

/// Z3's two uses, each served by a process of its own. Both give null if Z3 is not installed.
namespace lockstep::core::z3 {

/// `poll` is called while the solver works, and may throw.
std::unique_ptr<prove::SmtSolver> startSmtSolver(std::function<void()> poll);
std::unique_ptr<symbolic::Decider> startSatDecider(const symbolic::DeciderSetup& setup);

}  // namespace lockstep::core::z3
