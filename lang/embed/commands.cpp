// ACL2's top-level operators that act on the session rather than in the logic.

#include <algorithm>

#include "state.h"
#include "value/lists.h"

namespace lockstep::detail {
namespace {

core::Outcome giving(core::Value value) { return {.values = {value}, .outputs = {nullptr}}; }

[[noreturn]] void failUsage(const core::Form& form, const std::string& usage) {
  throw core::Error(core::ErrorKind::Translate, "this is written " + usage, form.where);
}

core::Value onlyArgument(const core::Form& form, const std::string& usage) {
  if (core::lengthOf(form.value) != 2 || !core::isTrueList(form.value)) failUsage(form, usage);
  return core::nth(1, form.value);
}

const core::Function& functionNamed(SessionState& state, core::Value name, const core::Form& form) {
  if (const core::Function* function = state.world->functionOrAlias(name)) return *function;
  throw core::Error(core::ErrorKind::Translate, state.world->show(name) + " is not a function", form.where);
}

void writeLine(SessionState& state, std::string text) {
  if (!text.ends_with('\n')) text += '\n';
  state.engine->options().listener.output(text);
}

core::Outcome loadFile(SessionState& state, const core::Form& form) {
  const std::string usage = "(LD \"FILE\"), and takes no keywords";
  const core::Value name = onlyArgument(form, usage);
  if (!name.isString()) failUsage(form, usage);
  if (!state.engine->options().fileAccess) {
    throw core::Error(core::ErrorKind::Event, "the host has switched file access off", form.where);
  }
  state.engine->load(std::filesystem::path(core::stringOf(name)), [&](const core::Outcome& outcome) {
    if (!outcome.isEvent) writeLine(state, state.engine->show(outcome));
  });
  return giving(state.world->keyword("EOF"));
}

core::Outcome disassemble(SessionState& state, const core::Form& form) {
  core::Value name = onlyArgument(form, "(DISASSEMBLE$ 'FUNCTION)");
  if (core::car(name) == core::sym::kQuote) name = core::nth(1, name);
  writeLine(state, state.executor->disassemble(functionNamed(state, name, form)));
  return giving(name);
}

class Tracer {
 public:
  explicit Tracer(SessionState& state) : state_(state) {}

  /// Gives the functions named, or with no arguments all that are traced.
  core::Outcome trace(const core::Form& form) {
    const Names named = namesIn(form);
    for (core::Value name : named) {
      setTraced(name, true);
      if (std::ranges::count(traced_, name) == 0) traced_.push_back(name);
    }
    return listing(named.empty() ? traced_ : named);
  }

  /// With no arguments, stops all tracing.
  core::Outcome untrace(const core::Form& form) {
    Names named = namesIn(form);
    if (named.empty()) named = traced_;
    for (core::Value name : named) {
      setTraced(name, false);
      std::erase(traced_, name);
    }
    return listing(named);
  }

 private:
  using Names = std::vector<core::Value>;

  Names namesIn(const core::Form& form) {
    std::erase_if(traced_, [&](core::Value name) {
      const core::Function* function = state_.world->function(name);
      return !function || !state_.executor->traced(*function);
    });
    Names names;
    for (core::Value name : core::Elements(core::cdr(form.value))) {
      if (name.isCons()) failUsage(form, "with plain function names; options are not supported");
      names.push_back(functionNamed(state_, name, form).name);
    }
    return names;
  }

  void setTraced(core::Value name, bool traced) const {
    state_.executor->setTraced(*state_.world->function(name), traced);
  }

  core::Outcome listing(const Names& names) const {
    return giving(core::makeList(state_.world->heap(), names));
  }

  SessionState& state_;
  Names traced_;
};

}  // namespace

void addTopLevelCommands(SessionState& state) {
  core::Engine& engine = *state.engine;
  engine.addCommand("LD", [&state](const core::Form& form) { return loadFile(state, form); });
  engine.addCommand("DISASSEMBLE$", [&state](const core::Form& form) { return disassemble(state, form); });
  const auto tracer = std::make_shared<Tracer>(state);
  engine.addCommand("TRACE$", [tracer](const core::Form& form) { return tracer->trace(form); });
  engine.addCommand("UNTRACE$", [tracer](const core::Form& form) { return tracer->untrace(form); });
}

}  // namespace lockstep::detail
