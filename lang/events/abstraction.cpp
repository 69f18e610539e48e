#include "events/abstraction.h"

#include "events/stobj_definition.h"
#include "term/logic.h"
#include "term/threading.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

bool holdsNonExec(const TermPtr& term) {
  checkStack("reading a guard");
  if (term->is(TermKind::NonExec)) return true;
  const bool startsLater =
      term->is(TermKind::Mbe) || (term->is(TermKind::If) && term->args[0] == term->args[1]);
  return std::any_of(term->args.begin() + (startsLater ? 1 : 0), term->args.end(), holdsNonExec);
}

/// A conjunct that cannot be run cannot be checked, so a verified caller's guard proof has to stand for it.
TermPtr trustingNonExec(Heap& heap, const TermPtr& guard) {
  if (!holdsNonExec(guard)) return guard;
  if (guard->is(TermKind::If) && guard->args[2]->isConstant(kNil)) {
    const TermPtr first = trustingNonExec(heap, guard->args[0]);
    const TermPtr second = guard->args[1] == guard->args[0] ? first : trustingNonExec(heap, guard->args[1]);
    return withArgs(*guard, {first, second, guard->args[2]});
  }
  return makeTerm({.kind = TermKind::Mbe, .args = {guard, makeConstant(heap, kT)}, .where = guard->where});
}

class AbstractionReader {
 public:
  AbstractionReader(Context& context, const Form& event)
      : context_(context),
        world_(context.world),
        event_(event),
        args_(eventArguments(context, event, 1, kAnyNumber,
                             "(defabsstobj NAME :exports (EXPORT...) [KEYWORD VALUE]...)")),
        options_(world_, std::span(args_).subspan(1),
                 {"FOUNDATION", "CONCRETE", "RECOGNIZER", "CREATOR", "CORR-FN", "EXPORTS", "PROTECT-DEFAULT",
                  "CONGRUENT-TO"}),
        stobj_(world_.newStobj()) {}

  Abstraction read() {
    requireStobjName(world_, args_[0]);
    stobj_ = {.name = args_[0].value, .representative = &stobj_};
    names_.insert(stobj_.name);
    const Form* exports = options_.find("EXPORTS");
    if (exports == nullptr || !exports->value.isCons())
      refuseEvent(event_, "DEFABSSTOBJ needs a list of :EXPORTS that is not empty");
    readFoundation();
    readRecognizer();
    Abstraction abstraction{.stobj = &stobj_, .creator = readCreator()};
    for (const Form& spec : elementsOf(world_, *exports, ErrorKind::Event))
      abstraction.exports.push_back(readExport(spec));
    for (const auto& [accessor, updater] : updaters_) linkUpdater(*accessor, updater);
    for (const ExportSpec& spec : abstraction.exports) deriveGuard(spec);
    if (options_.get("CONGRUENT-TO").isTrue()) {
      readCongruence(*options_.find("CONGRUENT-TO"));
    } else {
      readCorrespondence();
    }
    for (const ExportSpec& spec : abstraction.exports) checkAtomicity(spec);
    return abstraction;
  }

 private:
  std::string show(Value x) const { return world_.show(x); }

  /// The value of a keyword, or else `root` with `suffix`, placed at `at`.
  Form orDefault(const KeywordArguments& given, std::string_view key, const Form& root,
                 std::string_view suffix) {
    return given.get(key).isTrue() ? *given.find(key)
                                   : Form{derivedName(world_, "", root.value, suffix), root.where};
  }

  const Function& functionNamed(const Form& name, std::string_view role) {
    const Function* function = world_.function(name.value);
    if (function == nullptr) {
      refuseEvent(name, "the " + std::string(role) + " " + show(name.value) +
                            (world_.macro(name.value) != nullptr ? " is a macro, and must be a function"
                                                                 : " is not a defined function"));
    }
    if (function->programMode)
      refuseEvent(name, "the " + std::string(role) + " " + show(name.value) + " must be in :logic mode");
    return *function;
  }

