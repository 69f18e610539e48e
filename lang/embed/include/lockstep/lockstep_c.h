#pragma once

/* The C API, for SystemVerilog's DPI-C and for foreign-function interfaces. It follows the C++ API, whose
 * headers say more. Only integers, strings and opaque pointers cross it.
 *
 *   lockstep_session* s = lockstep_open();
 *   lockstep_load(s, "counter.lisp");
 *   lockstep_function* total = lockstep_find_function(s, "total");
 *   lockstep_stobj* counter = lockstep_create_stobj(s, "counter");
 *   lockstep_push_stobj(s, counter);
 *   if (lockstep_call(s, total) != LOCKSTEP_OK) fputs(lockstep_error_report(s), stderr);
 *   int64_t n = lockstep_to_int64(s, lockstep_result(s));
 *
 * Each function that can fail sets the session's status. It then returns that status, or else 0, NULL or "".
 * A returned string lasts until the next call that takes the session. A pointer that is not const is the
 * caller's to free, before or after the session is closed. */

#include <stdint.h>

#include "lockstep/export.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lockstep_session lockstep_session;
typedef struct lockstep_function lockstep_function;
typedef struct lockstep_stobj lockstep_stobj;
typedef struct lockstep_value lockstep_value;

/* A status: success, or the kind of an error. */
enum {
  LOCKSTEP_OK,
  LOCKSTEP_SYNTAX,
  LOCKSTEP_TRANSLATE,
  LOCKSTEP_SINGLE_THREADEDNESS,
  LOCKSTEP_EVENT,
  LOCKSTEP_OBLIGATIONS,
  LOCKSTEP_ATOMICITY,
  LOCKSTEP_GUARD,
  LOCKSTEP_REFUTED,
  LOCKSTEP_UNPROVED,
  LOCKSTEP_RUNTIME,
  LOCKSTEP_LIMIT,
  LOCKSTEP_INTERRUPT
};
enum { LOCKSTEP_PROOFS_SKIP, LOCKSTEP_PROOFS_TEST, LOCKSTEP_PROOFS_PROVE, LOCKSTEP_PROOFS_REQUIRE };
enum { LOCKSTEP_PROTECT_ROLLBACK, LOCKSTEP_PROTECT_POISON };
enum { LOCKSTEP_JIT_AUTO, LOCKSTEP_JIT_OFF, LOCKSTEP_JIT_ALWAYS };
enum {
  LOCKSTEP_INTEGER,
  LOCKSTEP_RATIO,
  LOCKSTEP_COMPLEX,
  LOCKSTEP_CHARACTER,
  LOCKSTEP_STRING,
  LOCKSTEP_SYMBOL,
  LOCKSTEP_CONS
};

/* Sessions */

LOCKSTEP_API const char* lockstep_version(void);
/* Both give NULL if memory runs out, or a setting is not one of those above. `system_books` may be NULL. */
LOCKSTEP_API lockstep_session* lockstep_open(void);
LOCKSTEP_API lockstep_session* lockstep_open_with(int proofs, int protect, int jit, const char* system_books);
/* From a host function or a writer, it closes nothing and sets the status. */
LOCKSTEP_API void lockstep_close(lockstep_session* session);
LOCKSTEP_API const char* lockstep_books_directory(lockstep_session* session);

/* Errors */

LOCKSTEP_API int lockstep_status(const lockstep_session* session);
/* "ok", "syntax", "single-threadedness" and so on. Lasts for ever. */
LOCKSTEP_API const char* lockstep_status_name(int status);
LOCKSTEP_API const char* lockstep_error_message(const lockstep_session* session);
/* With place, source line and notes, and a final newline. */
LOCKSTEP_API const char* lockstep_error_report(const lockstep_session* session);
LOCKSTEP_API const char* lockstep_error_file(const lockstep_session* session);
LOCKSTEP_API int lockstep_error_line(const lockstep_session* session);
LOCKSTEP_API int lockstep_error_column(const lockstep_session* session);

/* Loading */

LOCKSTEP_API int lockstep_load(lockstep_session* session, const char* file);
LOCKSTEP_API int lockstep_include(lockstep_session* session, const char* book);
/* The value of the last form becomes the result. */
LOCKSTEP_API int lockstep_eval(lockstep_session* session, const char* text);

/* Stobjs */

LOCKSTEP_API lockstep_stobj* lockstep_global_stobj(lockstep_session* session, const char* name);
LOCKSTEP_API lockstep_stobj* lockstep_create_stobj(lockstep_session* session, const char* name);
LOCKSTEP_API lockstep_stobj* lockstep_snapshot(lockstep_session* session, const lockstep_stobj* stobj);
LOCKSTEP_API int lockstep_restore(lockstep_session* session, lockstep_stobj* stobj,
                                  const lockstep_stobj* snapshot);
