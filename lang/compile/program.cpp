#include "compile/program.h"

#include "compile/lowering.h"
#include "compile/profiler.h"
#include "term/logic.h"
#include "value/numbers.h"
#include "value/rebind.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

constexpr size_t kSizeCap = 8000;
/// How many callees deep to compile in order to learn what they return.
constexpr uint32_t kMaxEagerDepth = 4;

size_t sizeOf(const TermPtr& term) {
  if (!term) return kSizeCap;
  std::vector<const Term*> pending = {term.get()};
  size_t size = 0;
  for (; !pending.empty() && size < kSizeCap; ++size) {
    const Term& next = *pending.back();
    pending.pop_back();
    // Only one arm of an MBE is compiled, and the first two parts of an OR are one.
    const bool skipFirst = next.is(TermKind::Mbe) || (next.is(TermKind::If) && next.args[0] == next.args[1]);
    for (size_t i = skipFirst; i < next.args.size(); ++i) pending.push_back(next.args[i].get());
  }
  return size;
}

Storage storageOf(const StobjField& field) {
  if (field.child || field.kind == FieldKind::StobjTable) return Storage::Child;
  if (field.kind == FieldKind::HashTable || !field.bounds) return Storage::Tagged;
  const Range range = rangeOfField(field);
  for (auto i = static_cast<int>(field.kind == FieldKind::Scalar ? Storage::U64 : Storage::U8);
       i <= static_cast<int>(Storage::S64); ++i) {
    const auto storage = static_cast<Storage>(i);
    const Range::Bound count = Range::Bound{1} << (8 * widthOf(storage));
    if (isSigned(storage) ? range.within(-count / 2, count / 2 - 1) : range.within(0, count - 1))
      return storage;
  }
  return Storage::Tagged;
}

std::string nameOf(World& world, const Function& function, Flavor flavor) {
  static constexpr const char* kSemantics[] = {"/checked",   "/all", "/unchecked",
                                               "/unguarded", "",     "/logical"};
  return world.show(function.name) + kSemantics[static_cast<int>(flavor.semantics)] +
         (flavor.role == Role::Body ? "" : "/entry") + (flavor.journaled ? "/journaled" : "");
}

}  // namespace

std::vector<int> threadedInputs(const Function& function, Flavor flavor) {
  if (flavor.semantics == Semantics::Logical || function.outputs.empty()) return {-1};
  std::vector<int> inputs;
  for (const Stobj* output : function.outputs) {
    const auto input = std::ranges::find(function.inputs, output);
    const bool threaded = output && input != function.inputs.end() && flavor.role != Role::Host;
    inputs.push_back(threaded ? static_cast<int>(input - function.inputs.begin()) : -1);
  }
  return inputs;
}

Program::Program(World& world, ExecutorOptions options)
    : world_(world), options_(std::move(options)), machine_(world.heap(), *this, options_.jit) {
  if (options_.protect == ProtectMode::Poison) machine_.setJournalLimit(0);
  if (options_.profile) profiler_ = std::make_unique<Profiler>(machine_);
}

Program::~Program() = default;

Variant& Program::variant(const Function& function, Flavor flavor) {
  std::vector<std::unique_ptr<Variant>>& variants = info(function).variants;
  for (const auto& known : variants) {
    if (known->flavor == flavor) return *known;
  }
  auto made = std::make_unique<Variant>();
  made->function = &function;
  made->flavor = flavor;
  made->name = nameOf(world_, function, flavor);
  made->parameterCount = function.formals.size();
  made->resultCount = std::ranges::count(threadedInputs(function, flavor), -1);
  made->tier = flavor.optimized ? Routine::Tier::Optimized : Routine::Tier::Quick;
  made->eager = !function.builtIn && flavor.semantics != Semantics::Logical && flavor.role != Role::Expander;
  return *variants.emplace_back(std::move(made));
}

const std::vector<Passing>& Program::resultsOf(Variant& variant) {
  const bool worthKnowing = variant.resultCount > 0 && !variant.function->builtIn && infersResults(variant);
  if (!variant.results && worthKnowing && !variant.compiling && eagerDepth_ < kMaxEagerDepth) {
    const Rebind deeper(eagerDepth_, eagerDepth_ + 1);
    compile(variant);
  }
  if (!variant.results) variant.results = plainResults(variant);
  return *variant.results;
}

void Program::compile(Routine& routine) {
  auto& variant = static_cast<Variant&>(routine);
  const Rebind compiling(variant.compiling, true);
  for (bool installed = false; !installed;)
    installed = Lowering(*this, variant.tier != Routine::Tier::Quick).lowerVariant(variant);
  // Compiling reads and translates library definitions, which keep plain Values.
  world_.heap().pin();
}

std::vector<Value> Program::evaluate(const TermPtr& term, Semantics semantics, std::span<const Value> names,
                                     std::span<const Value> values, size_t outputCount) {
  Variant expression;
  expression.flavor = {semantics, Role::Host};
  expression.parameterCount = values.size();
  expression.resultCount = outputCount;
  Lowering(*this, false).lowerExpression(expression, term, names, values);
  const auto* results = reinterpret_cast<const Value*>(machine_.run(expression, values));
  return {results, results + outputCount};
}