  const Function& verifiedFunction(const Form& name, std::string_view role) {
    const Function& function = functionNamed(name, role);
    if (!function.guardsVerified) {
      refuseEvent(name,
                  "the guards of the " + std::string(role) + " " + show(name.value) + " must be verified");
    }
    return function;
  }

  void readFoundation() {
    if (options_.find("FOUNDATION") != nullptr && options_.find("CONCRETE") != nullptr) {
      refuseEvent(event_, ":CONCRETE is the older name of :FOUNDATION; give only one");
    }
    const Form name =
        orDefault(options_, options_.find("CONCRETE") != nullptr ? "CONCRETE" : "FOUNDATION", args_[0], "$C");
    stobj_.foundation = world_.stobj(name.value);
    if (stobj_.foundation == nullptr || name.value == sym::kState)
      refuseEvent(name, "the foundation " + show(name.value) + " is not a stobj");
  }

  void readCorrespondence() {
    const Form name = orDefault(options_, "CORR-FN", args_[0], "$CORR");
    // A book may keep its correspondence local, like the theorems about it.
    if (context_.mayLackLocalEvents() && !world_.meaning(name.value).taken()) return;
    stobj_.correspondence = world_.functionOrAlias(name.value);
    if (stobj_.correspondence == nullptr || stobj_.correspondence->programMode)
      functionNamed(name, "correspondence predicate");
    if (stobj_.correspondence->formals.size() != 2) {
      refuseEvent(
          name,
          "the correspondence predicate takes two arguments: the concrete state, then the abstract one");
    }
  }

  /// NAME or (NAME KEYWORD VALUE...), as a list.
  std::vector<Form> partsOf(const Form& spec) {
    std::vector<Form> parts =
        spec.value.isCons() ? elementsOf(world_, spec, ErrorKind::Event) : std::vector{spec};
    requireNewName(world_, parts[0]);
    if (!names_.insert(parts[0].value).second)
      refuseEvent(parts[0], show(parts[0].value) + " is introduced twice");
    return parts;
  }

  /// A function with the signature of `exec`, in which the abstract stobj stands for the foundation.
  Function& declare(const Form& name, const Function& logic, const Function& exec) {
    if (logic.formals.size() != exec.formals.size() || logic.outputs.size() != exec.outputs.size()) {
      refuseEvent(name, "the :LOGIC function " + show(logic.name) + " and the :EXEC function " +
                            show(exec.name) +
                            " must take as many arguments, and return as many values, as each other");
    }
    if (contains(logic.inputs, stobj_.foundation)) {
      refuseEvent(name,
                  "the :LOGIC function " + show(logic.name) + " must not declare the foundation as a stobj");
    }
    if (contains(exec.formals, stobj_.name)) {
      refuseEvent(name, "the :EXEC function " + show(exec.name) + " must not have a formal named " +
                            show(stobj_.name));
    }
    Function& function = world_.newFunction();
    function = {.name = name.value,
                .kind = FunctionKind::Export,
                .formals = exec.formals,
                .inputs = exec.inputs,
                .outputs = exec.outputs,
                .guard = makeConstant(context_.heap, kT),
                .guardsVerified = true,
                .stobj = &stobj_,
                .logic = &logic,
                .exec = &exec,
                .where = name.where};
    std::ranges::replace(function.formals, stobj_.foundation->name, stobj_.name);
    std::ranges::replace(function.inputs, stobj_.foundation, &stobj_);
    std::ranges::replace(function.outputs, stobj_.foundation, &stobj_);
    std::vector<TermPtr> args;
    for (Value formal : function.formals) args.push_back(makeVariable(context_.heap, formal));
    function.body = makeCall(logic, std::move(args));
    exportedAs_.emplace(&logic, &function);
    return function;
  }

