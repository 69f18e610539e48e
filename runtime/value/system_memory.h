#pragma once

#include <cstddef>

namespace lockstep::core {

/// The machine's memory, or the container's if that is less.
size_t physicalMemory();

/// What `ulimit -v` and `ulimit -d` allow; the largest size if they are not set.
size_t addressSpaceLimit();

/// Whether malloc has `bytes` to give. Asked before calling a library that aborts when it has not.
bool canAllocate(size_t bytes);

}  // namespace lockstep::core
