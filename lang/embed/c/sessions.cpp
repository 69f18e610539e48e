// The C API: sessions, their errors, loading and control.

#include "handles.h"

using namespace lockstep;
using namespace lockstep::c;

static_assert(LOCKSTEP_INTERRUPT == static_cast<int>(ErrorKind::Interrupt) + 1);

namespace {

bool failed(const lockstep_session* s) { return s && s->status != LOCKSTEP_OK; }

}  // namespace

void lockstep_session::recordFailure() noexcept {
  try {
    try {
      throw;
    } catch (Error& error) {
      status = static_cast<int>(error.kind) + 1;
      report = error.render();
      message = std::move(error.message);
      where = std::move(error.where);
    }
  } catch (...) {
    // Only memory can have run out, and these are too short to allocate.
    status = LOCKSTEP_LIMIT;
    message = "out of memory";
    report = "out of memory\n";
    where = {};
  }
}

const char* lockstep_version() { return version().data(); }

lockstep_session* lockstep_open() {
  return lockstep_open_with(LOCKSTEP_PROOFS_SKIP, LOCKSTEP_PROTECT_ROLLBACK, LOCKSTEP_JIT_AUTO, nullptr);
}

lockstep_session* lockstep_open_with(int proofs, int protect, int jit, const char* system_books) {
  if (proofs < 0 || proofs > LOCKSTEP_PROOFS_REQUIRE || protect < 0 || protect > LOCKSTEP_PROTECT_POISON ||
      jit < 0 || jit > LOCKSTEP_JIT_ALWAYS) {
    return nullptr;
  }
  try {
    return new lockstep_session({.proofs = static_cast<Proofs>(proofs),
                                 .protect = static_cast<Protect>(protect),
                                 .jit = static_cast<Jit>(jit),
                                 .systemBooks = system_books ? system_books : ""});
  } catch (...) {
    return nullptr;
  }
}

void lockstep_close(lockstep_session* s) {
  if (s && s->callbacksRunning > 0) {
    attempt(s, [] { misuse("a host function or writer cannot close its session"); });
  } else {
    delete s;
  }
}

const char* lockstep_books_directory(lockstep_session* s) {
  return attemptText(s, [] { return booksDirectory().string(); });
}

// Errors

int lockstep_status(const lockstep_session* s) { return s ? s->status : LOCKSTEP_RUNTIME; }

const char* lockstep_status_name(int status) {
  if (status < LOCKSTEP_OK || status > LOCKSTEP_INTERRUPT) return "";
  return status == LOCKSTEP_OK ? "ok" : nameOf(static_cast<ErrorKind>(status - 1)).data();
}

const char* lockstep_error_message(const lockstep_session* s) { return failed(s) ? s->message.c_str() : ""; }
const char* lockstep_error_report(const lockstep_session* s) { return failed(s) ? s->report.c_str() : ""; }
const char* lockstep_error_file(const lockstep_session* s) { return failed(s) ? s->where.file.c_str() : ""; }
int lockstep_error_line(const lockstep_session* s) { return failed(s) ? static_cast<int>(s->where.line) : 0; }
int lockstep_error_column(const lockstep_session* s) {
  return failed(s) ? static_cast<int>(s->where.column) : 0;
}

// Loading

int lockstep_load(lockstep_session* s, const char* file) {
  return attempt(s, [&] { s->session.load(required(file)); });
}

int lockstep_include(lockstep_session* s, const char* book) {
  return attempt(s, [&] { s->session.include(required(book)); });
}

int lockstep_eval(lockstep_session* s, const char* text) {
  return attemptResult(s, [&] { return s->session.eval(required(text)); });
}

// Control

void lockstep_interrupt(lockstep_session* s) {
  if (s) s->session.interrupt();
}

int lockstep_set_step_budget(lockstep_session* s, uint64_t steps) {
  return attempt(s, [&] { s->session.setStepBudget(steps); });
}

int lockstep_set_memory_budget(lockstep_session* s, uint64_t bytes) {
  return attempt(s, [&] { s->session.setMemoryBudget(bytes); });
}

int lockstep_set_file_access(lockstep_session* s, int allowed) {
  return attempt(s, [&] { s->session.setFileAccess(allowed != 0); });
}