  void readRecognizer() {
    const Form* given = options_.get("RECOGNIZER").isTrue() ? options_.find("RECOGNIZER") : nullptr;
    if (given != nullptr && lengthOf(given->value) != 5)
      refuseEvent(*given, "write :RECOGNIZER as (NAME :logic FUNCTION :exec FUNCTION)");
    const std::vector<Form> parts = partsOf(orDefault(options_, "RECOGNIZER", args_[0], "P"));
    const KeywordArguments keys(world_, std::span(parts).subspan(1), {"LOGIC", "EXEC"});
    const Function& logic = verifiedFunction(orDefault(keys, "LOGIC", args_[0], "$AP"), ":LOGIC function");
    const Form exec = orDefault(keys, "EXEC", args_[0], "$CP");
    if (exec.value != stobj_.foundation->recognizer->name) {
      refuseEvent(exec, "the recognizer's :EXEC is " + show(exec.value) +
                            ", and must be the recognizer of the foundation, " +
                            show(stobj_.foundation->recognizer->name));
    }
    Function& recognizer = declare(parts[0], logic, *stobj_.foundation->recognizer);
    recognizer.kind = FunctionKind::StobjPrimitive;
    recognizer.operation = StobjOperation::Recognize;
    stobj_.recognizer = &recognizer;
  }

  ExportSpec readSpec(const Form& spec, const Form& name, const KeywordArguments& keys) {
    const Function& logic = verifiedFunction(orDefault(keys, "LOGIC", name, "$A"), ":LOGIC function");
    const Function& exec = verifiedFunction(orDefault(keys, "EXEC", name, "$C"), ":EXEC function");
    const auto theorem = [&](std::string_view key) {
      const Form theoremName = orDefault(keys, key, name, "{" + std::string(key) + "}");
      if (!theoremName.value.isSymbol()) refuseEvent(theoremName, "the name of a theorem must be a symbol");
      return theoremName.value;
    };
    Function& function = declare(name, logic, exec);
    function.protect =
        keys.flag("PROTECT", options_.flag("PROTECT-DEFAULT")) && contains(function.outputs, &stobj_);
    return {spec,
            &function,
            theorem("CORRESPONDENCE"),
            theorem("PRESERVED"),
            theorem("GUARD-THM"),
            keys.get("GUARD-THM").isTrue()};
  }

  ExportSpec readCreator() {
    const Form spec = options_.get("CREATOR").isTrue()
                          ? *options_.find("CREATOR")
                          : Form{derivedName(world_, "CREATE-", stobj_.name, ""), args_[0].where};
    const std::vector<Form> parts = partsOf(spec);
    const KeywordArguments keys(world_, std::span(parts).subspan(1),
                                {"LOGIC", "EXEC", "CORRESPONDENCE", "PRESERVED", "PROTECT"});
    ExportSpec creator = readSpec(spec, parts[0], keys);
    Function& function = *creator.function;
    if (!function.formals.empty() || function.outputs != Signature{&stobj_}) {
      refuseEvent(spec,
                  "the creator's functions take no arguments, and its :EXEC must return the foundation, as " +
                      show(stobj_.foundation->creator->name) + " does");
    }
    exportedAs_.erase(function.logic);
    function.kind = FunctionKind::StobjPrimitive;
    function.operation = StobjOperation::Create;
    function.protect = false;
    stobj_.creator = &function;
    return creator;
  }

  ExportSpec readExport(const Form& form) {
    const std::vector<Form> parts = partsOf(form);
    const KeywordArguments keys(
        world_, std::span(parts).subspan(1),
        {"LOGIC", "EXEC", "CORRESPONDENCE", "PRESERVED", "GUARD-THM", "PROTECT", "UPDATER"});
    ExportSpec spec = readSpec(form, parts[0], keys);
    const Function& function = *spec.function;
    if (!contains(function.inputs, &stobj_)) {
      refuseEvent(form, "the :EXEC function " + show(function.exec->name) + " must take the stobj " +
                            show(stobj_.foundation->name));
    }
    if (keys.get("PRESERVED").isTrue() && !contains(function.outputs, &stobj_)) {
      refuseEvent(*keys.find("PRESERVED"),
                  show(function.name) + " does not return the stobj, so it has no :PRESERVED theorem");
    }
    if (keys.get("UPDATER").isTrue()) updaters_.emplace_back(spec.function, *keys.find("UPDATER"));
    stobj_.functions.push_back(&function);
    return spec;
  }

