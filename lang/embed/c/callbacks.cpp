// The C API: host functions and writers.

#include "handles.h"

using namespace lockstep;
using namespace lockstep::c;

namespace {

/// While the host's code runs, it has a stack of its own, and the session cannot be closed.
class CallbackScope {
 public:
  explicit CallbackScope(lockstep_session* s) : s_(s), outer_(std::exchange(s->stack, {})) {
    ++s->callbacksRunning;
  }
  CallbackScope(const CallbackScope&) = delete;
  ~CallbackScope() {
    --s_->callbacksRunning;
    s_->stack = std::move(outer_);
  }

 private:
  lockstep_session* s_;
  Stack outer_;
};

std::function<void(std::string_view)> writing(lockstep_session* s, lockstep_writer writer, void* context) {
  if (!writer) return {};
  // The writer may replace itself, so nothing captured is read after it.
  return [=](std::string_view text) {
    const CallbackScope scope(s);
    writer(text.data(), text.size(), context);
  };
}

Value callHostFunction(lockstep_session* s, lockstep_host_function body, void* context,
                       std::span<const Value> arguments) {
  std::vector<lockstep_value> values;
  std::vector<const lockstep_value*> pointers;
  values.reserve(arguments.size());
  for (const Value& argument : arguments) pointers.push_back(&values.emplace_back(lockstep_value{argument}));

  const CallbackScope scope(s);
  if (const char* failure = body(s, pointers.data(), context)) misuse(failure);
  Stack& pushed = s->stack;
  pushed.rethrowFailedPush();
  if (pushed.items.size() > 1) misuse("it pushed several results; join them with lockstep_push_list");
  return pushed.items.empty() ? Value() : pushed.popValue();
}

}  // namespace

int lockstep_attach(lockstep_session* s, const char* stub, int arity, lockstep_host_function body,
                    void* context) {
  return attempt(s, [&] {
    s->session.attachVariadic(required(stub), static_cast<size_t>(arity),
                              [s, body = required(body), context](std::span<const Value> arguments) {
                                return callHostFunction(s, body, context, arguments);
                              });
  });
}

void lockstep_on_output(lockstep_session* s, lockstep_writer writer, void* context) {
  attempt(s, [&] { s->session.callbacks().output = writing(s, writer, context); });
}

void lockstep_on_progress(lockstep_session* s, lockstep_writer writer, void* context) {
  attempt(s, [&] { s->session.callbacks().progress = writing(s, writer, context); });
}
