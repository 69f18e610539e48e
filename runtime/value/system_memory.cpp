#include "value/system_memory.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace lockstep::core {

size_t physicalMemory() {
  auto bytes = static_cast<size_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<size_t>(sysconf(_SC_PAGESIZE));
  if (std::FILE* file = std::fopen("/sys/fs/cgroup/memory.max", "re")) {
    char line[32];
    const size_t allowed =
        std::fgets(line, sizeof line, file) != nullptr ? std::strtoull(line, nullptr, 10) : 0;
    std::fclose(file);
    if (allowed != 0) bytes = std::min(bytes, allowed);
  }
  return bytes;
}

size_t addressSpaceLimit() {
  size_t bytes = SIZE_MAX;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) == 0) bytes = std::min<size_t>(bytes, limit.rlim_cur);
  }
  return bytes;
}

bool canAllocate(size_t bytes) {
  void* volatile memory = std::malloc(bytes);
  const bool given = memory != nullptr;
  std::free(memory);
  return given;
}

}  // namespace lockstep::core
