/* Runs a Y86 program through the C API. */

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "lockstep/lockstep_c.h"

static void check(lockstep_session* session) {
  if (lockstep_status(session) == LOCKSTEP_OK) return;
  fputs(lockstep_error_report(session), stderr);
  exit(1);
}

/* A function that is called often would be looked up once, and kept. */
static const lockstep_value* call(lockstep_session* session, const char* name) {
  lockstep_function* function = lockstep_find_function(session, name);
  check(session);
  lockstep_call(session, function);
  check(session);
  lockstep_free_function(function);
  return lockstep_result(session);
}

int main(void) {
  lockstep_session* session = lockstep_open();
  char book[4096];
  snprintf(book, sizeof book, "%s/y86/abstract", lockstep_books_directory(session));
  lockstep_include(session, book);
  check(session);
  lockstep_stobj* machine = lockstep_create_stobj(session, "y86");
  check(session);

  lockstep_push_datum(session, "((irmovl 21 %eax) (addl %eax %eax) (halt))");
  lockstep_push_int64(session, 32);
  const lockstep_value* image = call(session, "assemble");

  lockstep_push_value(session, image);
  lockstep_push_stobj(session, machine);
  call(session, "y86-load");

  lockstep_push_int64(session, 100);
  lockstep_push_stobj(session, machine);
  call(session, "y86-run");

  lockstep_push_int64(session, 0);
  lockstep_push_stobj(session, machine);
  printf("%%eax = %" PRIu64 "\n", lockstep_to_uint64(session, call(session, "y86-reg")));

  lockstep_free_stobj(machine);
  lockstep_close(session);
  return 0;
}
