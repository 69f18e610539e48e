#pragma once

// What lies behind the C API's pointers. It is written as any other client of the C++ API, and lets no
// exception out.

#include <variant>

#include "lockstep/lockstep.h"
#include "lockstep/lockstep_c.h"

struct lockstep_function {
  lockstep::Function handle;
};

struct lockstep_stobj {
  lockstep::Stobj handle;
};

struct lockstep_value {
  lockstep::Value handle;
};

namespace lockstep::c {

[[noreturn]] inline void misuse(const std::string& message) { throw Error(ErrorKind::Runtime, message); }

template <class T>
T* required(T* pointer) {
  if (!pointer) misuse("a null pointer was passed to the C API");
  return pointer;
}

inline const Value& valueOf(const lockstep_value* value) { return required(value)->handle; }

/// What has been pushed for the next call, or as a host function's result.
struct Stack {
  Value popValue() {
    if (items.empty()) misuse("fewer values have been pushed than are needed");
    if (!std::holds_alternative<Value>(items.back())) misuse("a stobj cannot be part of a value");
    Value value = std::get<Value>(std::move(items.back()));
    items.pop_back();
    return value;
  }

  void rethrowFailedPush() {
    if (failedPush) std::rethrow_exception(std::exchange(failedPush, nullptr));
  }

  std::vector<std::variant<Value, Stobj>> items;
  std::exception_ptr failedPush;
};

}  // namespace lockstep::c

struct lockstep_session {
  explicit lockstep_session(lockstep::Options options) : session(std::move(options)) {}

  /// Sets the status from the exception in flight.
  void recordFailure() noexcept;

  lockstep::Session session;
  lockstep::c::Stack stack;
  /// Kept for its capacity, so that a call allocates nothing.
  std::vector<lockstep::Function::Argument> spareArguments;
  lockstep_value result;
  std::string text;
  std::vector<lockstep::Obligation> listed;
  /// How many host functions and writers are running.
  size_t callbacksRunning = 0;

  int status = LOCKSTEP_OK;
  std::string message;
  std::string report;
  lockstep::Location where;
};

namespace lockstep::c {

/// Runs `work`, and sets and returns the status.
template <class Work>
int attempt(lockstep_session* s, Work work) noexcept {
  if (!s) return LOCKSTEP_RUNTIME;
  try {
    work();
    s->status = LOCKSTEP_OK;
  } catch (...) {
    s->recordFailure();
  }
  return s->status;
}

/// As `attempt`, and what `work` returns becomes the result.
template <class Work>
int attemptResult(lockstep_session* s, Work work) noexcept {
  Value result;
  const int status = attempt(s, [&] { result = work(); });
  if (s) s->result = {std::move(result)};
  return status;
}

/// What `work` returns, or zero if it fails.
template <class Work>
auto attemptValue(lockstep_session* s, Work work) noexcept {
  decltype(work()) value{};
  attempt(s, [&] { value = work(); });
  return value;
}

template <class Work>
const char* attemptText(lockstep_session* s, Work work) noexcept {
  return attempt(s, [&] { s->text = work(); }) == LOCKSTEP_OK ? s->text.c_str() : "";
}

}  // namespace lockstep::c
