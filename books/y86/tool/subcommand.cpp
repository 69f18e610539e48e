// `lockstep y86`: its options, and what each of its three words does with them.
#include "cli/subcommand.h"

#include <cerrno>
#include <charconv>
#include <fstream>
#include <memory>
#include <system_error>

#include "assembler.h"
#include "debugger.h"
#include "machine.h"
#include "object_file.h"
#include "report.h"

namespace lockstep::y86 {
namespace {

struct Arguments {
  std::string path;
  std::string output;
  std::string isa;
  std::string memory = "8192";
  bool trace = false;
  bool json = false;
  Settings settings;
};

// The last address of a memory of `size` bytes, which may be all 2^64 of them.
std::optional<std::uint64_t> parseMemorySize(std::string_view size) {
  if (size == "all" || size == "18446744073709551616" || size == "0x10000000000000000")
    return highestAddress(64);
  const bool hex = size.starts_with("0x") || size.starts_with("0X");
  if (hex) size.remove_prefix(2);
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(size.begin(), size.end(), count, hex ? 16 : 10);
  const std::string_view unit(end, size.end());
  const int shift = unit == "K" ? 10 : unit == "M" ? 20 : unit == "G" ? 30 : 0;
  if (error != std::errc() || count == 0 || (shift == 0 && !unit.empty())) return std::nullopt;
  return count > (highestAddress(64) >> shift) ? highestAddress(64) : (count << shift) - 1;
}

void writeFile(const std::string& path, const std::string& text) {
  std::ofstream file(path, std::ios::binary);
  file << text << std::flush;
  if (!file) throw Failure("cannot write " + path + ": " + std::generic_category().message(errno));
}

int assemble(cli::Program& program, const Arguments& arguments) {
  TextFile source = TextFile::read(arguments.path);
  const std::string output = arguments.output.empty()
                                 ? std::filesystem::path(arguments.path).replace_extension(".yo").string()
                                 : arguments.output;
  std::error_code absent;
  if (std::filesystem::equivalent(arguments.path, output, absent))
    throw Failure("the output would overwrite " + arguments.path);
  const std::string text =
      formatObjectFile(Assembler(program, arguments.settings.bits).assemble(source), source);
  if (output == "-") {
    program.print(text);
  } else {
    writeFile(output, text);
  }
  return cli::kSuccess;
}

Image loadForRun(cli::Program& program, const Arguments& arguments) {
  TextFile file = TextFile::read(arguments.path);
  try {
    return Assembler(program, arguments.settings.bits).load(file, arguments.settings.lastAddress);
  } catch (const Failure&) {
    // What the textbook's simulator prints for a .yo file that it cannot load.
    if (file.isObjectFile() && !arguments.json) program.printLine("Exiting");
    throw;
  }
}

int run(cli::Program& program, const Arguments& arguments) {
  const Settings& settings = arguments.settings;
  const Image image = loadForRun(program, arguments);
  Machine machine(program.session(), Model::named(settings.model, image.bits), image, settings.lastAddress);
  const Report report(image.bits);
  std::function<void(const Trace&)> observe;
  if (arguments.trace) {
    observe = [&](const Trace& trace) {
      program.print(arguments.json ? report.traceJson(trace) : report.trace(trace));
    };
  }
  const Outcome outcome = machine.run(settings.steps, observe);
  program.print(arguments.json ? report.outcomeJson(outcome, settings.model) : report.outcome(outcome));
  return cli::kSuccess;
}

int debug(cli::Program& program, const Arguments& arguments) {
  return runDebugger(program, arguments.settings, arguments.path);
}

std::function<int(cli::Program&)> action(const std::shared_ptr<Arguments>& arguments,
                                         int (*perform)(cli::Program&, const Arguments&)) {
  return [=](cli::Program& program) {
    const std::optional<std::uint64_t> lastAddress = parseMemorySize(arguments->memory);
    if (!lastAddress) {
      program.say(
          "error: --memory takes a positive number of bytes, such as 8192, 0x10000, 64K or 4G, or `all`");
      return cli::kWrongUsage;
    }
    arguments->settings.lastAddress = *lastAddress;
    if (!arguments->isa.empty()) arguments->settings.bits = arguments->isa == "32" ? 32 : 64;
    try {
      return perform(program, *arguments);
    } catch (const Failure& failure) {
      program.say(std::string("error: ") + failure.what());
      return cli::kInputAtFault;
    }
  };
}

}  // namespace
}  // namespace lockstep::y86

namespace lockstep::cli {

Subcommand y86Subcommand() {
  const auto given = std::make_shared<y86::Arguments>();
  const Parameter isa{"--isa",     "The word size (default: detected from the program)",
                      &given->isa, "BITS",
                      false,       {"32", "64"}};
  const Parameter model{"--model", "Which book runs it (default: abstract)", &given->settings.model, "NAME",
                        false,     {"basic", "two-level", "abstract"}};
  const Parameter steps{"--steps", "Stop after this many instructions (default: 10000)",
                        &given->settings.steps, "N"};
  const Parameter memory{"--memory", "Addressable bytes, such as 64K, 4G or all (default: 8192)",
                         &given->memory, "BYTES"};

  const Subcommand assemble{
      .name = "asm",
      .summary = "Assemble a .ys file, as the textbook's yas does",
      .examples =
          "  lockstep y86 asm sum.ys        writes sum.yo\n  lockstep y86 asm sum.ys -o -   prints it",
      .parameters = {{"PROGRAM", "A .ys file", &given->path, "", true},
                     {"-o,--output", "Where to write, or - to print (default: beside PROGRAM)",
                      &given->output, "FILE"},
                     isa},
      .run = y86::action(given, y86::assemble)};
  const Subcommand run{
      .name = "run",
      .summary = "Run a .ys or .yo file, and report as the textbook's yis does",
      .examples =
          "  lockstep y86 run sum.ys --trace\n  lockstep y86 run sort.yo --steps 1000000000 --memory 4G "
          "--json",
      .parameters = {{"PROGRAM", "A .ys or .yo file", &given->path, "", true},
                     {"MAX_STEPS", "The same as --steps", &given->settings.steps},
                     steps,
                     memory,
                     model,
                     isa,
                     {"--trace", "Show each instruction, with what it changed", &given->trace},
                     {"--json", "Print the final state, and each step of a trace, as a line of JSON",
                      &given->json}},
      .run = y86::action(given, y86::run)};
  const Subcommand repl{
      .name = "repl",
      .summary = "Step through a program at the REPL",
      .examples = "  lockstep y86 repl sum.ys       then :run-to loop, :next, :registers, :memory array 4",
      .parameters = {{"PROGRAM", "A .ys or .yo file", &given->path}, steps, memory, model, isa},
      .run = y86::action(given, y86::debug)};
  return {.name = "y86",
          .summary = "Assemble, run and debug Y86 and Y86-64 programs",
          .children = {assemble, run, repl}};
}

}  // namespace lockstep::cli
