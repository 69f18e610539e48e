// The part of lockstep_c.h that SystemVerilog can call. A chandle is a session, function, stobj or value.
package lockstep_dpi;
  localparam int LOCKSTEP_OK = 0;

  import "DPI-C" function chandle lockstep_open();
  import "DPI-C" function chandle lockstep_open_with(int proofs, int protect, int jit, string system_books);
  import "DPI-C" function void lockstep_close(chandle session);
  import "DPI-C" function string lockstep_books_directory(chandle session);

  import "DPI-C" function int lockstep_status(chandle session);
  import "DPI-C" function string lockstep_status_name(int status);
  import "DPI-C" function string lockstep_error_message(chandle session);
  import "DPI-C" function string lockstep_error_report(chandle session);

  import "DPI-C" function int lockstep_load(chandle session, string file);
  import "DPI-C" function int lockstep_include(chandle session, string book);
  import "DPI-C" function int lockstep_eval(chandle session, string text);

  import "DPI-C" function chandle lockstep_global_stobj(chandle session, string name);
  import "DPI-C" function chandle lockstep_create_stobj(chandle session, string name);
  import "DPI-C" function chandle lockstep_snapshot(chandle session, chandle stobj);
  import "DPI-C" function int lockstep_restore(chandle session, chandle stobj, chandle snapshot);
  import "DPI-C" function void lockstep_free_stobj(chandle stobj);

  import "DPI-C" function chandle lockstep_find_function(chandle session, string name);
  import "DPI-C" function void lockstep_free_function(chandle callee);
  import "DPI-C" function void lockstep_push_int64(chandle session, longint n);
  import "DPI-C" function void lockstep_push_uint64(chandle session, longint unsigned n);
  import "DPI-C" function void lockstep_push_boolean(chandle session, int truth);
  import "DPI-C" function void lockstep_push_string(chandle session, string text);
  import "DPI-C" function void lockstep_push_datum(chandle session, string text);
  import "DPI-C" function void lockstep_push_value(chandle session, chandle value);
  import "DPI-C" function void lockstep_push_stobj(chandle session, chandle stobj);
  import "DPI-C" function void lockstep_push_list(chandle session, longint unsigned count);
  import "DPI-C" function int lockstep_call(chandle session, chandle callee);
  import "DPI-C" function chandle lockstep_result(chandle session);

  import "DPI-C" function longint lockstep_to_int64(chandle session, chandle value);
  import "DPI-C" function longint unsigned lockstep_to_uint64(chandle session, chandle value);
  import "DPI-C" function int lockstep_to_boolean(chandle session, chandle value);
  import "DPI-C" function string lockstep_to_string(chandle session, chandle value);
  import "DPI-C" function longint unsigned lockstep_length(chandle session, chandle value);
  import "DPI-C" function string lockstep_print(chandle session, chandle value);
  import "DPI-C" function chandle lockstep_nth(chandle session, chandle items, longint unsigned index);
  import "DPI-C" function chandle lockstep_keep(chandle session, chandle value);
  import "DPI-C" function void lockstep_free_value(chandle value);

  import "DPI-C" function int lockstep_set_step_budget(chandle session, longint unsigned steps);
  import "DPI-C" function int lockstep_set_memory_budget(chandle session, longint unsigned bytes);
  import "DPI-C" function int lockstep_set_file_access(chandle session, int allowed);
endpackage
