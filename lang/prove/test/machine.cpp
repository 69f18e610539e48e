#include "prove/test/machine.h"

#include <algorithm>

#include "prove/kernel/dependencies.h"
#include "term/logic.h"

namespace lockstep::core::prove {
namespace {

bool relatesVariables(Expr e) {
  const Exprs& args = e->args;
  return e->is(Op::Call) && !e->function->builtIn &&
         (args.size() == 1 || (args.size() == 2 && args[0] != args[1])) &&
         std::ranges::all_of(args, [](Expr arg) { return arg->is(Op::Variable); });
}

void addTransition(Bank& bank, Machine& machine, Machine::Transition transition) {
  if (std::ranges::count(machine.transitions, transition.next, &Machine::Transition::next) > 0) return;
  Exprs terms = transition.next;
  terms.insert(terms.end(), transition.guards.begin(), transition.guards.end());
  for (Expr variable : variablesOf(bank.conjunction(terms))) {
    if (!contains(transition.state, variable)) transition.parameters.push_back(variable);
  }
  machine.transitions.push_back(std::move(transition));
}

/// Learns from a claim that says the invariant holds at first, or after a call.
void learnFrom(Bank& bank, Expr claim, Machine& machine) {
  const Goal goal = Goal{{}, claim}.flattened(bank);
  const auto isInvariant = [&](Expr e) { return e->function == machine.invariant->function; };
  const auto before =
      std::ranges::find_if(goal.hypotheses, [&](Expr e) { return isInvariant(e) && relatesVariables(e); });
  Exprs conclusions;
  flattenConjunction(bank, goal.conclusion, conclusions);
  for (Expr after : conclusions) {
    if (!isInvariant(after)) continue;
    if (after->ground && goal.hypotheses.empty()) {
      machine.initial = after->args;
      machine.initialVouchedFor = true;
    } else if (before != goal.hypotheses.end()) {
      Exprs guards = goal.hypotheses;
      std::erase(guards, *before);
      addTransition(bank, machine,
                    {.state = (*before)->args, .guards = guards, .next = after->args, .vouchedFor = true});
    }
  }
}

/// The stobj that `call` returns at `position` among its results.
Expr resultAt(Bank& bank, Expr call, size_t position, size_t results) {
  return results == 1 ? call : bank.call(Op::Nth, {bank.integer(static_cast<int64_t>(position)), call});
}

Exprs guardsOf(Catalog& catalog, const Function& function, const Exprs& actuals) {
  Bank& bank = catalog.bank();
  Exprs guards;
  flattenConjunction(
      bank,
      bank.import(logicalForm(catalog.world(), function.guard.get()), bank.bindFormals(function, actuals)),
      guards);
  return guards;
}

/// Where `function` takes and returns `stobj`, if it does, and takes no other.
std::optional<std::pair<size_t, size_t>> threading(const Function& function, const Stobj& stobj) {
  const auto input = std::ranges::find(function.inputs, &stobj);
  const auto output = std::ranges::find(function.outputs, &stobj);
  const auto stobjs =
      std::ranges::count_if(function.inputs, [](const Stobj* other) { return other != nullptr; });
  if (function.programMode || stobjs != 1 || input == function.inputs.end() ||
      output == function.outputs.end())
    return std::nullopt;
  return std::pair(input - function.inputs.begin(), output - function.outputs.begin());
}

void learnFromExports(Catalog& catalog, const Stobj& abstract, Machine& machine) {
  Bank& bank = catalog.bank();
  const bool paired = machine.invariant->function == abstract.correspondence;
  if ((!paired && machine.invariant->function != abstract.recognizer->logic) || !abstract.creator->logic)
    return;
  if (machine.initial.empty()) {
    if (paired) machine.initial.push_back(bank.call(*abstract.creator->exec, {}));
    machine.initial.push_back(bank.call(*abstract.creator->logic, {}));
  }
  for (const Function* exported : abstract.functions) {
    const auto positions = exported->exec ? threading(*exported->exec, *abstract.foundation) : std::nullopt;
    if (!positions) continue;
    const auto [input, output] = *positions;
    const size_t results = exported->exec->outputs.size();
    const Exprs concrete = bank.formalsOf(*exported->exec);
    Exprs logical = concrete;
    logical[input] = bank.variable(abstract.name);
    Machine::Transition transition{
        .state = {logical[input]},
        .guards = guardsOf(catalog, *exported->logic, logical),
        .next = {resultAt(bank, bank.call(*exported->logic, logical), output, results)}};
    if (paired) {
      transition.state.insert(transition.state.begin(), concrete[input]);
      transition.next.insert(transition.next.begin(),
                             resultAt(bank, bank.call(*exported->exec, concrete), output, results));
    }
    addTransition(bank, machine, std::move(transition));
  }
}

/// For the recognizer of a stobj: every function that updates it.
void learnFromStobj(Catalog& catalog, Machine& machine) {
  Bank& bank = catalog.bank();
  const Stobj* stobj = machine.invariant->function->stobj;
  if (!stobj || stobj->recognizer != machine.invariant->function || !stobj->creator) return;
  if (machine.initial.empty()) machine.initial = {bank.call(*stobj->creator, {})};
  for (Value name : catalog.world().names()) {
    const Function* function = catalog.world().function(name);
    const auto positions = function ? threading(*function, *stobj) : std::nullopt;
    if (!positions) continue;
    const Exprs formals = bank.formalsOf(*function);
    Exprs guards = guardsOf(catalog, *function, formals);
    std::erase(guards, bank.call(*stobj->recognizer, {formals[positions->first]}));
    addTransition(bank, machine,
                  {.state = {formals[positions->first]},
                   .guards = guards,
                   .next = {resultAt(bank, bank.call(*function, formals), positions->second,
                                     function->outputs.size())}});
  }
}

}  // namespace

std::vector<Machine> machinesFor(Catalog& catalog, const Goal& goal, const MachineClues& clues) {
  Bank& bank = catalog.bank();
  Exprs invariants = goal.hypotheses;
  std::erase_if(invariants, [](Expr e) { return !relatesVariables(e); });
  std::ranges::stable_sort(invariants, std::greater{}, &Node::size);
  std::vector<Machine> machines;
  Exprs taken;
  for (Expr invariant : invariants) {
    if (std::ranges::any_of(invariant->args, [&](Expr variable) { return contains(taken, variable); }))
      continue;
    Machine machine{invariant};
    for (Expr claim : clues.claims) learnFrom(bank, claim, machine);
    for (const Theorem* theorem : catalog.world().theorems()) {
      const bool relevant = std::ranges::count(calledFunctions(theorem->formula), invariant->function) > 0;
      if (relevant && !isRefuted(theorem->claim)) learnFrom(bank, bank.import(theorem->formula), machine);
    }
    if (clues.abstract) learnFromExports(catalog, *clues.abstract, machine);
    learnFromStobj(catalog, machine);
    if (machine.initial.empty()) continue;
    taken.insert(taken.end(), invariant->args.begin(), invariant->args.end());
    machines.push_back(std::move(machine));
  }
  return machines;
}

}  // namespace lockstep::core::prove
