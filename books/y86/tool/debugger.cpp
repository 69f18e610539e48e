#include "debugger.h"

#include <fmt/core.h>
#include <strings.h>

#include <algorithm>

#include "assembler.h"
#include "cli/repl.h"
#include "machine.h"
#include "report.h"

namespace lockstep::y86 {
namespace {

constexpr std::string_view kCommands =
    "Commands:  :next  :steps N  :run-to LABEL  :run-on  :registers  :memory LABEL N  :load-program \"FILE\"";

// The host's half of debugger.lisp.
class Debugger {
 public:
  Debugger(cli::Program& program, const Settings& settings)
      : program_(program), settings_(settings), assembler_(program, settings.bits) {}

  void start(const std::string& path) {
    Session& session = program_.session();
    image_ = path.empty() ? Image{settings_.bits.value_or(64)} : read(path);
    const Model model = Model::named(settings_.model, image_.bits);
    const Machine loaded(session, model, image_, settings_.lastAddress);
    includeBook(session, "debugger");
    session.eval(
        fmt::format("(progn (defconst *last-address* {}) (defconst *step-limit* {}) (define-debugger {} {}))",
                    std::min(settings_.lastAddress, highestAddress(image_.bits)),
                    std::min(settings_.steps, kMostSteps), model.machine, image_.bits));
    session.attach("host-read-program", [this](const Value& file) { return replaceProgram(file); });
    session.attach("host-address", [this](const Value& place) { return addressOf(place); });
    session.attach("host-show",
                   [this](const Symbol& kind, const Value& data) { program_.print(show(kind.name, data)); });
    program_.say(fmt::format("The machine is the stobj {}.\n{}", model.machine, kCommands));
  }

 private:
  Image read(const std::string& path) {
    TextFile file = TextFile::read(path);
    return assembler_.load(file, settings_.lastAddress);
  }

  Value replaceProgram(const Value& file) {
    if (file.type() != Value::Type::String) throw Failure("the file's name must be in double quotes");
    const std::string path(file.text());
    Image image = read(path);
    if (image.bits != image_.bits) {
      throw Failure(fmt::format("{} is a {}-bit program; start `lockstep y86 repl` on it", path, image.bits));
    }
    image_ = std::move(image);
    return imageToLisp(program_.session(), image_);
  }

  // Lisp reads a symbol in upper case, so it matches a label in any case. A string must match exactly.
  std::uint64_t addressOf(const Value& place) const {
    if (place.type() == Value::Type::Integer) return place.toUnsigned(highestAddress(image_.bits));
    const bool exact = place.type() == Value::Type::String;
    if (!exact && place.type() != Value::Type::Symbol)
      throw Failure(place.print() + " is no address or label");
    const std::string name = exact ? std::string(place.text()) : spelling(place);
    std::vector<std::uint64_t> found;
    for (const auto& [label, address] : image_.labels) {
      if (exact ? label == name : strcasecmp(label.c_str(), name.c_str()) == 0) found.push_back(address);
    }
    if (found.empty()) throw Failure(fmt::format("the program has no label '{}'", name));
    if (found.size() > 1) throw Failure(fmt::format("several labels match '{}': give one as a string", name));
    return found.front();
  }

  std::string show(const std::string& kind, const Value& data) const {
    const Report report(image_.bits);
    if (kind == "STEPS") return fmt::format("Ran {} steps.\n", data.as<std::uint64_t>());
    if (kind == "REGISTERS") return report.registers(Summary::from(data));
    if (kind == "POSITION")
      return report.position(Summary::from(data.car()), instructionText(data.cdr().car()));
    std::string text;
    for (const Value& item : data.elements()) {
      text += kind == "TRACES"
                  ? report.trace(Trace::from(item))
                  : report.memoryWord(item.car().as<std::uint64_t>(), item.cdr().as<std::uint64_t>());
    }
    return text;
  }

  cli::Program& program_;
  const Settings& settings_;
  Assembler assembler_;
  Image image_;
};

}  // namespace

int runDebugger(cli::Program& program, const Settings& settings, const std::string& path) {
  Debugger debugger(program, settings);
  debugger.start(path);
  return cli::runRepl(program);
}

}  // namespace lockstep::y86