const std::vector<Passing>& Program::parametersOf(const Function& function) {
  Info& known = info(function);
  if (known.parameters) return *known.parameters;
  // The guards of built-ins are left alone: translating one runs macros, which call built-ins.
  std::vector<Passing> parameters = function.builtIn ? plainParameters(function, Semantics::Fast)
                                                     : Lowering(*this, true).analyzeGuard(function);
  if (!known.parameters) known.parameters = std::move(parameters);
  return *known.parameters;
}

const TermPtr& Program::logicalBody(const Function& function) {
  Info& known = info(function);
  if (!known.logicalBody && function.body.get()) known.logicalBody = logicalForm(world_, function.body.get());
  return known.logicalBody;
}

size_t Program::bodySize(const Function& function) {
  Info& known = info(function);
  if (known.bodySize == 0) known.bodySize = sizeOf(function.body.get());
  return known.bodySize;
}

size_t Program::guardSize(const Function& function) {
  Info& known = info(function);
  if (known.guardSize == 0) known.guardSize = sizeOf(function.guard.get());
  return known.guardSize;
}

bool Program::wasCalled(const Function& function) {
  return std::ranges::any_of(info(function).variants, [](const auto& variant) { return variant->called; });
}

int Program::primitiveIndex(const Function& function) {
  if (!function.builtIn) return -1;
  std::optional<int>& index = info(function).primitiveIndex;
  if (!index) index = findOpenCoded(world_.symbols(), function);
  return *index;
}

const PlacedLayout& Program::layoutOf(const Stobj& stobj) {
  const Stobj* concrete = &stobj;
  while (concrete->foundation) concrete = concrete->foundation;
  if (concrete->representative) concrete = concrete->representative;
  if (const auto known = layouts_.find(concrete); known != layouts_.end()) return *known->second;
  checkStack("laying out a stobj");
  PlacedLayout layout;
  for (const StobjField& field : concrete->fields) {
    const Shape shape = field.kind == FieldKind::Scalar  ? Shape::Scalar
                        : field.kind == FieldKind::Array ? Shape::Array
                                                         : Shape::Table;
    layout.add({shape, storageOf(field), field.initial, field.length, field.resizable,
                field.child ? &layoutOf(*field.child) : nullptr});
  }
  layout.firstRegion = std::exchange(nextRegion_, nextRegion_ + 2 * layout.fields.size());
  return *layouts_.emplace(concrete, std::make_unique<PlacedLayout>(std::move(layout))).first->second;
}

void Program::dependOn(const Function& function) {
  if (!function.builtIn || function.kind == FunctionKind::Constrained)
    dependencies_.try_emplace(&function, Dependency::on(function));
}

void Program::checkDependencies() {
  const uint64_t epoch = world_.guardEpoch() + world_.attachmentEpoch();
  auto changed = [](const auto& entry) { return entry.second != Dependency::on(*entry.first); };
  if (epoch_ != epoch && std::ranges::any_of(dependencies_, changed)) retire();
  epoch_ = epoch;
  if (machine_.idle() && compilations == 0) retired_.clear();
}

void Program::retire() {
  // Room comes first, since code that is only partly retired would call what is then freed.
  size_t count = retired_.size();
  for (const auto& [function, known] : infos_) count += known.variants.size();
  retired_.reserve(count);
  for (auto& [function, known] : infos_) {
    std::ranges::move(known.variants, std::back_inserter(retired_));
    known.variants.clear();
  }
  dependencies_.clear();
  ++generation_;
}

void Program::forget(const DefinitionStore& discarded) {
  refresh();
  const auto& functions = discarded.all<Function>();
  const auto& stobjs = discarded.all<Stobj>();
  if (profiler_) {
    for (const Function& function : functions) profiler_->forget(function);
  }
  const auto isKnown = [&](const Function& f) { return infos_.contains(&f) || dependencies_.contains(&f); };
  const auto isLaidOut = [&](const Stobj& stobj) { return layouts_.contains(&stobj); };
  if (std::ranges::none_of(functions, isKnown) && std::ranges::none_of(stobjs, isLaidOut)) return;

  // Through an attachment, the code of any function may call these.
  retire();
  retired_.clear();
  for (const Function& function : functions) infos_.erase(&function);
  for (const Stobj& stobj : stobjs) {
    if (const auto known = layouts_.find(&stobj); known != layouts_.end()) {
      formerLayouts_.push_back(std::move(known->second));
      layouts_.erase(known);
    }
  }
  freeUnusedLayouts();
}

void Program::freeUnusedLayouts() {
  if (formerLayouts_.empty()) return;
  const std::unordered_set<const Layout*> used = machine_.store().layoutsInUse();
  std::erase_if(formerLayouts_, [&](const auto& layout) { return !used.contains(layout.get()); });
}

void Program::setTraced(const Function& function, bool traced) {
  if (info(function).traced != traced) retire();
  info(function).traced = traced;
}

}  // namespace lockstep::core
