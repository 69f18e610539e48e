#include "events/context.h"

#include "term/threading.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

Value ordinaryValueOf(Context& context, const Form& form, std::span<const std::pair<Value, Value>> bindings) {
  std::vector<Value> variables;
  for (const auto& binding : bindings) variables.push_back(binding.first);
  const TermPtr term = Translator(context.world, context.executor, {}).translateOver(variables, form);
  checkOrdinaryValue(context.world, term, {}, "the value in this event");
  return context.evaluateAside({term, {nullptr}}, false, bindings)[0];
}

}  // namespace

Value Expansions::take(Value form) {
  const auto found =
      std::ranges::find_if(entries_, [&](const auto& entry) { return equal(entry.first, form); });
  if (found == entries_.end()) return Value::absent();
  const Value expansion = found->second;
  entries_.erase(found);
  return expansion;
}

Context::Context(EngineOptions engineOptions)
    : options(std::move(engineOptions)),
      world(heap),
      executor(world, options.executor),
      prover(world, executor, [this](std::string_view text) { notice(text); }) {}

void Context::notice(std::string_view text) const {
  if (options.listener.notice) options.listener.notice(text);
}

void Context::warn(const Error& error, std::string_view instead) const {
  const SourcePosition& where = error.where;
  const std::string place = where.known() ? where.source->name + ":" + std::to_string(where.line()) + ":" +
                                                std::to_string(where.column()) + ": "
                                          : "";
  notice(place + "warning: " + error.message + "; " + std::string(instead));
}

void Context::report(const Claim& claim) const {
  if (options.listener.claim && isReporting()) options.listener.claim(claim);
}

ProofEffort Context::effort() const {
  return scope.skipProofs || mayLackLocalEvents() ? ProofEffort::Skip : options.proofs;
}

std::vector<Value> Context::evaluate(const Expression& expression, bool attachments,
                                     std::span<const std::pair<Value, Value>> bindings) {
  if (expression.term->is(TermKind::Constant)) return {expression.term->value};
  return executor.evaluate(expression, {.guards = guardChecking, .attachments = attachments}, bindings);
}

std::vector<Value> Context::evaluateAside(const Expression& expression, bool attachments,
                                          std::span<const std::pair<Value, Value>> bindings) {
  const Rebind outer(scope);
  // Events that are undone must leave nothing in a first pass, and take nothing from one.
  FirstPass nothing;
  scope.recording = nullptr;
  if (scope.replaying != nullptr) scope.replaying = &nothing;
  scope.tentative = true;
  const World::Checkpoint checkpoint = world.checkpoint();
  std::vector<Value> values = evaluate(expression, attachments, bindings);
  world.rollBack(checkpoint);
  return values;
}

Value Context::evaluateClosed(const Form& form) {
  const Rebind hidden(world.hiddenFromLisp, true);
  return ordinaryValueOf(*this, form, {});
}

Value Context::evaluateInWorld(const Form& form) {
  const std::pair binding(world.symbol("WORLD"), worldToken());
  return ordinaryValueOf(*this, form, {&binding, 1});
}

Value Context::worldToken() const { return world.symbols().intern("WORLD", "LOCKSTEP"); }

void refuseEvent(const Form& form, std::string message, ErrorKind kind) {
  throw Error(kind, std::move(message), form.where);
}

std::vector<Form> eventArguments(Context& context, const Form& event, size_t least, size_t most,
                                 std::string_view usage) {
  return argumentsOf(context.world, event, least, most, usage, ErrorKind::Event);
}

void requireNewName(World& world, const Form& name) {
  const Value x = name.value;
  if (!x.isSymbol() || world.symbols().isKeyword(x)) {
    refuseEvent(name, world.show(x) + " cannot be a name: it must be a symbol, and not a keyword");
  }
  const Meaning& meaning = world.meaning(x);
  if (meaning.serial != 0) {
    Error error(ErrorKind::Event,
                "the name " + world.show(x) + " is already in use, with a different meaning", name.where);
    error.notes.push_back({"it was introduced by " + world.show(meaning.event),
                           meaning.function != nullptr ? meaning.function->where : SourcePosition()});
    throw std::move(error);
  }
  if (meaning.taken() || Translator::isSpecialForm(world, x)) {
    refuseEvent(name, "the name " + world.show(x) + " is built in, and cannot be defined again");
  }
  if (world.symbols().packageName(x) == "COMMON-LISP") {
    refuseEvent(name, "the name " + world.show(x) + " belongs to Common Lisp, and cannot be defined");
  }
}

Outcome eventOutcome(Value name, bool redundant) {
  return {.values = {name}, .outputs = {nullptr}, .isEvent = true, .redundant = redundant};
}

}  // namespace lockstep::core
