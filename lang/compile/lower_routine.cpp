// The start and the end of a routine, and what all parts of lowering share.
#include "compile/lowering.h"
#include "compile/profiler.h"

namespace lockstep::core {
namespace {

Passing plain(bool isStobj) { return {Fact::ofTypes(isStobj ? types::kStobj : types::kOrdinary)}; }

}  // namespace

bool infersResults(const Variant& variant) {
  // The functions of a mutual recursion share one convention, so that they can call each other in tail
  // position.
  return variant.flavor.optimized && variant.flavor.semantics == Semantics::Fast &&
         variant.function->clique.size() <= 1;
}

std::vector<Passing> plainResults(const Variant& variant) {
  const Signature& outputs = variant.function->outputs;
  const std::vector<int> threaded = threadedInputs(*variant.function, variant.flavor);
  std::vector<Passing> results;
  for (size_t i = 0; i < threaded.size(); ++i) {
    if (threaded[i] < 0)
      results.push_back(
          plain(variant.flavor.semantics != Semantics::Logical && i < outputs.size() && outputs[i]));
  }
  return results;
}

std::vector<Passing> plainParameters(const Function& function, Semantics semantics) {
  std::vector<Passing> parameters;
  for (size_t i = 0; i < function.formals.size(); ++i) {
    parameters.push_back(
        plain(semantics != Semantics::Logical && i < function.inputs.size() && function.inputs[i]));
  }
  if (function.kind == FunctionKind::StobjPrimitive && function.operation == StobjOperation::Recognize) {
    parameters[0].fact.types |= types::kOrdinary | types::kStobj;
  }
  return parameters;
}

Lowering::Lowering(Program& program, bool optimizing)
    : program_(program),
      optimizing_(optimizing),
      compilation_(program.compilations, program.compilations + 1),
      code_(program.world().heap(), references_->constants),
      calculator_(code_) {}

Operands Lowering::receive(std::span<const Passing> parameters) {
  code_.graph().parameterCount = parameters.size();
  Operands arguments;
  for (const Passing& parameter : parameters)
    arguments.push_back(code_.define(parameter.fact, code_.newRegister(), parameter.raw));
  return arguments;
}

bool Lowering::lowerVariant(Variant& variant) {
  const Function& function = *variant.function;
  const Flavor flavor = variant.flavor;
  variant_ = &variant;
  threaded_ = threadedInputs(function, flavor);
  journaled_ = flavor.journaled;
  const bool isBody = flavor.role == Role::Body;
  const Operands arguments =
      receive(isBody && flavor.semantics == Semantics::Fast ? program_.parametersOf(function)
                                                            : plainParameters(function, flavor.semantics));
  if (!variant.results && !infersResults(variant)) variant.results = plainResults(variant);
  code_.graph().countsStep = isBody && function.recursive();
  code_.graph().entry = &references_->sites.emplace_back(SourceSite{.function = &function});
  frame_.semantics = flavor.semantics;
  Label exit = code_.label();
  expand(function, flavor.semantics, flavor.role, arguments, {&exit, nullptr, true});
  return finish(variant, exit);
}

void Lowering::lowerExpression(Variant& variant, const TermPtr& term, std::span<const Value> names,
                               std::span<const Value> values) {
  variant_ = &variant;
  variant.results.emplace(variant.resultCount);
  threaded_.assign(variant.resultCount, -1);
  std::vector<Passing> parameters;
  for (Value value : values) parameters.push_back(plain(value.isStobj()));
  const Operands arguments = receive(parameters);
  Scope scope(*this);
  for (size_t i = 0; i < names.size(); ++i) scope.bind(names[i], arguments[i]);
  frame_.semantics = variant.flavor.semantics;
  Label exit = code_.label();
  lower(*term, {&exit, nullptr, true});
  finish(variant, exit);
}

std::vector<Passing> Lowering::analyzeGuard(const Function& function) {
  std::vector<Passing> parameters = plainParameters(function, Semantics::Fast);
  const TermPtr& guard = function.guard.get();
  if (!guard || guard->is(TermKind::Constant)) return parameters;
  const Operands arguments = receive(parameters);
  Label holds = code_.label();
  Label fails = code_.coldLabel();
  lowerWithin(function, *guard, Semantics::Fast, true, arguments, {&holds, &fails});
  if (!code_.bind(holds)) return parameters;
  for (size_t i = 0; i < arguments.size(); ++i) {
    const Fact fact = code_.fact(arguments[i]);
    if (fact.fitsWord()) parameters[i] = {Fact::ofRange(fact.range), true};
  }
  return parameters;
}

bool Lowering::finish(Variant& variant, Label& exit) {
  if (variant.resultCount > Machine::kMaxResults) {
    throw Error(ErrorKind::Limit,
                "a function may return at most " + std::to_string(Machine::kMaxResults) + " values");
  }
  if (code_.bind(exit)) {
    exit.values.resize(threaded_.size(), code_.constant(kNil));
    if (!variant.results) {
      variant.results.emplace();
      for (size_t i = 0; i < threaded_.size(); ++i) {
        const Fact fact = code_.fact(exit.values[i]);
        if (threaded_[i] < 0)
          variant.results->push_back({{.range = fact.range, .types = fact.types}, fact.fitsWord()});
      }
      if (presumedResults_) return false;
    }
    giveBack(exit.values);
  }
  if (!variant.results) variant.results = plainResults(variant);
  Graph& graph = code_.graph();
  graph.resultCount = variant.resultCount;
  optimize(graph);
  if (Profiler* profiler = program_.profiler()) profiler->countBoxing(graph);
  install(variant, std::move(graph), references_);
  return true;
}

void Lowering::giveBack(const Operands& values) {
  std::vector<Reg> results;
  for (size_t i = 0; i < threaded_.size(); ++i) {
    if (threaded_[i] < 0)
      results.push_back(
          pass(i < values.size() ? values[i] : code_.constant(kNil), (*variant_->results)[results.size()]));
  }
  Instruction in = {Op::Return};
  code_.attach(in, results);
  code_.exit(in);
}

void Lowering::deliver(Operands values, const Target& target) {
  if (!code_.reachable()) return;
  if (target.no) return code_.branchOnType(values[0], types::kNull, *target.no, *target.yes);
  // Results that are still to be inferred meet at the exit. Those of a second body are plain Values.
  if (target.tail && !infersResults(*variant_)) return giveBack(values);
  code_.jump(*target.yes, std::move(values));
}

SourceSite& Lowering::site() {
  return references_->sites.emplace_back(
      SourceSite{{}, frame_.function, term_, frame_.caller, frame_.inGuard});
}

void Lowering::fail(Failure failure, const Function* subject, Arguments values) {
  SourceSite& where = site();
  where.failure = failure;
  where.subject = subject;
  std::vector<Reg> registers;
  for (Operand x : values) {
    const Fact fact = code_.fact(x);
    Site::Datum& datum = where.data.emplace_back(Site::Datum{fact.constant});
    if (fact.isConstant()) continue;
    // A word is preferred, so that boxing it is not kept alive for the sake of a message.
    const bool raw = fact.word != kNoReg && fact.fitsWord();
    if (raw)
      datum.representation = fact.range.fitsSigned() ? Representation::Signed : Representation::Unsigned;
    registers.push_back(raw ? fact.word : fact.tagged);
  }
  Instruction in = {.op = Op::Fail, .site = &where};
  code_.attach(in, registers);
  code_.exit(in);
}

Operand Lowering::serve(const Service& service, std::span<const Reg> arguments, const Fact& result,
                        bool raw) {
  Instruction in = {.op = Op::Service, .imm = reinterpret_cast<uint64_t>(&service), .site = &site()};
  code_.attach(in, arguments);
  return code_.define(result, code_.compute(in), raw);
}

Operand Lowering::loadSetting(Setting setting, Range range) {
  const Reg place = address(&program_.machine().shared().settings[setting]);
  return code_.define(
      Fact::ofRange(range),
      code_.compute({.op = Op::Load, .storage = Storage::U64, .region = kMachineRegion, .a = place}), true);
}

void Lowering::storeMachineWord(const void* place, Reg word) {
  code_.emit(
      {.op = Op::Store, .storage = Storage::U64, .region = kMachineRegion, .a = address(place), .c = word});
}

void Lowering::markActivity() {
  if (!program_.profiler() || !code_.reachable() || !frame_.function || frame_.function->builtIn) return;
  storeMachineWord(&program_.machine().shared().activity, address(frame_.function));
}

}  // namespace lockstep::core
