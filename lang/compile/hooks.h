#pragma once

#include "vm/ir.h"

/// The services through which compiled code reports what it is doing.
namespace lockstep::core::hooks {

/// (): nanoseconds, as a raw word.
extern const Service kReadClock;
/// (what the clock read at the start)
extern const Service kReportTime;

/// (function, arguments...)
extern const Service kTraceCall;
extern const Service kEnterExport;
/// (function, arguments..., results...)
extern const Service kTraceReturn;
extern const Service kLeaveExport;

}  // namespace lockstep::core::hooks
