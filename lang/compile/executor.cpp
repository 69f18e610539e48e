#include "compile/executor.h"

#include "compile/lowering.h"
#include "compile/profiler.h"

namespace lockstep::core {
namespace {

/// Inspecting a sparse array gives up after this many elements.
constexpr uint64_t kMaxInspectedElements = uint64_t{1} << 26;

Semantics semanticsOf(GuardChecking guards) { return static_cast<Semantics>(guards); }

}  // namespace

struct Executor::Prepared {
  const Function& function;
  Variant* variant = nullptr;
  uint64_t generation = 0;
};

struct Executor::State {
  State(World& world, ExecutorOptions options)
      : program(world, std::move(options)), machine(program.machine()) {}

  /// Code tells the profiler which function it enters. This takes that back when the code has returned.
  class ActivityScope {
   public:
    explicit ActivityScope(Machine& machine)
        : activity_(machine.shared().activity), outer_(activity_.load(std::memory_order_relaxed)) {}
    ActivityScope(const ActivityScope&) = delete;
    ActivityScope& operator=(const ActivityScope&) = delete;
    ~ActivityScope() { activity_.store(outer_, std::memory_order_relaxed); }

   private:
    std::atomic<const void*>& activity_;
    const void* outer_;
  };

  /// Puts the settings of one evaluation in force, and gives an outermost one its budget.
  class Run {
   public:
    Run(State& state, const RunSettings& settings)
        : machine_(state.machine),
          settings_(machine_.shared().settings, {static_cast<uint64_t>(settings.guards), settings.attachments,
                                                 machine_.shared().settings[kExportDepth]}),
          traceDepth_(state.program.traceDepth),
          activity_(machine_) {
      if (!machine_.running() && machine_.stepsLeft() != state.budget) machine_.setStepsLeft(state.budget);
    }

   private:
    Machine& machine_;
    Rebind<decltype(Machine::Shared::settings)> settings_;
    Rebind<uint32_t> traceDepth_;
    ActivityScope activity_;
  };

  void refuseBroken(std::span<const Value> values) const {
    if (!machine.everBrokeStobj()) return;
    for (Value value : values) {
      const Value culprit = value.isStobj() ? Store::brokenBy(Instance::of(value)) : kNil;
      if (culprit.isNil()) continue;
      throw Error(ErrorKind::Atomicity, "this stobj is broken, since a call of its export " +
                                            program.world().show(culprit) +
                                            " was cut short; RESET-STOBJ gives it its initial value again");
    }
  }

  /// Compiled code takes for granted that a stobj argument is a live one of the right layout.
  void checkArguments(const Function& function, std::span<const Value> arguments) {
    const std::string name = program.world().show(function.name);
    if (arguments.size() != function.formals.size()) {
      throw Error(ErrorKind::Translate, name + " takes " + std::to_string(function.formals.size()) +
                                            " arguments, not " + std::to_string(arguments.size()));
    }
    const std::vector<Passing> parameters = plainParameters(function, Semantics::Fast);
    for (size_t i = 0; i < arguments.size(); ++i) {
      const Stobj* stobj = i < function.inputs.size() ? function.inputs[i] : nullptr;
      const bool sameLayout =
          !stobj || !arguments[i].isStobj() || Instance::of(arguments[i]).layout == &program.layoutOf(*stobj);
      if (sameLayout && (parameters[i].fact.types & typeOf(arguments[i]))) continue;
      throw Error(
          ErrorKind::SingleThreadedness,
          "argument " + std::to_string(i + 1) + " of " + name +
              (stobj ? " must be a live " + program.world().show(stobj->name) : " must not be a stobj"));
    }
  }

  const Value* run(Variant& variant, std::span<const Value> arguments) {
    return reinterpret_cast<const Value*>(machine.run(variant, arguments));
  }

