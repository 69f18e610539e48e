#pragma once

#include "vm/native_module.h"

namespace lockstep::core {

/// `unit` in LLVM's assembly language. The NativeEntry of member i is called `prefix` followed by i.
std::string toLlvmText(const NativeRuntime& runtime, const NativeUnit& unit, const std::string& prefix);

}  // namespace lockstep::core
