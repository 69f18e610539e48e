#include "events/abstraction.h"
#include "events/formulas.h"
#include "term/logic.h"

namespace lockstep::core {
namespace {

class ObligationWriter {
 public:
  ObligationWriter(World& world, const Stobj& stobj)
      : world_(world),
        heap_(world.heap()),
        stobj_(stobj),
        abstractState_(makeVariable(heap_, stobj.name)),
        concreteState_(makeVariable(heap_, stobj.foundation->name)) {}

  std::vector<Obligation> obligations;

  void addCreator(const ExportSpec& spec) {
    const Function& creator = *spec.function;
    add(spec.correspondence, ClaimKind::Correspondence, corresponds(execCall(creator), creator.body.get()));
    add(spec.preserved, ClaimKind::Preserved, recognized(creator.body.get()));
  }

  void addExport(const ExportSpec& spec) {
    const Function& function = *spec.function;
    std::vector<TermPtr> guard = conjunctsOf(world_, logicalForm(world_, logicGuardOf(world_, function)));
    std::vector<TermPtr> related = guard;
    related.insert(related.begin(), corresponds(concreteState_, abstractState_));
    add(spec.correspondence, ClaimKind::Correspondence, implies(related, sameResults(function)));

    const TermPtr guardTheorem = implies(related, execGuard(*function.exec));
    if (spec.guardTheoremNamed || !isTautology(world_, guardTheorem))
      add(spec.guardTheorem, ClaimKind::GuardThm, guardTheorem);

    const auto output = std::ranges::find(function.outputs, &stobj_);
    if (output == function.outputs.end()) return;
    const TermPtr invariant = recognized(abstractState_);
    if (std::ranges::none_of(guard, [&](const TermPtr& each) { return sameTerm(each, invariant); }))
      guard.insert(guard.begin(), invariant);
    const TermPtr& call = function.body.get();
    const TermPtr next = function.outputs.size() == 1
                             ? call
                             : valueAt(static_cast<size_t>(output - function.outputs.begin()), call);
    add(spec.preserved, ClaimKind::Preserved, implies(guard, recognized(next)));
  }

 private:
  void add(Value name, ClaimKind kind, TermPtr formula) {
    obligations.push_back({name, kind, std::move(formula)});
  }

  TermPtr corresponds(TermPtr concrete, TermPtr abstract) const {
    return makeCall(*stobj_.correspondence, {std::move(concrete), std::move(abstract)});
  }
  TermPtr recognized(TermPtr state) const { return makeCall(*stobj_.recognizer->logic, {std::move(state)}); }
  TermPtr implies(const std::vector<TermPtr>& hypotheses, TermPtr conclusion) {
    return makeCall(world_.builtIn("IMPLIES"), {makeConjunction(heap_, hypotheses), std::move(conclusion)});
  }
  TermPtr valueAt(size_t position, TermPtr values) {
    return makeCall(world_.builtIn("MV-NTH"),
                    {makeConstant(heap_, Value::fixnum(static_cast<int64_t>(position))), std::move(values)});
  }

  TermPtr execCall(const Function& function) {
    std::vector<TermPtr> args;
    for (Value formal : function.exec->formals) args.push_back(makeVariable(heap_, formal));
    return makeCall(*function.exec, std::move(args));
  }

  TermPtr sameResults(const Function& function) {
    const auto compare = [&](size_t position, TermPtr concrete, TermPtr abstract) {
      return function.outputs[position] == &stobj_
                 ? corresponds(std::move(concrete), std::move(abstract))
                 : makeCall(world_.builtIn("EQUAL"), {std::move(concrete), std::move(abstract)});
    };
    if (function.outputs.size() == 1) return compare(0, execCall(function), function.body.get());
    const Value left = world_.symbol("LHS");
    const Value right = world_.symbol("RHS");
    std::vector<TermPtr> comparisons;
    for (size_t i = 0; i < function.outputs.size(); ++i) {
      comparisons.push_back(
          compare(i, valueAt(i, makeVariable(heap_, left)), valueAt(i, makeVariable(heap_, right))));
    }
    return makeLet({left, right}, {execCall(function), function.body.get()},
                   makeConjunction(heap_, comparisons));
  }

  /// A live stobj always satisfies its recognizer, so those conjuncts are left out.
  TermPtr execGuard(const Function& exec) {
    std::vector<TermPtr> conjuncts = conjunctsOf(world_, logicalForm(world_, exec.guard.get()));
    std::erase_if(conjuncts, [&](const TermPtr& conjunct) {
      return std::ranges::any_of(exec.inputs, [&](const Stobj* input) {
        return input != nullptr && conjunct->calls(*input->recognizer) &&
               conjunct->args[0]->is(TermKind::Variable) && conjunct->args[0]->value.get() == input->name;
      });
    });
    return makeConjunction(heap_, conjuncts);
  }

  World& world_;
  Heap& heap_;
  const Stobj& stobj_;
  TermPtr abstractState_;
  TermPtr concreteState_;
};

}  // namespace

std::vector<Obligation> obligationsOf(World& world, const Abstraction& abstraction) {
  const Stobj& stobj = *abstraction.stobj;
  if (stobj.representative != &stobj || stobj.correspondence == nullptr) return {};
  ObligationWriter writer(world, stobj);
  writer.addCreator(abstraction.creator);
  for (const ExportSpec& spec : abstraction.exports) writer.addExport(spec);
  return std::move(writer.obligations);
}

Value theoremForm(World& world, const Obligation& obligation) {
  return callForm(
      world, "DEFTHM",
      {obligation.name, untranslate(world, obligation.formula), world.keyword("RULE-CLASSES"), kNil});
}

}  // namespace lockstep::core
