#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace lockstep::y86 {

/// What one line of a file puts in memory. A label, .pos or .align has an address and no bytes.
struct Chunk {
  std::size_t line;
  std::uint64_t address;
  std::vector<std::uint8_t> bytes;
};

struct Image {
  unsigned bits = 0;
  std::vector<Chunk> chunks;  ///< in file order; later ones overwrite earlier ones
  std::map<std::string, std::uint64_t> labels;
};

constexpr std::uint64_t highestAddress(unsigned bits) { return ~std::uint64_t{0} >> (64 - bits); }

}  // namespace lockstep::y86
