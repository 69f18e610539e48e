#pragma once

#include <cstddef>

#include "value/heap.h"

namespace lockstep::core {

/// Enlarges memory outside the heap, charging the heap for it. New bytes are zero, and those of a large
/// buffer cost nothing until touched. A buffer of no bytes is null. On a `limit` error the buffer is
/// unchanged.
std::byte* growBuffer(Heap& heap, std::byte* data, size_t oldBytes, size_t newBytes);
void freeBuffer(Heap& heap, void* data, size_t bytes);

/// Never throws: if the system refuses, it leaves the buffer as it is and returns false.
bool shrinkBuffer(Heap& heap, std::byte*& data, size_t oldBytes, size_t newBytes);

/// Copies into a buffer of zeros, leaving untouched the pages that would stay zero.
void copySparsely(std::byte* to, const std::byte* from, size_t bytes);

}  // namespace lockstep::core