  void linkUpdater(Function& accessor, const Form& name) {
    const auto updater = std::ranges::find(stobj_.functions, name.value, &Function::name);
    if (accessor.exec->updater == nullptr) {
      refuseEvent(name, ":UPDATER is only for an export whose :EXEC is the accessor of a child stobj");
    }
    if (updater == stobj_.functions.end() || (*updater)->exec != accessor.exec->updater) {
      refuseEvent(name,
                  "the :UPDATER must be an export whose :EXEC is " + show(accessor.exec->updater->name));
    }
    accessor.updater = *updater;
  }

  /// The guard runs on the live object, so it may look at the state only through exports.
  void deriveGuard(const ExportSpec& spec) {
    Function& function = *spec.function;
    const TermPtr guard = replaceFunctions(logicGuardOf(world_, function), exportedAs_);
    try {
      checkOrdinaryValue(world_, guard, function.inputs, "a guard");
    } catch (const Error& cause) {
      Error error(cause.kind,
                  "the guard of " + show(function.name) + " would be " + show(untranslate(world_, guard)) +
                      ", which is not single-threaded; the guard of " + show(function.logic->name) +
                      " may read the state only through :LOGIC functions that are exported",
                  spec.form.where);
      error.notes.push_back({cause.message, cause.where});
      throw std::move(error);
    }
    function.guard = trustingNonExec(context_.heap, guard);
  }

  void readCongruence(const Form& name) {
    const Stobj* other = world_.stobj(name.value);
    if (other == nullptr || !other->isAbstract() || other->foundation != stobj_.foundation) {
      refuseEvent(name, show(name.value) + " is not an abstract stobj with the same foundation");
    }
    const auto alike = [](const Function* a, const Function* b) {
      return a->logic == b->logic && a->exec == b->exec &&
             (a->updater == nullptr) == (b->updater == nullptr) &&
             (a->updater == nullptr || a->updater->logic == b->updater->logic);
    };
    if (!alike(stobj_.recognizer, other->recognizer) || !alike(stobj_.creator, other->creator) ||
        !std::ranges::equal(stobj_.functions, other->functions, alike)) {
      refuseEvent(name,
                  "congruent abstract stobjs must list the same :LOGIC and :EXEC functions and updaters, in "
                  "the same order");
    }
    stobj_.representative = other->representative;
    stobj_.correspondence = other->correspondence;
  }

  void checkAtomicity(const ExportSpec& spec) {
    const Function& function = *spec.function;
    const auto position =
        static_cast<size_t>(std::ranges::find(function.inputs, &stobj_) - function.inputs.begin());
    if (function.protect || !mayUpdateTwice(*function.exec, position)) return;
    refuseEvent(spec.form,
                "the :EXEC function " + show(function.exec->name) + " may update " +
                    show(stobj_.foundation->name) + " more than once, so an abort could leave " +
                    show(stobj_.name) + " half updated; add :protect t to " + show(function.name),
                ErrorKind::Atomicity);
  }

  Context& context_;
  World& world_;
  const Form& event_;
  std::vector<Form> args_;
  KeywordArguments options_;
  Stobj& stobj_;
  std::unordered_set<Value> names_;
  /// The first export of each :LOGIC function.
  std::unordered_map<const Function*, const Function*> exportedAs_;
  std::vector<std::pair<Function*, Form>> updaters_;
};

}  // namespace

Abstraction readAbstraction(Context& context, const Form& event) {
  return AbstractionReader(context, event).read();
}

TermPtr logicGuardOf(World& world, const Function& exported) {
  Substitution formals;
  for (size_t i = 0; i < exported.formals.size(); ++i) {
    formals.emplace_back(exported.logic->formals[i], makeVariable(world.heap(), exported.formals[i]));
  }
  const TermPtr& guard = exported.logic->guard.get();
  const bool lendsChildren = std::ranges::any_of(
      calledFunctions(guard), [](const Function* callee) { return callee->updater != nullptr; });
  return substitute(world.heap(), lendsChildren ? logicalForm(world, guard) : guard, formals);
}

}  // namespace lockstep::core