  Program program;
  Machine& machine;
  std::unordered_map<const Stobj*, Instance*> globals;
  std::unordered_map<const Function*, Prepared> prepared;
  uint64_t budget = Machine::kUnlimited;
};

Executor::Executor(World& world, ExecutorOptions options)
    : state_(std::make_unique<State>(world, std::move(options))) {}

Executor::~Executor() = default;

std::vector<Value> Executor::evaluate(const Expression& expression, const RunSettings& settings,
                                      std::span<const std::pair<Value, Value>> bindings) {
  if (expression.term->is(TermKind::Constant)) return {expression.term->value};
  Program& program = state_->program;
  const std::vector<Value> names = freeVariables(expression.term);
  std::vector<Value> values;
  for (Value name : names) {
    const auto bound = std::ranges::find(bindings, name, &std::pair<Value, Value>::first);
    const Stobj* stobj = bound == bindings.end() ? program.world().stobj(name) : nullptr;
    if (bound == bindings.end() && !stobj)
      throw Error(ErrorKind::Translate, "the variable " + program.world().show(name) + " has no value");
    values.push_back(stobj ? globalStobj(*stobj) : bound->second);
  }
  state_->refuseBroken(values);
  program.refresh();
  const State::Run run(*state_, settings);
  return program.evaluate(expression.term, semanticsOf(settings.guards), names, values,
                          std::max<size_t>(expression.outputs.size(), 1));
}

std::vector<Value> Executor::call(const Function& function, std::span<const Value> arguments,
                                  const RunSettings& settings) {
  state_->checkArguments(function, arguments);
  state_->refuseBroken(arguments);
  state_->program.refresh();
  Variant& variant = state_->program.variant(function, {semanticsOf(settings.guards), Role::Host});
  const State::Run run(*state_, settings);
  const Value* results = state_->run(variant, arguments);
  return {results, results + variant.resultCount};
}

Executor::Prepared& Executor::prepare(const Function& function) {
  return state_->prepared.try_emplace(&function, Prepared{function}).first->second;
}

void Executor::call(Prepared& prepared, const Value* arguments, Value* results) {
  State& state = *state_;
  if (const uint64_t generation = state.program.refresh();
      generation != prepared.generation || !prepared.variant) {
    prepared.variant = &state.program.variant(prepared.function, {Semantics::Checked, Role::Host});
    prepared.generation = generation;
  }
  Variant& variant = *prepared.variant;
  state.refuseBroken({arguments, variant.parameterCount});
  const State::Run run(state, {});
  const Value* returned = state.run(variant, {arguments, variant.parameterCount});
  for (uint32_t i = 0; i < variant.resultCount; ++i) results[i] = returned[i];
}

Value Executor::runMacro(const Function& expander, std::span<const Value> arguments) {
  state_->program.refresh();
  const State::Run run(*state_, {.attachments = false});
  const Rebind interpreted(state_->machine.mayCompileNatively, false);
  return *state_->run(state_->program.variant(expander, {Semantics::Checked, Role::Expander}), arguments);
}

Value Executor::callLogically(const Function& function, std::span<const Value> arguments, uint64_t steps) {
  Machine& machine = state_->machine;
  state_->program.refresh();
  const State::ActivityScope activity(machine);
  const uint64_t outerSteps = machine.stepsLeft();
  machine.setStepsLeft(steps);
  try {
    const Value result =
        *state_->run(state_->program.variant(function, {Semantics::Logical, Role::Host}), arguments);
    machine.setStepsLeft(outerSteps);
    return result;
  } catch (...) {
    machine.setStepsLeft(outerSteps);
    throw;
  }
}

Value Executor::newStobj(const Stobj& stobj) {
  return state_->machine.store().create(state_->program.layoutOf(stobj)).value();
}

Value Executor::globalStobj(const Stobj& stobj) {
  if (!stobj.executable) {
    throw Error(ErrorKind::Translate, state_->program.world().show(stobj.name) +
                                          " is :NON-EXECUTABLE, so it has no global instance");
  }
  Instance*& global = state_->globals[&stobj];
  if (!global) global = &Instance::of(newStobj(stobj));
  return global->value();
}

void Executor::resetStobj(const Stobj& stobj) {
  if (Instance* global = state_->globals[&stobj])
    state_->machine.store().replace(*global, Instance::of(newStobj(stobj)));
}

void Executor::dropStobj(const Stobj& stobj) {
  const auto entry = state_->globals.extract(&stobj);
  if (entry && entry.mapped()) freeStobj(entry.mapped()->value());
}

Value Executor::copyStobj(Value live) {
  state_->refuseBroken({&live, 1});
  return state_->machine.store().clone(Instance::of(live)).value();
}

void Executor::assignStobj(Value target, Value source) {
  state_->machine.store().replace(Instance::of(target), Instance::of(copyStobj(source)));
}

void Executor::freeStobj(Value live) { state_->machine.store().destroy(Instance::of(live)); }

Executor::FieldView Executor::inspectField(Value live, uint32_t index, size_t maxEntries) {
  Instance& instance = Instance::of(live);
  const Field& field = instance.layout->fields.at(index);
  FieldView view;
  if (field.shape == Shape::Table) {
    const HashTable& table = *instance.slot<HashTable*>(field);
    view.size = table.size();
    for (const HashTable::Entry& entry : table.slots()) {
      if (!entry.key.isAbsent() && view.entries.size() < maxEntries)
        view.entries.emplace_back(entry.key, entry.value);
    }
    return view;
  }
  const ArrayHeader array = instance.elements(field);
  const bool isScalar = field.shape == Shape::Scalar;
  view.size = array.length;
  for (uint64_t i = 0;
       i < std::min(array.length, kMaxInspectedElements) && (isScalar || view.entries.size() < maxEntries);
       ++i) {
    const Value element =
        valueOfElement(state_->machine.heap(), field.storage, loadElement(array.data, field.storage, i));
    if (!isScalar && (element == field.initial.get() || equal(element, field.initial))) continue;
    view.entries.emplace_back(isScalar ? kNil : Value::fixnum(static_cast<int64_t>(i)), element);
  }
  return view;
}

void Executor::observeExports(ExportObserver observer) {
  state_->program.retire();
  state_->program.exportObserver = std::move(observer);
}

bool Executor::tryToForget(const DefinitionStore& discarded) {
  if (!state_->machine.idle()) return false;
  for (const Function& function : discarded.all<Function>()) state_->prepared.erase(&function);
  try {
    state_->program.forget(discarded);
  } catch (const std::bad_alloc&) {
    return false;
  }
  return true;
}

Value Executor::shadowOf(Value live) { return Instance::of(live).shadow; }
void Executor::setShadow(Value live, Value shadow) { Instance::of(live).shadow = shadow; }
bool Executor::atomicityViolated() const { return state_->machine.everBrokeStobj(); }
void Executor::interrupt() { state_->machine.interrupt(); }
void Executor::checkInterrupt() { state_->machine.checkInterrupt(); }
void Executor::clearInterrupt() { state_->machine.clearInterrupt(); }
void Executor::setStepBudget(uint64_t steps) { state_->budget = steps == 0 ? Machine::kUnlimited : steps; }
bool Executor::traced(const Function& function) { return state_->program.traced(function); }
void Executor::setTraced(const Function& function, bool traced) {
  state_->program.setTraced(function, traced);
}
Machine& Executor::machine() { return state_->machine; }

std::string Executor::disassemble(const Function& function) {
  Program& program = state_->program;
  program.refresh();
  const bool hasCode = function.kind == FunctionKind::Defined && !function.nonExecutable && !function.native;
  const bool fast = function.guardsVerified || function.programMode || function.builtIn;
  // A routine of its own, so that looking changes nothing about what runs.
  Variant shown;
  shown.function = &function;
  shown.flavor = {hasCode && fast ? Semantics::Fast : Semantics::Checked, hasCode ? Role::Body : Role::Host,
                  false, true};
  shown.tier = Routine::Tier::Optimized;
  shown.resultCount = std::ranges::count(threadedInputs(function, shown.flavor), -1);
  shown.name = program.world().show(function.name);
  program.compile(shown);

  std::string text = shown.name + (hasCode && !fast ? " (guards not verified)\n" : "\n");
  for (size_t i = 0; i < function.formals.size(); ++i) {
    const bool raw = hasCode && fast && program.parametersOf(function)[i].raw;
    text += "  r" + std::to_string(i) + " = " + program.world().show(function.formals[i]) +
            (raw ? ", unboxed\n" : "\n");
  }
  return text + describe(shown.bodies.back()->graph, program.world().symbols());
}

std::string Executor::profileReport() {
  Profiler* profiler = state_->program.profiler();
  return profiler ? profiler->report(state_->program.world()) : "";
}

}  // namespace lockstep::core
