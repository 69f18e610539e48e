#pragma once

#include <filesystem>
#include <string_view>

namespace lockstep::core {

/// Finds `lib/lockstep/RELATIVE` or `share/lockstep/RELATIVE` from where this library lies, so that a build
/// folder and a moved prefix both work. Empty if there is no such file.
std::filesystem::path findInstalledFile(std::string_view relative);

/// The address of `entry` in the optional module `lib/lockstep/NAME.so`, or null if it cannot be loaded.
/// A module stays loaded, and reaches the library only through what its entry point is handed.
void* loadModuleEntry(std::string_view name, const char* entry);

}  // namespace lockstep::core
