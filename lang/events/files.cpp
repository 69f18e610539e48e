#include "events/files.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <string>

#include "value/error.h"

namespace lockstep::core {
namespace {

namespace fs = std::filesystem;

/// Creates a file beside `file` that nobody else has, and sets `name`. Negative on failure, with errno set.
int createDraft(const fs::path& file, std::string& name) {
  constexpr int kMostTries = 1000;
  for (int tries = 0;; ++tries) {
    name = file.string() + "." + std::to_string(getpid()) + "." + std::to_string(tries);
    const int draft = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (draft >= 0 || errno != EEXIST || tries == kMostTries) return draft;
  }
}

/// Returns 0, or the errno of what failed.
int writeAndClose(int descriptor, std::string_view text) {
  int failure = 0;
  while (!text.empty() && failure == 0) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written >= 0) text.remove_prefix(static_cast<size_t>(written));
    if (written < 0 && errno != EINTR) failure = errno;
  }
  // EINVAL is from a file system that has nothing to flush.
  if (failure == 0 && fsync(descriptor) != 0 && errno != EINVAL) failure = errno;
  if (close(descriptor) != 0 && failure == 0) failure = errno;
  return failure;
}

}  // namespace

bool isFile(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

fs::path resolved(const fs::path& path) {
  std::error_code failed;
  fs::path result = fs::weakly_canonical(fs::absolute(path, failed), failed);
  return failed ? path : result;
}

void replaceFile(const fs::path& file, std::string_view text) {
  std::string name;
  const int draft = createDraft(file, name);
  // Nothing may throw from here until the draft is renamed or removed.
  int failure = draft < 0 ? errno : writeAndClose(draft, text);
  if (failure == 0 && std::rename(name.c_str(), file.c_str()) != 0) failure = errno;
  if (failure == 0) return;
  if (draft >= 0) unlink(name.c_str());
  throw Error(ErrorKind::Event,
              "cannot write " + file.string() + ": " + std::generic_category().message(failure));
}

}  // namespace lockstep::core
