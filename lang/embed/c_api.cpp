// The C API, written as any other client of the C++ one. No exception leaves this file.

#include <variant>

#include "lockstep/lockstep.h"
#include "lockstep/lockstep_c.h"

using namespace lockstep;

static_assert(LOCKSTEP_INTERRUPT == static_cast<int>(ErrorKind::Interrupt) + 1);
static_assert(LOCKSTEP_CONS == static_cast<int>(Value::Type::Cons));

struct lockstep_function {
  Function handle;
};

struct lockstep_stobj {
  Stobj handle;
};

struct lockstep_value {
  Value handle;
};

namespace {

[[noreturn]] void misuse(const std::string& message) { throw Error(ErrorKind::Runtime, message); }

template <class T>
T* required(T* pointer) {
  if (!pointer) misuse("a null pointer was passed to the C API");
  return pointer;
}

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

}  // namespace

struct lockstep_session {
  explicit lockstep_session(Options options) : session(std::move(options)) {}

  void record(Error error) {
    status = static_cast<int>(error.kind) + 1;
    report = error.render();
    message = std::move(error.message);
    where = std::move(error.where);
  }

  /// Short enough never to allocate.
  void recordOutOfMemory() noexcept {
    status = LOCKSTEP_LIMIT;
    message = "out of memory";
    report = "out of memory\n";
    where = {};
  }

  Session session;
  Stack stack;
  /// Kept for its capacity, so that a call allocates nothing.
  std::vector<Function::Argument> spareArguments;
  lockstep_value result;
  std::string text;
  std::vector<Obligation> listed;

  int status = LOCKSTEP_OK;
  std::string message;
  std::string report;
  Location where;
};

namespace {

/// Runs `work`, and sets and returns the status.
template <class Work>
int attempt(lockstep_session* s, Work work) noexcept {
  if (!s) return LOCKSTEP_RUNTIME;
  try {
    try {
      work();
      s->status = LOCKSTEP_OK;
    } catch (Error& error) {
      s->record(std::move(error));
    }
  } catch (...) {
    s->recordOutOfMemory();
  }
  return s->status;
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

template <class Make>
void push(lockstep_session* s, Make make) noexcept {
  if (!s || s->stack.failedPush) return;
  try {
    s->stack.items.emplace_back(make());
  } catch (...) {
    s->stack.failedPush = std::current_exception();
  }
}

bool failed(const lockstep_session* s) { return s && s->status != LOCKSTEP_OK; }

const Value& valueOf(const lockstep_value* value) { return required(value)->handle; }

const Obligation& listedAt(const lockstep_session* s, int index) {
  if (index < 0 || static_cast<size_t>(index) >= s->listed.size()) misuse("there is no claim of that index");
  return s->listed[static_cast<size_t>(index)];
}

std::function<void(std::string_view)> writing(lockstep_writer writer, void* context) {
  if (!writer) return {};
  return [=](std::string_view text) { writer(text.data(), text.size(), context); };
}

Value callHostFunction(lockstep_session* s, lockstep_host_function body, void* context,
                       std::span<const Value> arguments) {
  std::vector<lockstep_value> values;
  std::vector<const lockstep_value*> pointers;
  values.reserve(arguments.size());
  for (const Value& argument : arguments) pointers.push_back(&values.emplace_back(lockstep_value{argument}));

  Stack outer = std::exchange(s->stack, {});
  const char* failure = body(s, pointers.data(), context);
  Stack pushed = std::exchange(s->stack, std::move(outer));
  if (failure) misuse(failure);
  pushed.rethrowFailedPush();
  if (pushed.items.size() > 1) misuse("it pushed several results; join them with lockstep_push_list");
  return pushed.items.empty() ? Value() : pushed.popValue();
}

}  // namespace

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

void lockstep_close(lockstep_session* s) { delete s; }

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
  return attempt(s, [&] {
    s->result = {};
    s->result = {s->session.eval(required(text))};
  });
}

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
  return attempt(s, [&] {
    // A host function may push and call while this call is in progress.
    std::vector<Function::Argument> arguments = std::move(s->spareArguments);
    for (auto& item : s->stack.items) {
      std::visit([&](auto& pushed) { arguments.emplace_back(std::move(pushed)); }, item);
    }
    s->stack.items.clear();
    s->result = {};
    s->stack.rethrowFailedPush();
    s->result = {required(function)->handle.apply(arguments)};
    arguments.clear();
    s->spareArguments = std::move(arguments);
  });
}

const lockstep_value* lockstep_result(const lockstep_session* s) { return s ? &s->result : nullptr; }

// Values

int lockstep_type(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return static_cast<int>(valueOf(value).type()); });
}

int64_t lockstep_to_int64(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return valueOf(value).as<int64_t>(); });
}

uint64_t lockstep_to_uint64(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return valueOf(value).as<uint64_t>(); });
}

int lockstep_to_boolean(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return valueOf(value).isNil() ? 0 : 1; });
}

const char* lockstep_to_string(lockstep_session* s, const lockstep_value* value) {
  return attemptText(s, [&] { return valueOf(value).text(); });
}

uint64_t lockstep_length(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] {
    const Value& x = valueOf(value);
    return x.type() == Value::Type::String ? x.text().size() : x.elements().size();
  });
}

const char* lockstep_print(lockstep_session* s, const lockstep_value* value) {
  return attemptText(s, [&] { return valueOf(value).print(); });
}

lockstep_value* lockstep_car(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return new lockstep_value{valueOf(value).car()}; });
}

lockstep_value* lockstep_cdr(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return new lockstep_value{valueOf(value).cdr()}; });
}

lockstep_value* lockstep_nth(lockstep_session* s, const lockstep_value* list, uint64_t index) {
  return attemptValue(s, [&] {
    Value rest = valueOf(list);
    for (; index > 0 && rest.isCons(); --index) rest = rest.cdr();
    return new lockstep_value{rest.car()};
  });
}

lockstep_value* lockstep_keep(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return new lockstep_value{valueOf(value)}; });
}

void lockstep_free_value(lockstep_value* value) { delete value; }

// Host functions and callbacks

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
  attempt(s, [&] { s->session.callbacks().output = writing(writer, context); });
}

void lockstep_on_progress(lockstep_session* s, lockstep_writer writer, void* context) {
  attempt(s, [&] { s->session.callbacks().progress = writing(writer, context); });
}

// Claims

int lockstep_list_claims(lockstep_session* s) {
  return attemptValue(s, [&] {
    s->listed.clear();
    for (const Claim& claim : s->session.claims()) {
      s->listed.push_back({.name = claim.name, .kind = claim.kind, .claim = claim});
    }
    return static_cast<int>(s->listed.size());
  });
}

int lockstep_list_obligations(lockstep_session* s, const char* abstract_stobj) {
  return attemptValue(s, [&] {
    s->listed.clear();
    s->listed = s->session.obligations(required(abstract_stobj));
    return static_cast<int>(s->listed.size());
  });
}

const char* lockstep_claim_name(lockstep_session* s, int index) {
  return attemptText(s, [&] { return listedAt(s, index).name; });
}

const char* lockstep_claim_kind(lockstep_session* s, int index) {
  return attemptText(s, [&] { return nameOf(listedAt(s, index).kind); });
}

const char* lockstep_claim_status(lockstep_session* s, int index) {
  return attemptText(s, [&] {
    const std::optional<Claim>& claim = listedAt(s, index).claim;
    return nameOf(claim ? claim->status : ClaimStatus::Assumed);
  });
}

const char* lockstep_claim_form(lockstep_session* s, int index) {
  return attemptText(s, [&] { return listedAt(s, index).form; });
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
