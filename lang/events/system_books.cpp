#include "events/system_books.h"

#include <glob.h>

#include <memory>

#include "events/files.h"

namespace lockstep::core {
namespace {

namespace fs = std::filesystem;

bool holdsSystemBooks(const fs::path& folder) {
  return isFile(folder / "std/util/define.lisp") && isFile(folder / "system/top.lisp");
}

fs::path newestPackaged() {
  glob_t matches{};
  const std::unique_ptr<glob_t, void (*)(glob_t*)> owner(&matches, globfree);
  if (glob("/usr/share/acl2-*/books", 0, nullptr, &matches) == GLOB_NOSPACE) throw std::bad_alloc();
  for (size_t i = matches.gl_pathc; i > 0; --i) {
    if (holdsSystemBooks(matches.gl_pathv[i - 1])) return resolved(matches.gl_pathv[i - 1]);
  }
  return {};
}

}  // namespace

const fs::path& SystemBooks::folder(const fs::path& named) {
  if (named.empty()) {
    if (!enclosing.empty()) return enclosing;
    if (!packaged_) packaged_ = newestPackaged();
    return *packaged_;
  }
  if (named != lastNamed_) {
    fs::path copy = named;
    lastResolved_ = resolved(named);
    lastNamed_ = std::move(copy);
  }
  return lastResolved_;
}

fs::path SystemBooks::holding(const fs::path& file) {
  for (fs::path folder = resolved(file).parent_path(); folder.has_relative_path();
       folder = folder.parent_path()) {
    if (folder.filename() == "books" && holdsSystemBooks(folder)) return folder;
  }
  return {};
}

}  // namespace lockstep::core
