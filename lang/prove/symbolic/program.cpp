#include "prove/symbolic/program.h"

#include <algorithm>
#include <unordered_set>

#include "prove/symbolic/shared_recursion.h"
#include "term/logic.h"
#include "value/stack_guard.h"

namespace lockstep::core::symbolic {

struct Program::Scope {
  /// By slot. A slot whose value is still being computed has no name yet.
  std::vector<Value> names;
  size_t frameSize = 0;
};

Routine& Program::routineFor(const Function& function) {
  const auto [entry, isNew] = routines_.try_emplace(&function);
  if (isNew) {
    entry->second.function = &function;
    entry->second.primitive = primitiveFor(world_, function);
  }
  return entry->second;
}

const Body& Program::bodyOf(Routine& routine) {
  if (routine.body) return *routine.body;
  const Function& function = *routine.function;
  if (!function.body.get() || function.kind == FunctionKind::Constrained || function.programMode) {
    throw GiveUp{"it reaches a call of " + world_.show(function.name) +
                 ", which has no definition in the logic"};
  }
  TermPtr term = logicalForm(world_, function.body.get());
  if (function.recursive()) term = shareRecursion(world_, function, term);
  // A primitive's recursive calls are left as calls, since the primitive may apply to them.
  return routine.body.emplace(
      compile(term, function.formals, routine.primitive != nullptr ? nullptr : &function));
}

std::span<Routine* const> Program::calleesOf(Routine& routine) {
  const Function& function = *routine.function;
  if (!routine.callees) {
    routine.callees.emplace();
    // Only the logical form shows the creator that WITH-LOCAL-STOBJ calls.
    if (!function.builtIn && function.body.get()) {
      for (const Function* callee : calledFunctions(logicalForm(world_, function.body.get()))) {
        routine.callees->push_back(&routineFor(*callee));
      }
    }
  }
  return *routine.callees;
}

bool Program::makesArrays(Routine& routine) {
  if (routine.makesArrays) return *routine.makesArrays;
  std::vector<Routine*> reached{&routine};
  std::unordered_set<Routine*> seen{&routine};
  for (size_t next = 0; next < reached.size(); ++next) {
    const Value name = reached[next]->function->name;
    if (name == world_.symbol("MAKE-LIST-AC") || name == world_.symbol("RESIZE-LIST")) {
      return routine.makesArrays.emplace(true);
    }
    for (Routine* callee : calleesOf(*reached[next])) {
      if (seen.insert(callee).second) reached.push_back(callee);
    }
  }
  for (Routine* harmless : reached) harmless->makesArrays = false;
  return false;
}

Body Program::compile(const TermPtr& term, std::span<const Value> variables, const Function* loop) {
  Scope scope{{variables.begin(), variables.end()}, variables.size()};
  Code code = compile(term, scope, loop);
  return {std::move(code), static_cast<uint32_t>(scope.frameSize)};
}

Code Program::compile(const TermPtr& term, Scope& scope, const Function* loop) {
  checkStack("preparing a definition for symbolic execution");
  switch (term->kind) {
    case TermKind::Constant: return {.trivial = true, .constant = term->value};
    case TermKind::Variable: {
      const auto found = std::find(scope.names.rbegin(), scope.names.rend(), term->value.get());
      if (found == scope.names.rend()) throw GiveUp{world_.show(term->value) + " has no value"};
      const auto slot = static_cast<uint32_t>(scope.names.rend() - found - 1);
      return {.kind = Code::Kind::Variable, .trivial = true, .slot = slot};
    }
    case TermKind::Let: return compileLet(*term, scope, loop);
    case TermKind::Call: return compileCall(*term, scope, loop);
    case TermKind::If: break;
    default: throw GiveUp{"a term is not in logical form"};
  }
  Code code{.kind = sameTerm(term->args[0], term->args[1]) ? Code::Kind::Or : Code::Kind::If};
  code.parts.push_back(compile(term->args[0], scope, nullptr));
  if (code.kind == Code::Kind::If) code.parts.push_back(compile(term->args[1], scope, loop));
  code.parts.push_back(compile(term->args[2], scope, loop));
  code.repeats = std::ranges::any_of(code.parts, &Code::repeats);
  code.trivial = std::ranges::all_of(code.parts, &Code::trivial);
  return code;
}

Code Program::compileLet(const Term& term, Scope& scope, const Function* loop) {
  const size_t first = scope.names.size();
  Code code{.kind = Code::Kind::Let, .slot = static_cast<uint32_t>(first)};
  scope.names.resize(first + term.names.size(), Value::absent());
  scope.frameSize = std::max(scope.frameSize, scope.names.size());
  for (size_t i = 0; i < term.names.size(); ++i) code.parts.push_back(compile(term.args[i], scope, nullptr));
  std::ranges::copy(term.names, scope.names.data() + first);
  code.parts.push_back(compile(term.body(), scope, loop));
  code.repeats = code.parts.back().repeats;
  scope.names.resize(first);
  return code;
}

Code Program::compileCall(const Term& term, Scope& scope, const Function* loop) {
  const Value name = term.function->name;
  if (name == world_.symbol("IMPLIES")) {
    // Its conclusion need be run only where its hypothesis holds.
    const TermPtr yes = makeConstant(world_.heap(), kT);
    const TermPtr holds = makeIf(term.args[1], yes, makeConstant(world_.heap(), kNil));
    return compile(makeIf(term.args[0], holds, yes), scope, nullptr);
  }
  const bool repeats = term.function == loop;
  Code code{.kind = repeats ? Code::Kind::Repeat : Code::Kind::Call,
            .repeats = repeats,
            .routine = &routineFor(*term.function)};
  for (const TermPtr& argument : term.args) code.parts.push_back(compile(argument, scope, nullptr));
  code.trivial = name == world_.symbol("NOT") && code.parts[0].trivial;
  return code;
}

}  // namespace lockstep::core::symbolic
