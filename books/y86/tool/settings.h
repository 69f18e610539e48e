#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace lockstep::y86 {

/// The options that `run` and `repl` share. The defaults are those of the textbook's simulator.
struct Settings {
  std::string model = "abstract";
  std::optional<unsigned> bits;
  std::uint64_t steps = 10000;
  std::uint64_t lastAddress = 8191;
};

}  // namespace lockstep::y86
