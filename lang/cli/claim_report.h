#pragma once

#include <span>

#include "cli/json.h"
#include "lockstep/claim.h"

/// How claims are shown.
namespace lockstep::cli {

/// One line, such as "tested (1000 cases): termination of F", and below it any explanation if `explain`.
std::string claimLine(const Claim& claim, bool explain, bool colour);

/// A row for each claim, then the count of each status.
std::string claimTable(std::span<const Claim> claims, bool colour);

JsonObject claimJson(const Claim& claim);

}  // namespace lockstep::cli
