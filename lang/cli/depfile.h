#pragma once

#include <filesystem>
#include <span>

namespace lockstep::cli {

/// Writes the rule `target: inputs` as a C compiler's -MD -MP would, for Make and Ninja.
void writeDepfile(const std::filesystem::path& depfile, const std::filesystem::path& target,
                  std::span<const std::filesystem::path> inputs);

}  // namespace lockstep::cli
