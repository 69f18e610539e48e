#include "compile/hooks.h"

#include <bit>
#include <chrono>
#include <cstdio>

#include "compile/program.h"

namespace lockstep::core::hooks {
namespace {

using Words = const uint64_t*;

/// Deeper calls are indented no further.
constexpr uint32_t kMaxIndent = 20;

Program& programOf(Machine& machine) { return static_cast<Program&>(machine.compiler()); }
const Function& functionOf(Words words) { return *std::bit_cast<const Function*>(words[0]); }

std::span<const Value> argumentsOf(Words words) {
  return {reinterpret_cast<const Value*>(words + 1), functionOf(words).formals.size()};
}

std::span<const Value> resultsOf(Words words) {
  return {argumentsOf(words).data() + argumentsOf(words).size(), functionOf(words).outputs.size()};
}

uint64_t readClock(Machine&, Words) {
  return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count();
}

uint64_t reportTime(Machine& machine, Words words) {
  char text[64];
  std::snprintf(text, sizeof text, "evaluation took %.3f seconds",
                static_cast<double>(readClock(machine, words) - words[0]) / 1e9);
  if (const auto& notice = programOf(machine).options().notice) notice(text);
  return 0;
}

void trace(Program& program, const std::string& marker, const Function& function,
           std::span<const Value> values, const Signature& signature) {
  std::string line(2 * std::min(program.traceDepth - 1, kMaxIndent), ' ');
  line += marker + " (" + program.world().show(function.name);
  for (size_t i = 0; i < values.size(); ++i)
    line += " " + showDatum(program.world(), values[i], signature[i]);
  if (program.options().trace) program.options().trace(line + ")\n");
}

uint64_t traceCall(Machine& machine, Words words) {
  Program& program = programOf(machine);
  trace(program, std::to_string(++program.traceDepth) + ">", functionOf(words), argumentsOf(words),
        functionOf(words).inputs);
  return 0;
}

uint64_t traceReturn(Machine& machine, Words words) {
  Program& program = programOf(machine);
  trace(program, "<" + std::to_string(program.traceDepth), functionOf(words), resultsOf(words),
        functionOf(words).outputs);
  --program.traceDepth;
  return 0;
}

uint64_t enterExport(Machine& machine, Words) { return ++machine.shared().settings[kExportDepth]; }

uint64_t leaveExport(Machine& machine, Words words) {
  if (--machine.shared().settings[kExportDepth] > 0) return 0;
  programOf(machine).exportObserver(functionOf(words), argumentsOf(words), resultsOf(words));
  return 0;
}

}  // namespace

const Service kReadClock = {"read-clock", Service::Effect::Writes, readClock};
const Service kReportTime = {"report-time", Service::Effect::Fails, reportTime};
const Service kTraceCall = {"trace-call", Service::Effect::Fails, traceCall};
const Service kTraceReturn = {"trace-return", Service::Effect::Fails, traceReturn};
const Service kEnterExport = {"enter-export", Service::Effect::Writes, enterExport};
const Service kLeaveExport = {"leave-export", Service::Effect::Fails, leaveExport};

}  // namespace lockstep::core::hooks
