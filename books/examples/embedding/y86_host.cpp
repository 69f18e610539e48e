// Runs one Y86 program on several inputs, going back to a snapshot of the machine for each.

#include <iostream>

#include "lockstep/lockstep.h"

constexpr int kEax = 0;
constexpr int kEcx = 1;

constexpr const char* kSumUpToEcx = R"(
  (loop (addl %ecx %eax)
        (iaddl -1 %ecx)
        (jg loop)
        (halt)))";

int main() try {
  lockstep::Session session;
  session.include(lockstep::booksDirectory() / "y86/abstract");
  const lockstep::Function run = session.function("y86-run");
  const lockstep::Function reg = session.function("y86-reg");
  const lockstep::Function setReg = session.function("y86-set-reg");

  const lockstep::Stobj machine = session.create("y86");
  const lockstep::Value image = session.function("assemble")(session.read(kSumUpToEcx), 32);
  session.function("y86-load")(image, machine);
  const lockstep::Stobj loaded = machine.snapshot();

  for (int n : {10, 1000}) {
    machine.restore(loaded);
    setReg(kEcx, n, machine);
    run(1'000'000, machine);
    std::cout << "1 + ... + " << n << " = " << reg.call<uint32_t>(kEax, machine) << '\n';
  }

  // The machine is an abstract stobj, so nothing gets past the guards of its exports.
  try {
    setReg(kEax, -1, machine);
  } catch (const lockstep::Error& error) {
    std::cout << "-1 in a register: " << nameOf(error.kind) << " error\n";
  }
} catch (const lockstep::Error& error) {
  std::cerr << error.render();
  return 1;
}
