#pragma once

#include <filesystem>
#include <string_view>

namespace lockstep::core {

bool isFile(const std::filesystem::path& path);

/// Absolute and without symbolic links, as far as the path exists.
std::filesystem::path resolved(const std::filesystem::path& path);

/// Whatever fails, and whoever else writes it, `file` is left as it was or holds one whole text. Throws an
/// `event` error that gives the cause. Only a process that is killed leaves its draft, FILE.PID.N, behind.
void replaceFile(const std::filesystem::path& file, std::string_view text);

}  // namespace lockstep::core
