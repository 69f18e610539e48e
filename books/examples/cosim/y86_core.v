// A 32-bit Y86 core that executes one instruction in each clock cycle, with its own memory.
module y86_core #(
    parameter MEMORY_BYTES = 8192
) (
    input wire clock,
    // Switches on a bug: SUBL computes its overflow flag by the rule for ADDL.
    input wire bug
);
  localparam [2:0] AOK = 1, HLT = 2, ADR = 3, INS = 4;
  localparam [3:0] HALT = 0, NOP = 1, CMOV = 2, IRMOV = 3, RMMOV = 4, MRMOV = 5, OP = 6, JUMP = 7, CALL = 8, RET = 9,
                   PUSH = 10, POP = 11, IADD = 12, LEAVE = 13;
  localparam [3:0] ADD = 0, SUB = 1, AND = 2, XOR = 3;
  localparam [3:0] ESP = 4, EBP = 5, NONE = 15;

  // The architectural state.
  reg [31:0] pc = 0;
  reg [31:0] registers[0:7];
  reg zf = 1, sf = 0, of = 0;
  reg [2:0] status = AOK;
  reg [7:0] memory[0:MEMORY_BYTES-1];

  function in_memory(input [31:0] address, input [31:0] size);
    in_memory = address <= MEMORY_BYTES - size;
  endfunction

  function [31:0] word_at(input [31:0] address);
    word_at = {memory[address+3], memory[address+2], memory[address+1], memory[address]};
  endfunction

  // Fetch
  wire [3:0] icode = memory[pc][7:4], ifun = memory[pc][3:0];
  wire [3:0] ra = memory[pc+1][7:4], rb = memory[pc+1][3:0];
  wire has_registers = (icode >= CMOV && icode <= OP) || icode == PUSH || icode == POP || icode == IADD;
  wire has_constant = (icode >= IRMOV && icode <= MRMOV) || icode == JUMP || icode == CALL || icode == IADD;
  wire [31:0] size = 1 + (has_registers ? 1 : 0) + (has_constant ? 4 : 0);
  wire [31:0] constant = word_at(pc + (has_registers ? 2 : 1));
  wire [31:0] following = pc + size;

  // Decode. Register numbers from 8 up name no register, and read as 0.
  wire pushes = icode == PUSH || icode == CALL;
  wire pops = icode == POP || icode == RET || icode == LEAVE;
  wire needs_ra = icode == CMOV || icode == RMMOV || icode == MRMOV || icode == PUSH || icode == POP;
  wire needs_rb = icode == CMOV || icode == IRMOV || icode == IADD;
  wire [3:0] source_b = icode == LEAVE ? EBP : pushes || pops ? ESP : rb;
  wire [31:0] value_a = ra[3] ? 0 : registers[ra[2:0]];
  wire [31:0] value_b = source_b[3] ? 0 : registers[source_b[2:0]];

  // Execute
  wire [3:0] operation = icode == OP ? ifun : ADD;
  wire [31:0] operand_a = icode == OP || icode == CMOV ? value_a : pushes ? -4 : pops ? 4 : constant;
  wire [31:0] operand_b = icode == CMOV || icode == IRMOV ? 0 : value_b;
  wire [31:0] result = operation == ADD ? operand_b + operand_a :
                       operation == SUB ? operand_b - operand_a :
                       operation == AND ? operand_b & operand_a :
                       operation == XOR ? operand_b ^ operand_a : 0;
  wire same_signs = operand_a[31] == operand_b[31];
  wire may_overflow = operation == ADD ? same_signs : operation == SUB ? (bug ? same_signs : !same_signs) : 0;
  wire overflow = may_overflow && result[31] != operand_b[31];
  wire less = sf ^ of;
  wire [7:0] conditions = {1'b0, !less && !zf, !less, !zf, zf, less, less || zf, 1'b1};
  wire condition = !ifun[3] && conditions[ifun[2:0]];

  // Memory
  wire reads = icode == MRMOV || pops;
  wire writes = icode == RMMOV || pushes;
  wire [31:0] address = pops ? value_b : result;
  wire [31:0] loaded = word_at(address);
  wire [31:0] stored = icode == CALL ? following : value_a;
  wire bad_data_address = (reads || writes) && !in_memory(address, 4);

  // Write back
  wire computes = icode == OP || icode == IADD;
  wire [3:0] result_to = pushes || pops ? ESP : computes || icode == IRMOV || (icode == CMOV && condition) ? rb : NONE;
  wire [3:0] loaded_to = icode == MRMOV || icode == POP ? ra : icode == LEAVE ? EBP : NONE;
  wire [31:0] next_pc = icode == RET ? loaded : icode == CALL || (icode == JUMP && condition) ? constant : following;

  always @(posedge clock)
    if (status == AOK) begin
      if (!in_memory(pc, size)) status <= ADR;
      else if (icode > LEAVE || (needs_ra && ra[3]) || (needs_rb && rb[3])) status <= INS;
      else if (icode == HALT) status <= HLT;
      else if (bad_data_address) begin
        status <= ADR;
        // Apart from RET, a stack instruction moves the pointer even when it faults.
        if (result_to == ESP && icode != RET) registers[ESP[2:0]] <= result;
      end else begin
        if (computes) {zf, sf, of} <= {result == 0, result[31], overflow};
        if (!result_to[3]) registers[result_to[2:0]] <= result;
        if (!loaded_to[3]) registers[loaded_to[2:0]] <= loaded;
        if (writes) begin
          memory[address]   <= stored[7:0];
          memory[address+1] <= stored[15:8];
          memory[address+2] <= stored[23:16];
          memory[address+3] <= stored[31:24];
        end
        pc <= next_pc;
      end
    end
endmodule
