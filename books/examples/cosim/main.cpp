// Only the clock. The checking is in testbench.sv.

#include "Vtestbench.h"

int main(int argumentCount, char** arguments) {
  VerilatedContext context;
  context.commandArgs(argumentCount, arguments);
  Vtestbench testbench(&context);
  for (testbench.eval(); !testbench.done; testbench.eval()) testbench.clock = !testbench.clock;
  testbench.final();
  return testbench.failed;
}
