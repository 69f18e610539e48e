#include "value/modules.h"

#include <dlfcn.h>
#include <link.h>

#include <string>
#include <vector>

namespace lockstep::core {
namespace {

namespace fs = std::filesystem;

/// The folder of the shared library or program that holds this code.
fs::path ownFolder() {
  Dl_info info;
  void* object = nullptr;
  const char* file = "";
  if (dladdr1(reinterpret_cast<void*>(&ownFolder), &info, &object, RTLD_DL_LINKMAP) != 0) {
    file = static_cast<link_map*>(object)->l_name;
  }
  std::error_code error;
  return fs::canonical(*file != '\0' ? file : "/proc/self/exe", error).parent_path();
}

}  // namespace

fs::path findInstalledFile(std::string_view relative) {
  const fs::path folder = ownFolder();
  if (folder.empty()) return {};
  // A build folder is its own prefix. Installed, we lie in bin/, lib/, lib64/ or lib/TRIPLET/.
  std::vector<fs::path> prefixes = {folder, folder.parent_path()};
  if (folder.parent_path().filename() == "lib") prefixes.push_back(folder.parent_path().parent_path());

  std::vector<fs::path> homes;
  for (const fs::path& prefix : prefixes) homes.insert(homes.end(), {prefix / "lib", prefix / "share"});
  homes.push_back(folder);
  for (const fs::path& home : homes) {
    std::error_code error;
    fs::path file = home / "lockstep" / relative;
    if (fs::exists(file, error)) return file;
  }
  return {};
}

void* loadModuleEntry(std::string_view name, const char* entry) {
  const fs::path file = findInstalledFile(std::string(name) + ".so");
  if (file.empty()) return nullptr;
  void* module = dlopen(file.c_str(), RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
  return module != nullptr ? dlsym(module, entry) : nullptr;
}

}  // namespace lockstep::core
