// Stands in for libFuzzer: runs the target once on each file in the folders named.

#include <filesystem>
#include <fstream>
#include <iterator>
#include <span>
#include <vector>

#include "fuzzer.h"

extern "C" size_t LLVMFuzzerMutate(uint8_t*, size_t size, size_t) { return size; }

int main(int count, char** arguments) {
  size_t inputs = 0;
  for (const char* folder : std::span(arguments + 1, arguments + count)) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
      if (!entry.is_regular_file()) continue;
      std::fprintf(stderr, "%s\n", entry.path().c_str());
      std::ifstream file(entry.path(), std::ios::binary);
      const std::vector<uint8_t> bytes(std::istreambuf_iterator<char>(file), {});
      LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
      ++inputs;
    }
  }
  return inputs > 0 ? 0 : 1;
}
