#pragma once

#include <span>
#include <string_view>

namespace lockstep::core {

struct EmbeddedFile {
  /// Relative to stdlib/.
  std::string_view path;
  std::string_view text;
};

std::span<const EmbeddedFile> embeddedFiles();

}  // namespace lockstep::core
