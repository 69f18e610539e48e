#include "stobj/buffer.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "value/error.h"

namespace lockstep::core {
namespace {

constexpr size_t kPage = 4096;
constexpr size_t kHugePage = size_t{2} << 20;

bool isMapped(size_t bytes) { return bytes >= 32 * kPage; }

/// Huge pages spare random access its TLB misses. A vast buffer is likely to be sparse, where they waste
/// memory.
bool suitsHugePages(size_t bytes) { return bytes >= kHugePage * 3 / 4 && bytes <= 32 * kHugePage; }

size_t mappedSize(size_t bytes) { return bytes + -bytes % (suitsHugePages(bytes) ? kHugePage : kPage); }

std::byte* map(size_t bytes) {
  const size_t size = mappedSize(bytes);
  const size_t slack = suitsHugePages(bytes) ? kHugePage : 0;
  void* mapping =
      mmap(nullptr, size + slack, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (mapping == MAP_FAILED) return nullptr;
  auto* start = static_cast<std::byte*>(mapping);
  if (slack == 0) return start;
  const size_t skipped = -reinterpret_cast<uintptr_t>(start) % kHugePage;
  if (skipped > 0) munmap(start, skipped);
  munmap(start + skipped + size, slack - skipped);
  madvise(start + skipped, size, MADV_HUGEPAGE);
  return start + skipped;
}

void release(void* data, size_t bytes) {
  if (isMapped(bytes)) {
    munmap(data, mappedSize(bytes));
  } else {
    std::free(data);
  }
}

std::byte* remap(std::byte* data, size_t oldBytes, size_t newBytes) {
  const size_t size = mappedSize(newBytes);
  void* mapping = mremap(data, mappedSize(oldBytes), size, MREMAP_MAYMOVE);
  if (mapping == MAP_FAILED) return nullptr;
  if (suitsHugePages(oldBytes) != suitsHugePages(newBytes))
    madvise(mapping, size, suitsHugePages(newBytes) ? MADV_HUGEPAGE : MADV_NOHUGEPAGE);
  auto* moved = static_cast<std::byte*>(mapping);
  // What is left of the last page comes back if the buffer grows again.
  if (newBytes < oldBytes) std::memset(moved + newBytes, 0, std::min(size, oldBytes) - newBytes);
  return moved;
}

std::byte* reallocate(std::byte* data, size_t oldBytes, size_t newBytes) {
  if (isMapped(oldBytes) && isMapped(newBytes)) return remap(data, oldBytes, newBytes);
  std::byte* fresh = isMapped(newBytes) ? map(newBytes) : static_cast<std::byte*>(std::calloc(newBytes, 1));
  if (fresh && data) {
    std::memcpy(fresh, data, std::min(oldBytes, newBytes));
    release(data, oldBytes);
  }
  return fresh;
}

}  // namespace

std::byte* growBuffer(Heap& heap, std::byte* data, size_t oldBytes, size_t newBytes) {
  heap.charge(newBytes - oldBytes);
  if (std::byte* grown = reallocate(data, oldBytes, newBytes)) return grown;
  heap.refund(newBytes - oldBytes);
  throw Error(ErrorKind::Limit,
              "the system has no room for " + std::to_string(newBytes) + " bytes of stobj data");
}

void freeBuffer(Heap& heap, void* data, size_t bytes) {
  release(data, bytes);
  heap.refund(bytes);
}

bool shrinkBuffer(Heap& heap, std::byte*& data, size_t oldBytes, size_t newBytes) {
  if (newBytes == 0) {
    freeBuffer(heap, std::exchange(data, nullptr), oldBytes);
    return true;
  }
  std::byte* shrunk = reallocate(data, oldBytes, newBytes);
  if (!shrunk) return false;
  data = shrunk;
  heap.refund(oldBytes - newBytes);
  return true;
}

void copySparsely(std::byte* to, const std::byte* from, size_t bytes) {
  for (size_t done = 0; done < bytes; done += kPage) {
    const size_t size = std::min(kPage, bytes - done);
    const std::byte* page = from + done;
    const bool allZero = page[0] == std::byte{0} && std::memcmp(page, page + 1, size - 1) == 0;
    if (!allZero) std::memcpy(to + done, page, size);
  }
}

}  // namespace lockstep::core
