// certificate-faults STRIDE
//
// Certifies a book that has an outdated certificate, and aborts that at one in each STRIDE of its safe points
// and allocations. Then each call that writes the file fails in turn, and the process is killed at each. The
// file must be the old certificate or the new one, whole, and a second try must give the new one.

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>

#include "injector.h"

namespace {

namespace fs = std::filesystem;
using namespace lockstep::core;
using namespace lockstep::faults;

/// Which call on the file is to go wrong, counting down; negative for none.
long callsUntilFault = -1;
bool faultKills = false;

bool callFails() {
  if (callsUntilFault < 0 || callsUntilFault-- > 0) return false;
  if (faultKills) std::raise(SIGKILL);
  errno = ENOSPC;
  return true;
}

EngineOptions interpreted() { return {.executor = {.jit = JitMode::Off}}; }

/// A folder with a book that has changed since it was certified.
class Shelf {
 public:
  Shelf() {
    std::string name = (fs::temp_directory_path() / "lockstep-faults-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) throw Error(ErrorKind::Runtime, "cannot make " + name);
    folder_ = name;
    book_ = folder_ / "book.lisp";
    std::ofstream(folder_ / "base.lisp") << "(in-package \"ACL2\") (defun pair (x) (cons x x))";
    std::ofstream(book_) << "(in-package \"ACL2\") (include-book \"base\")";
    certificate_ = Engine(interpreted()).certify(book_);
    before_ = readSourceFile(certificate_)->text;
    std::ofstream(book_, std::ios::app) << "(defthm car-of-pair (equal (car (pair x)) x))";
    after_ = readSourceFile(Engine(interpreted()).certify(book_))->text;
    if (before_ == after_) throw Error(ErrorKind::Runtime, "the two certificates do not differ");
    restore();
  }

  const fs::path& book() const { return book_; }
  void remove() const { fs::remove_all(folder_); }

  /// What is wrong after an attempt by `engine`; empty if nothing is. Leaves the old certificate.
  std::string flawAfter(Engine& engine, bool failed, bool mayLeaveDraft = false) const {
    std::string flaw = inspect(engine, failed, mayLeaveDraft);
    restore();
    return flaw;
  }

 private:
  std::string inspect(Engine& engine, bool failed, bool mayLeaveDraft) const {
    if (readSourceFile(certificate_)->text != (failed ? before_ : after_)) return "the certificate is wrong";
    if (!mayLeaveDraft && std::distance(fs::directory_iterator(folder_), {}) != 3) return "a draft is left";
    if (!engine.world().names().empty() || !engine.history().empty()) return "the world has changed";
    try {
      return readSourceFile(engine.certify(book_))->text == after_ ? "" : "a second try is wrong";
    } catch (const Error& error) {
      return "a second try fails: " + error.message;
    }
  }

  void restore() const { std::ofstream(certificate_) << before_; }

  fs::path folder_;
  fs::path book_;
  fs::path certificate_;
  std::string before_;
  std::string after_;
};

Tally abortCertifying(const Shelf& shelf, Fault fault, size_t stride) {
  Injector injector(fault, stride);
  std::optional<Engine> engine(std::in_place, interpreted());
  const bool failed = injector.fails(*engine, [&] { engine->certify(shelf.book()); });
  const std::string flaw = shelf.flawAfter(*engine, failed);
  engine.reset();
  return injector.conclude(flaw);
}

bool failsToCertify(Engine& engine, const Shelf& shelf) {
  try {
    engine.certify(shelf.book());
    return false;
  } catch (const Error& error) {
    if (error.message.find("No space left") == std::string::npos) throw;
    return true;
  }
}

bool diesCertifying(Engine& engine, const Shelf& shelf) {
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child == 0) _exit(failsToCertify(engine, shelf) ? 1 : 0);
  int status = 0;
  return child > 0 && waitpid(child, &status, 0) == child && WIFSIGNALED(status);
}

Tally breakEachCall(const Shelf& shelf, bool kills) {
  Engine engine(interpreted());
  faultKills = kills;
  Tally tally;
  for (bool failed = true; failed; tally.injected += failed ? 1 : 0) {
    callsUntilFault = static_cast<long>(tally.injected);
    failed = kills ? diesCertifying(engine, shelf) : failsToCertify(engine, shelf);
    callsUntilFault = -1;
    const std::string flaw = shelf.flawAfter(engine, failed, kills);
    if (!flaw.empty()) std::fprintf(stderr, "FAILED at call %zu: %s\n", tally.injected, flaw.c_str());
    tally.failures += flaw.empty() ? 0 : 1;
  }
  // Or else the calls are no longer the ones that write the file.
  if (tally.injected == 0) ++tally.failures;
  std::printf("%-36s%12zu\n", kills ? "certificate, killed at a call" : "certificate, a call fails",
              tally.injected);
  return tally;
}

}  // namespace

// The linker sends the library's calls here.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" {
ssize_t __real_write(int descriptor, const void* bytes, size_t count);
int __real_fsync(int descriptor);
int __real_rename(const char* from, const char* to);

/// A byte at a time, so that the file can be cut off anywhere.
ssize_t __wrap_write(int descriptor, const void* bytes, size_t count) {
  return callFails() ? -1 : __real_write(descriptor, bytes, callsUntilFault >= 0 ? 1 : count);
}
int __wrap_fsync(int descriptor) { return callFails() ? -1 : __real_fsync(descriptor); }
int __wrap_rename(const char* from, const char* to) { return callFails() ? -1 : __real_rename(from, to); }
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

int main(int count, char** arguments) try {
  const size_t stride = count == 2 ? std::strtoul(arguments[1], nullptr, 10) : 0;
  if (stride == 0) throw Error(ErrorKind::Runtime, "usage: certificate-faults STRIDE");
  const Shelf shelf;
  printHeading();
  Tally total = printRow("certificate", [&](Fault fault) { return abortCertifying(shelf, fault, stride); });
  total.add(breakEachCall(shelf, false));
  total.add(breakEachCall(shelf, true));
  shelf.remove();
  return printTotal(total);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