LOCKSTEP_API void lockstep_free_stobj(lockstep_stobj* stobj);

/* Calls: push the arguments in order, then call. If a push fails, the call reports it. */

LOCKSTEP_API lockstep_function* lockstep_find_function(lockstep_session* session, const char* name);
LOCKSTEP_API void lockstep_free_function(lockstep_function* function);

LOCKSTEP_API void lockstep_push_int64(lockstep_session* session, int64_t n);
LOCKSTEP_API void lockstep_push_uint64(lockstep_session* session, uint64_t n);
LOCKSTEP_API void lockstep_push_boolean(lockstep_session* session, int truth);
LOCKSTEP_API void lockstep_push_string(lockstep_session* session, const char* text);
/* A string that may hold any bytes. */
LOCKSTEP_API void lockstep_push_bytes(lockstep_session* session, const void* bytes, uint64_t length);
/* Any value, as the reader reads it: ":read", "(1 . 2)", "#x1ffffffffffffffff". */
LOCKSTEP_API void lockstep_push_datum(lockstep_session* session, const char* text);
LOCKSTEP_API void lockstep_push_value(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API void lockstep_push_stobj(lockstep_session* session, lockstep_stobj* stobj);
/* Replaces the last `count` values pushed by their list. */
LOCKSTEP_API void lockstep_push_list(lockstep_session* session, uint64_t count);

/* Takes all that has been pushed, whether or not it succeeds. */
LOCKSTEP_API int lockstep_call(lockstep_session* session, const lockstep_function* function);
/* What the last call or eval gave: NIL if it failed, and a list if it gave several values. Stobjs are left
 * out. The next call or eval overwrites it. */
LOCKSTEP_API const lockstep_value* lockstep_result(const lockstep_session* session);

/* Values */

/* One of LOCKSTEP_INTEGER to LOCKSTEP_CONS. */
LOCKSTEP_API int lockstep_type(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API int64_t lockstep_to_int64(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API uint64_t lockstep_to_uint64(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API int lockstep_to_boolean(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API const char* lockstep_to_string(lockstep_session* session, const lockstep_value* value);
/* The bytes of a string, or the elements of a true list. */
LOCKSTEP_API uint64_t lockstep_length(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API const char* lockstep_print(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API lockstep_value* lockstep_car(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API lockstep_value* lockstep_cdr(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API lockstep_value* lockstep_nth(lockstep_session* session, const lockstep_value* list,
                                          uint64_t index);
/* A handle of the caller's own, for a value that is to outlast the result or a host function's call. */
LOCKSTEP_API lockstep_value* lockstep_keep(lockstep_session* session, const lockstep_value* value);
LOCKSTEP_API void lockstep_free_value(lockstep_value* value);

/* Host functions and callbacks */

/* Pushes its result, or nothing for NIL, and returns NULL; or returns a message, to abort the evaluation. */
typedef const char* (*lockstep_host_function)(lockstep_session* session,
                                              const lockstep_value* const* arguments, void* context);
LOCKSTEP_API int lockstep_attach(lockstep_session* session, const char* stub, int arity,
                                 lockstep_host_function body, void* context);

/* `text` is not terminated. */
typedef void (*lockstep_writer)(const char* text, uint64_t length, void* context);
LOCKSTEP_API void lockstep_on_output(lockstep_session* session, lockstep_writer writer, void* context);
LOCKSTEP_API void lockstep_on_progress(lockstep_session* session, lockstep_writer writer, void* context);

/* Claims. The first two make a list and return its length; the others read one entry of it. */

LOCKSTEP_API int lockstep_list_claims(lockstep_session* session);
LOCKSTEP_API int lockstep_list_obligations(lockstep_session* session, const char* abstract_stobj);
LOCKSTEP_API const char* lockstep_claim_name(lockstep_session* session, int index);
/* "theorem", "correspondence", "preserved", "guard-thm", "termination" or "guards". */
LOCKSTEP_API const char* lockstep_claim_kind(lockstep_session* session, int index);
/* "proved", "conditional", "tested", "assumed" or "refuted". */
LOCKSTEP_API const char* lockstep_claim_status(lockstep_session* session, int index);
/* The DEFTHM form of an obligation; "" for another claim. */
LOCKSTEP_API const char* lockstep_claim_form(lockstep_session* session, int index);

/* Control */

/* The one function that may be called from another thread, or from a signal handler. */
LOCKSTEP_API void lockstep_interrupt(lockstep_session* session);
LOCKSTEP_API int lockstep_set_step_budget(lockstep_session* session, uint64_t steps);
LOCKSTEP_API int lockstep_set_memory_budget(lockstep_session* session, uint64_t bytes);
LOCKSTEP_API int lockstep_set_file_access(lockstep_session* session, int allowed);

#ifdef __cplusplus
}
#endif
