// The wording of run-time errors.
#include "compile/lowering.h"
#include "term/logic.h"

namespace lockstep::core {
namespace {

constexpr size_t kMaxCallNotes = 12;

std::string showTerm(World& world, const TermPtr& term) { return world.show(untranslate(world, term)); }

/// Such as ", where X is 3 and Y is NIL", for the variables of `term`.
std::string showBindings(World& world, const TermPtr& term, std::span<const Value> names,
                         std::span<const Value> values) {
  std::string text;
  for (Value name : freeVariables(term)) {
    const size_t i = std::ranges::find(names, name) - names.begin();
    if (i >= values.size() || values[i].isStobj()) continue;
    text += (text.empty() ? ", where " : " and ") + world.show(name) + " is " + world.show(values[i]);
  }
  return text;
}

}  // namespace

std::string showDatum(World& world, Value value, const Stobj* stobj) {
  if (!value.isStobj()) return world.show(value);
  return "<" + (stobj ? world.show(stobj->name) : "stobj") + ">";
}

Error Program::explainGuard(const Function& function, std::span<const Value> arguments) {
  std::string call = "(" + world_.show(function.name);
  for (size_t i = 0; i < arguments.size(); ++i) {
    call += " " + showDatum(world_, arguments[i], i < function.inputs.size() ? function.inputs[i] : nullptr);
  }
  const std::string message = "the call " + call + ") violates the guard of " + world_.show(function.name);
  if (explaining_ || !function.guard.get()) return {ErrorKind::Guard, message};

  // Compiled code knows only that the guard failed. Its conjuncts are run again to find which did.
  const Rebind explaining(explaining_, true);
  const Rebind settings(machine_.shared().settings);
  ++machine_.shared().settings[kExportDepth];
  for (const TermPtr& conjunct : conjunctsAsWritten(function.guard.get())) {
    try {
      if (evaluate(conjunct, Semantics::Unchecked, function.formals, arguments, 1)[0].isTrue()) continue;
    } catch (const Error& error) {
      if (error.kind == ErrorKind::Interrupt) throw;
      break;
    }
    return {ErrorKind::Guard, message + ": " + showTerm(world_, conjunct) + " is false" +
                                  showBindings(world_, conjunct, function.formals, arguments)};
  }
  return {ErrorKind::Guard, message};
}

Error Program::explain(const Site& where, std::span<const Value> values) {
  const auto& site = static_cast<const SourceSite&>(where);
  const std::string name = site.subject ? world_.show(site.subject->name) : "";
  switch (site.failure) {
    case Failure::Guard: return explainGuard(*site.subject, values);
    case Failure::Declaration:
    case Failure::Requirement: {
      const TermPtr& test = site.assertion->args[0];
      const std::string what = site.failure == Failure::Declaration ? "a type declaration" : "a guard";
      return {ErrorKind::Guard, what + (site.function ? " in " + world_.show(site.function->name) : "") +
                                    " is violated: " + showTerm(world_, test) + " is false" +
                                    showBindings(world_, test, freeVariables(test), values)};
    }
    case Failure::NotExecutable:
      return {ErrorKind::Runtime,
              site.subject ? name + " is not executable" : "evaluation reached a NON-EXEC form"};
    case Failure::NoAttachments:
      return {ErrorKind::Runtime,
              "the attachment of " + name + " cannot be used where the value becomes part of the logic"};
    case Failure::FixedLength:
      return {ErrorKind::Runtime, name + " cannot resize an array that is not declared :RESIZABLE T"};
    default:
      return {ErrorKind::Runtime,
              name + " cannot be run: it has no definition, and nothing is attached to it"};
  }
}

void Program::annotate(Error& error, const Abort& abort) {
  Value exportName = abort.exportName;
  const Function* previous = nullptr;
  size_t notes = 0;
  for (const Site* call : abort.calls) {
    for (const auto* site = static_cast<const SourceSite*>(call); site; site = site->caller) {
      const Function* function = site->function;
      if (function && function->builtIn) continue;
      if (function && function->protect && !site->inGuard && abort.exportName.isNil())
        exportName = function->name;
      const SourcePosition where = site->term ? site->term->where : SourcePosition{};
      if (!error.where.known()) error.where = where;
      if (!function || std::exchange(previous, function) == function || ++notes > kMaxCallNotes) continue;
      error.notes.push_back(
          {(site->inGuard ? "in the guard of " : "in ") + world_.show(function->name), where});
    }
  }
  if (exportName.isNil()) return;
  const bool broken = abort.exportName.isTrue() && !abort.rolledBack;
  error.message += "; the protected export " + world_.show(exportName) +
                   (broken ? " was cut short, so its stobj is broken until RESET-STOBJ" : " was rolled back");
}

}  // namespace lockstep::core
