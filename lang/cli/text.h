#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace lockstep::cli {

std::string joined(std::span<const std::string> items, std::string_view separator);
/// "1 case", "2 cases".
std::string counted(uint64_t count, std::string_view noun);
/// `text` with `margin` before each line, and without a final newline.
std::string indented(std::string_view text, std::string_view margin);
/// Only ASCII letters change, as in the reader.
std::string lowerCase(std::string_view text);

}  // namespace lockstep::cli
