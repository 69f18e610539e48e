#include "report.h"

#include <fmt/core.h>

#include "cli/json.h"

namespace lockstep::y86 {
namespace {

using cli::JsonObject;

std::string flagsText(const Summary& summary) {
  std::string text = "CC";
  for (const auto& [name, bit] : summary.flags) text += fmt::format(" {}={}", name, bit);
  return text;
}

std::string faultLine(const Summary& summary) {
  return summary.fault ? fmt::format("PC = 0x{:x}, {}\n", summary.pc, *summary.fault) : "";
}

// Words are strings in JSON, since many of its readers round numbers above 2^53.
std::string hex(std::uint64_t value) { return fmt::format("0x{:x}", value); }

std::vector<JsonObject> memoryJson(const std::vector<WordChange>& changes) {
  std::vector<JsonObject> objects;
  for (const auto& [address, before, after] : changes) {
    objects.emplace_back().add("address", hex(address)).add("old", hex(before)).add("new", hex(after));
  }
  return objects;
}

}  // namespace

std::string Report::word(std::uint64_t value) const { return fmt::format("0x{:0{}x}", value, bits_ / 4); }

std::string Report::outcome(const Outcome& outcome) const {
  const Summary& summary = outcome.summary;
  std::string text = faultLine(summary);
  text += fmt::format("Stopped in {} steps at PC = 0x{:x}.  Status '{}', {}\nChanges to registers:\n",
                      outcome.steps, summary.pc, summary.status, flagsText(summary));
  for (const auto& [name, value] : summary.registers) {
    if (value != 0) text += fmt::format("{}:\t{}\t{}\n", name, word(0), word(value));
  }
  text += "\nChanges to memory:\n";
  for (const auto& [address, before, after] : outcome.memory) {
    text += fmt::format("0x{:04x}:\t{}\t{}\n", address, word(before), word(after));
  }
  return text;
}

std::string Report::trace(const Trace& trace) const {
  std::string effects;
  for (const auto& [name, before, after] : trace.registers)
    effects += fmt::format("  {}: {:#x} -> {:#x}", name, before, after);
  for (const auto& [address, before, after] : trace.memory) {
    effects += fmt::format("  M[{:#x}]: {:#x} -> {:#x}", address, before, after);
  }
  for (const NamedChange& flag : trace.flags) effects += fmt::format("  {}={}", flag.place, flag.after);
  return fmt::format("0x{:03x}: {:{}}{}\n", trace.pc, trace.instruction, effects.empty() ? 1 : 26, effects);
}

std::string Report::outcomeJson(const Outcome& outcome, const std::string& model) const {
  const Summary& summary = outcome.summary;
  JsonObject flags, registers, json;
  for (const auto& [name, bit] : summary.flags) flags.add(name, bit);
  for (const auto& [name, value] : summary.registers) registers.add(name, hex(value));
  json.add("isa", bits_).add("model", model).add("steps", outcome.steps).add("status", summary.status);
  if (summary.fault) json.add("fault", *summary.fault);
  json.add("pc", hex(summary.pc)).add("flags", flags).add("registers", registers);
  return json.add("memory", memoryJson(outcome.memory)).dump() + "\n";
}

std::string Report::traceJson(const Trace& trace) const {
  JsonObject flags, registers, json;
  for (const NamedChange& change : trace.flags) flags.add(change.place, change.after);
  for (const NamedChange& change : trace.registers) registers.add(change.place, hex(change.after));
  json.add("pc", hex(trace.pc))
      .add("instruction", trace.instruction)
      .add("flags", flags)
      .add("registers", registers);
  return json.add("memory", memoryJson(trace.memory)).dump() + "\n";
}

std::string Report::position(const Summary& summary, const std::string& instruction) const {
  return faultLine(summary) + fmt::format("{} at 0x{:03x}: {}\n", summary.status, summary.pc, instruction);
}

std::string Report::registers(const Summary& summary) const {
  std::string text =
      fmt::format("PC = 0x{:x}.  Status '{}', {}\n", summary.pc, summary.status, flagsText(summary));
  for (const auto& [name, value] : summary.registers) text += fmt::format("{}:\t{}\n", name, word(value));
  return text;
}

std::string Report::memoryWord(std::uint64_t address, std::uint64_t value) const {
  return fmt::format("0x{:04x}:\t{}\n", address, word(value));
}

}  // namespace lockstep::y86
