#include "events/context.h"

#include "term/threading.h"
#include "term/translator.h"

namespace lockstep::core {

Context::Context(EngineOptions engineOptions)
    : options(std::move(engineOptions)),
      world(heap),
      executor(world, options.executor),
      prover(world, executor, [this](std::string_view text) { notice(text); }) {}

void Context::notice(std::string_view text) const {
  if (options.listener.notice) options.listener.notice(text);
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

Value Context::evaluateClosed(const Form& form, std::span<const std::pair<Value, Value>> bindings) {
  std::vector<Value> variables;
  for (const auto& binding : bindings) variables.push_back(binding.first);
  const TermPtr term = Translator(world, executor, {}).translateOver(variables, form);
  checkOrdinaryValue(world, term, {}, "the value in this event");
  return evaluate({term, {nullptr}}, false, bindings)[0];
}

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

bool dependsOn(const Function& function, const std::function<bool(const Function&)>& test) {
  std::unordered_set<const Function*> seen{&function};
  std::vector<const Function*> pending{&function};
  const auto reach = [&](const Function* next) {
    if (next != nullptr && !next->builtIn && seen.insert(next).second) pending.push_back(next);
  };
  while (!pending.empty()) {
    const Function& next = *pending.back();
    pending.pop_back();
    if (test(next)) return true;
    for (const TermPtr& term :
         {next.body.get(), next.guard.get(), next.choice ? next.choice->matrix : nullptr}) {
      if (term) std::ranges::for_each(calledFunctions(term), reach);
    }
    reach(next.attachment);
  }
  return false;
}

bool dependsOnOpenConstraint(const Context& context, const Function& function) {
  const std::vector<const Function*>& open = context.scope.constraining;
  return !open.empty() && dependsOn(function, [&](const Function& other) { return contains(open, &other); });
}

}  // namespace lockstep::core
