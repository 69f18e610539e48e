#pragma once

#include <cstddef>

#include "value/heap.h"

namespace lockstep::core {

/// Resizes memory outside the heap, charging the heap for it. New bytes are zero, and those of a large buffer
/// cost nothing until touched. A buffer of no bytes is null. On a `limit` error the buffer is unchanged.
std::byte* resizeBuffer(Heap& heap, std::byte* data, size_t oldBytes, size_t newBytes);

/// Copies into a buffer of zeros, leaving untouched the pages that would stay zero.
void copySparsely(std::byte* to, const std::byte* from, size_t bytes);

}  // namespace lockstep::core
