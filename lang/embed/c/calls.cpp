// The C API: stobjs, and calls of Lisp functions.

#include "handles.h"

using namespace lockstep;
using namespace lockstep::c;

namespace {

template <class Make>
void push(lockstep_session* s, Make make) noexcept {
  if (!s || s->stack.failedPush) return;
  try {
    s->stack.items.emplace_back(make());
  } catch (...) {
    s->stack.failedPush = std::current_exception();
  }
}

/// Empties the stack, whatever happens.
Value callWithPushed(lockstep_session* s, const lockstep_function* function) {
  // A host function may push and call while this call is in progress.
  std::vector<Function::Argument> arguments = std::move(s->spareArguments);
  try {
    for (auto& item : s->stack.items) {
      std::visit([&](auto& pushed) { arguments.emplace_back(std::move(pushed)); }, item);
    }
  } catch (const std::bad_alloc&) {
    s->stack.failedPush = std::current_exception();
  }
  s->stack.items.clear();
  s->stack.rethrowFailedPush();
  Value result = required(function)->handle.apply(arguments);
  arguments.clear();
  s->spareArguments = std::move(arguments);
  return result;
}

}  // namespace

// Stobjs

lockstep_stobj* lockstep_global_stobj(lockstep_session* s, const char* name) {
  return attemptValue(s, [&] { return new lockstep_stobj{s->session.stobj(required(name))}; });
}

lockstep_stobj* lockstep_create_stobj(lockstep_session* s, const char* name) {
  return attemptValue(s, [&] { return new lockstep_stobj{s->session.create(required(name))}; });
}

lockstep_stobj* lockstep_snapshot(lockstep_session* s, const lockstep_stobj* stobj) {
  return attemptValue(s, [&] { return new lockstep_stobj{required(stobj)->handle.snapshot()}; });
}

int lockstep_restore(lockstep_session* s, lockstep_stobj* stobj, const lockstep_stobj* snapshot) {
  return attempt(s, [&] { required(stobj)->handle.restore(required(snapshot)->handle); });
}

void lockstep_free_stobj(lockstep_stobj* stobj) { delete stobj; }

// Calls

lockstep_function* lockstep_find_function(lockstep_session* s, const char* name) {
  return attemptValue(s, [&] { return new lockstep_function{s->session.function(required(name))}; });
}

void lockstep_free_function(lockstep_function* function) { delete function; }

void lockstep_push_int64(lockstep_session* s, int64_t n) {
  push(s, [&] { return s->session.value(n); });
}

void lockstep_push_uint64(lockstep_session* s, uint64_t n) {
  push(s, [&] { return s->session.value(n); });
}

void lockstep_push_boolean(lockstep_session* s, int truth) {
  push(s, [&] { return Value::boolean(truth != 0); });
}

void lockstep_push_string(lockstep_session* s, const char* text) {
  push(s, [&] { return s->session.string(required(text)); });
}

void lockstep_push_bytes(lockstep_session* s, const void* bytes, uint64_t length) {
  push(s, [&] {
    return s->session.string({length == 0 ? "" : static_cast<const char*>(required(bytes)), length});
  });
}

void lockstep_push_datum(lockstep_session* s, const char* text) {
  push(s, [&] { return s->session.read(required(text)); });
}

void lockstep_push_value(lockstep_session* s, const lockstep_value* value) {
  push(s, [&] { return valueOf(value); });
}

void lockstep_push_stobj(lockstep_session* s, lockstep_stobj* stobj) {
  push(s, [&] { return required(stobj)->handle; });
}

void lockstep_push_list(lockstep_session* s, uint64_t count) {
  push(s, [&] {
    Value list;
    for (; count > 0; --count) list = s->session.cons(s->stack.popValue(), list);
    return list;
  });
}

int lockstep_call(lockstep_session* s, const lockstep_function* function) {
  return attemptResult(s, [&] { return callWithPushed(s, function); });
}

const lockstep_value* lockstep_result(const lockstep_session* s) { return s ? &s->result : nullptr; }
