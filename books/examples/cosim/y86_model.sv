// The Y86 book as a reference model, reached through Lockstep's C API.
package y86_model;
  import lockstep_dpi::*;

  chandle session, machine;
  // Each function of the book is looked up once.
  chandle functions[string];

  function automatic void check();
    if (lockstep_status(session) != LOCKSTEP_OK) $fatal(1, "%s", lockstep_error_report(session));
  endfunction

  // Calls a function of the book on what has been pushed, and on the machine.
  function automatic void call(string name);
    if (functions.exists(name) == 0) begin
      functions[name] = lockstep_find_function(session, name);
      check();
    end
    lockstep_push_stobj(session, machine);
    void'(lockstep_call(session, functions[name]));
    check();
  endfunction

  function automatic void push(int unsigned word);
    lockstep_push_uint64(session, 64'(word));
  endfunction

  function automatic int unsigned read(string reader);
    int unsigned word;
    call(reader);
    word = 32'(lockstep_to_uint64(session, lockstep_result(session)));
    check();
    return word;
  endfunction

  function automatic int unsigned read_at(string reader, int unsigned index);
    push(index);
    return read(reader);
  endfunction

  function automatic void write_byte(int unsigned address, byte unsigned value);
    push(address);
    push(32'(value));
    call("y86-write-byte");
  endfunction

  function automatic void open(int unsigned memory_bytes);
    session = lockstep_open();
    void'(lockstep_include(session, {lockstep_books_directory(session), "/y86/abstract"}));
    check();
    machine = lockstep_create_stobj(session, "y86");
    check();
    push(memory_bytes - 1);
    call("y86-set-last-address");
  endfunction

  function automatic void close();
    foreach (functions[name]) lockstep_free_function(functions[name]);
    lockstep_free_stobj(machine);
    lockstep_close(session);
  endfunction
endpackage
