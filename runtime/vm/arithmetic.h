#pragma once

#include "vm/ir.h"

namespace lockstep::core {

/// `a OP b` for one of the number operations.
Value arithmetic(Heap& heap, Op op, Value a, Value b);

}  // namespace lockstep::core
