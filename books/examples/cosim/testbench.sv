// Runs a .yo file on the core and on the book, and compares their whole states after every instruction.
//   +program=FILE.yo   +steps=N (default 10000)   +bug
module testbench (
    input  wire clock,
    output bit  done,
    output bit  failed
);
  import y86_model::*;

  localparam int MEMORY_BYTES = 8192;
  localparam int AOK = 1;
  string register_names[8] = '{"%eax", "%ecx", "%edx", "%ebx", "%esp", "%ebp", "%esi", "%edi"};
  string status_names[5] = '{"", "AOK", "HLT", "ADR", "INS"};

  bit bug;
  y86_core #(.MEMORY_BYTES(MEMORY_BYTES)) core (.clock, .bug);

  int unsigned steps, step_limit = 10000, executed_pc;
  string source_at[int unsigned];

  // A line of a .yo file is "0xADDRESS: BYTES | SOURCE".
  function automatic void load_line(string line);
    int unsigned address;
    string bytes;
    int bar = 0;
    if ($sscanf(line, " 0x%h: %s", address, bytes) != 2 || bytes == "|") return;
    while (bar < line.len() && line[bar] != "|") bar++;
    source_at[address] = line.substr(bar + 1, line.len() - 2);
    for (int i = 0; i < bytes.len() / 2; i++) begin
      string digits = bytes.substr(2 * i, 2 * i + 1);
      core.memory[address+i] = 8'(digits.atohex());
      write_byte(address + i, 8'(digits.atohex()));
    end
  endfunction

  function automatic void compare(string what, int unsigned in_core, int unsigned in_book);
    if (in_core == in_book) return;
    if (!failed) $display("Instruction %0d differs, at 0x%0h:%s", steps, executed_pc, source_at[executed_pc]);
    $display("  %s: the core has 0x%0h, the book 0x%0h", what, in_core, in_book);
    failed = 1;
  endfunction

  function automatic void compare_states();
    compare("PC", core.pc, read("y86-pc"));
    compare("status", 32'(core.status), read("y86-status"));
    compare("ZF", 32'(core.zf), read("y86-zf"));
    compare("SF", 32'(core.sf), read("y86-sf"));
    compare("OF", 32'(core.of), read("y86-of"));
    for (int r = 0; r < 8; r++) compare(register_names[r], core.registers[r], read_at("y86-reg", r));
    for (int address = 0; address < MEMORY_BYTES; address += 4) begin
      int unsigned in_core = {core.memory[address+3], core.memory[address+2], core.memory[address+1], core.memory[address]};
      int unsigned in_book = read_at("y86-read-word", address);
      if (in_core != in_book) compare($sformatf("memory at 0x%0h", address), in_core, in_book);
    end
  endfunction

  initial begin
    string path, line;
    int file;
    bug = $test$plusargs("bug") != 0;
    if ($value$plusargs("steps=%d", step_limit) == 0) step_limit = 10000;
    if ($value$plusargs("program=%s", path) != 0) file = $fopen(path, "r");
    if (file == 0) begin
      $display("Name a readable program with +program=FILE.yo");
      {done, failed} = 2'b11;
    end else begin
      open(MEMORY_BYTES);
      while ($fgets(line, file) != 0) load_line(line);
      $fclose(file);
    end
  end

  // The core executed an instruction on the rising edge. Now the book does.
  always @(negedge clock) begin
    executed_pc = read("y86-pc");
    call("y86-step");
    steps++;
    compare_states();
    done = failed || 32'(core.status) != AOK || steps >= step_limit;
    if (done && !failed) $display("The core and the book agree on %0d instructions; status %s", steps, status_names[core.status]);
    if (done) close();
  end
endmodule
