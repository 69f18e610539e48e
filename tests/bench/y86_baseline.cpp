// y86-baseline PROGRAM.yo STEPS: runs a 32-bit listing on the hand-written interpreter, and prints the steps
// taken and %eax.
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>

#include "y86_reference.h"

int main(int argc, char** argv) {
  std::ifstream listing(argc == 3 ? argv[1] : "");
  if (!listing) {
    std::cerr << "usage: y86-baseline PROGRAM.yo STEPS\n";
    return 2;
  }
  y86_reference::Machine<uint32_t> machine;
  for (std::string line; std::getline(listing, line);) {
    std::istringstream fields(line.substr(0, line.find('|')));
    size_t address = 0;
    char colon = 0;
    std::string code;
    if (!(fields >> std::hex >> address >> colon >> code)) continue;
    for (size_t i = 0; i < code.size(); i += 2)
      machine.memory.at(address++) = std::stoi(code.substr(i, 2), nullptr, 16);
  }
  const uint64_t steps = machine.run(std::stoull(argv[2]));
  std::cout << steps << ' ' << machine.registers[0] << '\n';
}
