#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <vector>

/// A plain switch interpreter for Y86 and Y86-64, with bounds checks: what one would write by hand in place
/// of the model. An instruction that the end of memory cuts off is always a bad address.
namespace y86_reference {

enum class Status : uint8_t { Running = 1, Halted, BadAddress, BadInstruction };

/// `Word` is uint32_t or uint64_t.
template <typename Word>
struct Machine {
  static constexpr unsigned kBytes = sizeof(Word);
  static constexpr unsigned kRegisters = kBytes == 4 ? 8 : 15;
  static constexpr unsigned kStackPointer = 4;
  static constexpr unsigned kFramePointer = 5;

  std::array<Word, kRegisters> registers = {};
  Word pc = 0;
  bool zero = true;
  bool sign = false;
  bool overflow = false;
  Status status = Status::Running;
  std::vector<uint8_t> memory = std::vector<uint8_t>(8192);

  /// Returns the steps taken, the one that stopped the machine included.
  uint64_t run(uint64_t limit) {
    uint64_t steps = 0;
    for (; steps < limit && status == Status::Running; ++steps) step();
    return steps;
  }

  [[gnu::always_inline]] void step() {
    if (!inMemory(pc, 1)) return stop(Status::BadAddress);
    const uint8_t opcode = memory[pc];
    const unsigned function = opcode & 15;
    switch (opcode >> 4) {
      case 0x0: return stop(Status::Halted);
      case 0x1: ++pc; return;
      case 0x2:
        if (!fetched(2) || !valid(ra()) || !valid(rb())) return;
        if (holds(function)) registers[rb()] = registers[ra()];
        pc += 2;
        return;
      case 0x3:
        if (!fetched(2 + kBytes) || !valid(rb())) return;
        registers[rb()] = word(pc + 2);
        pc += 2 + kBytes;
        return;
      case 0x4:
      case 0x5: {
        if (!fetched(2 + kBytes) || !valid(ra())) return;
        const Word address = word(pc + 2) + orZero(rb());
        if (!inMemory(address, kBytes)) return stop(Status::BadAddress);
        if (opcode >> 4 == 0x4) {
          setWord(address, registers[ra()]);
        } else {
          registers[ra()] = word(address);
        }
        pc += 2 + kBytes;
        return;
      }
      case 0x6:
        if (!fetched(2)) return;
        operate(function, orZero(ra()), rb());
        pc += 2;
        return;
      case 0x7:
        if (fetched(1 + kBytes)) pc = holds(function) ? word(pc + 1) : pc + 1 + kBytes;
        return;
      case 0x8:
        if (fetched(1 + kBytes)) push(pc + 1 + kBytes, word(pc + 1));
        return;
      case 0x9:
        if (!inMemory(registers[kStackPointer], kBytes)) return stop(Status::BadAddress);
        pc = word(registers[kStackPointer]);
        registers[kStackPointer] += kBytes;
        return;
      case 0xA:
        if (fetched(2) && valid(ra())) push(registers[ra()], pc + 2);
        return;
      case 0xB:
        if (fetched(2) && valid(ra())) pop(registers[kStackPointer], ra(), pc + 2);
        return;
      case 0xC:
        if (!fetched(2 + kBytes) || !valid(rb())) return;
        operate(0, word(pc + 2), rb());
        pc += 2 + kBytes;
        return;
      case 0xD:
        if (kBytes == 4) return pop(registers[kFramePointer], kFramePointer, pc + 1);
        [[fallthrough]];
      default: return stop(Status::BadInstruction);
    }
  }

 private:
  void stop(Status why) { status = why; }
  bool inMemory(Word address, unsigned size) const {
    return address < memory.size() && memory.size() - address >= size;
  }
  bool fetched(unsigned size) {
    if (!inMemory(pc, size)) stop(Status::BadAddress);
    return status == Status::Running;
  }
  bool valid(unsigned r) {
    if (r >= kRegisters) stop(Status::BadInstruction);
    return r < kRegisters;
  }
  unsigned ra() const { return memory[pc + 1] >> 4; }
  unsigned rb() const { return memory[pc + 1] & 15; }
  Word orZero(unsigned r) const { return r < kRegisters ? registers[r] : 0; }
  Word word(Word address) const {
    Word value = 0;
    std::memcpy(&value, &memory[address], kBytes);
    return value;
  }
  void setWord(Word address, Word value) { std::memcpy(&memory[address], &value, kBytes); }

  bool holds(unsigned condition) const {
    switch (condition) {
      case 0: return true;
      case 1: return sign != overflow || zero;
      case 2: return sign != overflow;
      case 3: return zero;
      case 4: return !zero;
      case 5: return sign == overflow;
      case 6: return sign == overflow && !zero;
      default: return false;
    }
  }

  void operate(unsigned function, Word a, unsigned r) {
    const Word b = orZero(r);
    Word result = 0;
    Word overflows = 0;
    switch (function) {
      case 0: result = b + a, overflows = (a ^ result) & (b ^ result); break;
      case 1: result = b - a, overflows = (a ^ b) & (b ^ result); break;
      case 2: result = b & a; break;
      case 3: result = b ^ a; break;
      default: break;
    }
    zero = result == 0;
    sign = result >> (8 * kBytes - 1);
    overflow = overflows >> (8 * kBytes - 1);
    if (r < kRegisters) registers[r] = result;
  }

  void push(Word value, Word next) {
    const Word top = registers[kStackPointer] -= kBytes;
    if (!inMemory(top, kBytes)) return stop(Status::BadAddress);
    setWord(top, value);
    pc = next;
  }

  void pop(Word top, unsigned r, Word next) {
    registers[kStackPointer] = top + kBytes;
    if (!inMemory(top, kBytes)) return stop(Status::BadAddress);
    registers[r] = word(top);
    pc = next;
  }
};

}  // namespace y86_reference
