#pragma once

#include <memory>

#include "prove/kernel/smt_solver.h"
#include "prove/symbolic/decider.h"

namespace lockstep::core::prove {
std::unique_ptr<SmtSolver> makeZ3Solver();
}

namespace lockstep::core::symbolic {
std::unique_ptr<Decider> makeSatDecider(uint64_t effort);
}
