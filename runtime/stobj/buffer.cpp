#include "stobj/buffer.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "value/error.h"

namespace lockstep::core {
namespace {

constexpr size_t kPage = 4096;

bool isMapped(size_t bytes) { return bytes >= 32 * kPage; }

std::byte* fromMapping(void* address) {
  return address == MAP_FAILED ? nullptr : static_cast<std::byte*>(address);
}

std::byte* acquire(size_t bytes) {
  if (!isMapped(bytes)) return static_cast<std::byte*>(std::calloc(bytes, 1));
  return fromMapping(
      mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0));
}

void release(std::byte* data, size_t bytes) {
  if (isMapped(bytes)) {
    munmap(data, bytes);
  } else {
    std::free(data);
  }
}

std::byte* reallocate(std::byte* data, size_t oldBytes, size_t newBytes) {
  if (isMapped(oldBytes) && isMapped(newBytes)) {
    std::byte* moved = fromMapping(mremap(data, oldBytes, newBytes, MREMAP_MAYMOVE));
    // The rest of the last page comes back if the buffer grows again.
    if (moved && newBytes < oldBytes) std::memset(moved + newBytes, 0, -newBytes % kPage);
    return moved;
  }
  std::byte* fresh = acquire(newBytes);
  if (fresh && data) {
    std::memcpy(fresh, data, std::min(oldBytes, newBytes));
    release(data, oldBytes);
  }
  return fresh;
}

}  // namespace

std::byte* resizeBuffer(Heap& heap, std::byte* data, size_t oldBytes, size_t newBytes) {
  if (newBytes == oldBytes) return data;
  if (newBytes == 0) {
    release(data, oldBytes);
    heap.refund(oldBytes);
    return nullptr;
  }
  if (newBytes > oldBytes) heap.charge(newBytes - oldBytes);
  std::byte* resized = reallocate(data, oldBytes, newBytes);
  if (!resized) {
    if (newBytes > oldBytes) heap.refund(newBytes - oldBytes);
    throw Error(ErrorKind::Limit,
                "the system has no room for " + std::to_string(newBytes) + " bytes of stobj data");
  }
  if (newBytes < oldBytes) heap.refund(oldBytes - newBytes);
  return resized;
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
