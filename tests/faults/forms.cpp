// form-faults STRIDE CASE...
//
// A case is a Lisp file whose last two forms are an action and an observation. The action is aborted at one
// in each STRIDE of its safe points and allocations, in both tiers. Each time, the world and the observation
// must be exactly as before the action or exactly as after it, and from before, a second try must lead to
// after. An event that reports a failure must have changed nothing.

#include <cstdio>
#include <cstdlib>
#include <optional>

#include "events/engine.h"
#include "injector.h"

namespace {

using namespace lockstep::core;
using namespace lockstep::faults;
using Text = std::shared_ptr<const SourceText>;

struct Case {
  explicit Case(const std::filesystem::path& file) : folder(std::filesystem::absolute(file).parent_path()) {
    const Text whole = readSourceFile(file);
    std::string_view rest = whole->text;
    while (const std::optional<size_t> length = completeFormLength(rest)) {
      setup.push_back(
          std::make_shared<SourceText>(SourceText{whole->name, std::string(rest.substr(0, *length))}));
      rest.remove_prefix(*length);
    }
    observation = setup.at(setup.size() - 1);
    action = setup.at(setup.size() - 2);
    setup.resize(setup.size() - 2);
  }

  std::filesystem::path folder;
  std::vector<Text> setup;
  Text action;
  Text observation;
};

/// An engine that has run the set-up of a case.
class Subject {
 public:
  Subject(const Case& given, JitMode jit)
      : case_(given),
        engine_({.proofs = ProofEffort::Skip, .executor = {.jit = jit}, .assumeObligations = true}) {
    for (const Text& form : case_.setup) engine_.load(form);
  }

  /// Whether the action is an event.
  bool act() {
    bool isEvent = false;
    engine_.load(case_.action, [&](const Outcome& outcome) { isEvent = outcome.isEvent; });
    return isEvent;
  }

  bool failsUnder(Injector& injector) {
    return injector.fails(engine_, [this] { engine_.load(case_.action); });
  }

  std::string state() {
    World& world = engine_.world();
    std::string text(world.currentPackage());
    for (const size_t count : {engine_.history().size(), engine_.claims().size(), world.theorems().size(),
                               world.symbols().packages().size()}) {
      text += " " + std::to_string(count);
    }
    for (const Value name : world.names()) text += " " + world.show(name);
    if (engine_.executor().atomicityViolated()) text += " broken";
    try {
      engine_.load(case_.observation, [&](const Outcome& outcome) { text += " " + engine_.show(outcome); });
    } catch (const Error& error) {
      text += " error: " + error.message;
    }
    return text;
  }

 private:
  const Case& case_;
  Engine engine_;
};

struct Expected {
  std::string before;
  std::string after;
  bool isEvent = false;
};

/// What is wrong with a subject whose action met a fault; empty if nothing is.
std::string flawOf(Subject& subject, const Expected& expected, bool failed) {
  const std::string state = subject.state();
  if (state == expected.after) return failed && expected.isEvent ? "an event failed, yet took effect" : "";
  if (state != expected.before) return "it is neither as before nor as after: " + state;
  if (!failed) return "nothing was done, and there was no error";
  try {
    subject.act();
  } catch (const Error& error) {
    return "a second try fails: " + error.message;
  }
  const std::string retried = subject.state();
  return retried == expected.after ? "" : "a second try gives " + retried;
}

Tally inject(const Case& given, const Expected& expected, JitMode jit, Fault fault, size_t stride) {
  Injector injector(fault, stride);
  std::optional<Subject> subject(std::in_place, given, jit);
  const std::string flaw = flawOf(*subject, expected, subject->failsUnder(injector));
  // A child exits without unwinding, and a leak should show.
  subject.reset();
  return injector.conclude(flaw);
}

Tally check(const std::filesystem::path& file, size_t stride) {
  const Case given(file);
  std::filesystem::current_path(given.folder);
  Subject undisturbed(given, JitMode::Off);
  Expected expected{undisturbed.state()};
  expected.isEvent = undisturbed.act();
  expected.after = undisturbed.state();
  if (expected.before == expected.after || expected.after.find(" error: ") != std::string::npos)
    throw Error(ErrorKind::Runtime, "the observation does not show the action's effect: " + expected.after);

  Tally total;
  for (const JitMode jit : {JitMode::Off, JitMode::Always}) {
    const std::string label = file.stem().string() + (jit == JitMode::Off ? ", interpreted" : ", native");
    total.add(printRow(label, [&](Fault fault) { return inject(given, expected, jit, fault, stride); }));
  }
  return total;
}

}  // namespace

int main(int count, char** arguments) try {
  const std::filesystem::path start = std::filesystem::current_path();
  const size_t stride = count > 1 ? std::strtoul(arguments[1], nullptr, 10) : 0;
  if (count < 3 || stride == 0) throw Error(ErrorKind::Runtime, "usage: form-faults STRIDE CASE...");
  printHeading();
  Tally total;
  for (const char* file : std::span(arguments + 2, arguments + count)) total.add(check(start / file, stride));
  return printTotal(total);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
