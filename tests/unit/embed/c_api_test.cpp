#include "fixture.h"
#include "lockstep/lockstep_c.h"

namespace {

struct CSession {
  CSession() { REQUIRE(s != nullptr); }
  ~CSession() { lockstep_close(s); }

  int call(const char* name) const {
    lockstep_function* function = lockstep_find_function(s, name);
    const int status = lockstep_call(s, function);
    lockstep_free_function(function);
    return status;
  }
  std::string result() const { return lockstep_print(s, lockstep_result(s)); }

  lockstep_session* s = lockstep_open();
};

}  // namespace

TEST_CASE_FIXTURE(CSession, "C: each kind of argument is pushed, and the result taken apart") {
  lockstep_push_int64(s, INT64_MIN);
  lockstep_push_uint64(s, UINT64_MAX);
  lockstep_push_boolean(s, 2);
  lockstep_push_datum(s, "(:a . 1/2)");
  lockstep_push_list(s, 4);
  lockstep_push_string(s, "tail");
  REQUIRE(call("cons") == LOCKSTEP_OK);
  CHECK(result() == "((-9223372036854775808 18446744073709551615 T (:A . 1/2)) . \"tail\")");

  lockstep_value* list = lockstep_car(s, lockstep_result(s));
  lockstep_value* tail = lockstep_cdr(s, lockstep_result(s));
  lockstep_eval(s, "0");
  lockstep_value* second = lockstep_nth(s, list, 1);
  CHECK(lockstep_length(s, list) == 4);
  CHECK(lockstep_type(s, tail) == LOCKSTEP_STRING);
  CHECK(std::string(lockstep_to_string(s, tail)) == "tail");
  CHECK(lockstep_to_uint64(s, second) == UINT64_MAX);
  CHECK(lockstep_to_int64(s, second) == 0);
  CHECK(lockstep_status(s) == LOCKSTEP_RUNTIME);
  for (lockstep_value* value : {list, tail, second}) lockstep_free_value(value);

  lockstep_push_bytes(s, "a\0b", 3);
  call("length");
  CHECK(result() == "3");
}

TEST_CASE_FIXTURE(CSession, "C: errors have a status, a message and a place") {
  CHECK(lockstep_eval(s, "1\n (oops)") == LOCKSTEP_TRANSLATE);
  CHECK(std::string(lockstep_status_name(lockstep_status(s))) == "translate");
  CHECK(contains(lockstep_error_message(s), "OOPS"));
  CHECK(contains(lockstep_error_report(s), "^"));
  CHECK(lockstep_error_line(s) == 2);
  CHECK(lockstep_error_column(s) == 2);

  lockstep_push_datum(s, "(unclosed");
  lockstep_push_int64(s, 1);
  CHECK(call("cons") == LOCKSTEP_SYNTAX);
  lockstep_push_list(s, 1);
  CHECK(call("identity") == LOCKSTEP_RUNTIME);
  lockstep_push_int64(s, 1);
  CHECK(call("identity") == LOCKSTEP_OK);
  CHECK(std::string(lockstep_error_message(s)).empty());

  CHECK(lockstep_load(s, nullptr) == LOCKSTEP_RUNTIME);
  CHECK(lockstep_call(s, nullptr) == LOCKSTEP_RUNTIME);
  CHECK(lockstep_eval(nullptr, "1") == LOCKSTEP_RUNTIME);
  CHECK(lockstep_open_with(9, 0, 0, nullptr) == nullptr);
}

TEST_CASE_FIXTURE(CSession, "C: stobjs, snapshots and obligations") {
  REQUIRE(lockstep_load(s, LOCKSTEP_SOURCE_DIR "/books/examples/even-memory.lisp") == LOCKSTEP_OK);
  lockstep_stobj* ram = lockstep_global_stobj(s, "ram");
  lockstep_stobj* saved = lockstep_snapshot(s, ram);
  for (int value : {42, 43}) {
    lockstep_push_int64(s, 7);
    lockstep_push_int64(s, value);
    lockstep_push_stobj(s, ram);
    CHECK(call("update-cell") == (value % 2 == 0 ? LOCKSTEP_OK : LOCKSTEP_GUARD));
  }
  lockstep_eval(s, "(cell 7 ram)");
  CHECK(result() == "42");
  lockstep_restore(s, ram, saved);
  lockstep_eval(s, "(cell 7 ram)");
  CHECK(result() == "0");
  lockstep_free_stobj(ram);
  lockstep_free_stobj(saved);

  CHECK(lockstep_list_claims(s) > 10);
  REQUIRE(lockstep_list_obligations(s, "ram") == 10);
  CHECK(std::string(lockstep_claim_name(s, 1)) == "CREATE-RAM{PRESERVED}");
  CHECK(std::string(lockstep_claim_kind(s, 1)) == "preserved");
  CHECK(std::string(lockstep_claim_status(s, 1)) == "assumed");
  CHECK(contains(lockstep_claim_form(s, 1), "(RAM$AP (CREATE-RAM$A))"));
  lockstep_claim_name(s, 10);
  CHECK(lockstep_status(s) == LOCKSTEP_RUNTIME);
}

TEST_CASE_FIXTURE(CSession, "C: host functions, output and controls") {
  lockstep_eval(s, "(defstub scale (n) t) (defun spin (n) (declare (xargs :mode :program)) (spin (1+ n)))");
  int64_t factor = 3;
  const lockstep_host_function scale = [](lockstep_session* session, const lockstep_value* const* arguments,
                                          void* context) -> const char* {
    const int64_t n = lockstep_to_int64(session, arguments[0]);
    if (n < 0) return "negative";
    lockstep_push_int64(session, n * *static_cast<int64_t*>(context));
    return nullptr;
  };
  REQUIRE(lockstep_attach(s, "scale", 1, scale, &factor) == LOCKSTEP_OK);
  lockstep_push_int64(s, 5);
  call("scale");
  CHECK(result() == "15");
  CHECK(lockstep_eval(s, "(scale -1)") == LOCKSTEP_RUNTIME);
  CHECK(contains(lockstep_error_message(s), "negative"));

  std::string output;
  const lockstep_writer append = [](const char* text, uint64_t length, void* context) {
    static_cast<std::string*>(context)->append(text, length);
  };
  lockstep_on_output(s, append, &output);
  lockstep_eval(s, "(cw \"hello\")");
  CHECK(output == "hello");

  lockstep_interrupt(s);
  CHECK(lockstep_eval(s, "(spin 0)") == LOCKSTEP_INTERRUPT);
  lockstep_set_step_budget(s, 1000);
  CHECK(lockstep_eval(s, "(spin 0)") == LOCKSTEP_LIMIT);
  lockstep_set_file_access(s, 0);
  CHECK(lockstep_include(s, LOCKSTEP_SOURCE_DIR "/books/examples/even-memory") == LOCKSTEP_EVENT);
}

TEST_CASE_FIXTURE(CSession, "C: a writer cannot close its session") {
  const lockstep_writer close = [](const char*, uint64_t, void* context) {
    auto* session = static_cast<lockstep_session*>(context);
    lockstep_close(session);
    CHECK(lockstep_status(session) == LOCKSTEP_RUNTIME);
  };
  lockstep_on_output(s, close, s);
  CHECK(lockstep_eval(s, "(prog2$ (cw \"hello\") 7)") == LOCKSTEP_OK);
  CHECK(result() == "7");
}
