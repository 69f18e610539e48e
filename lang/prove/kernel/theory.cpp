#include "prove/kernel/theory.h"

#include <algorithm>

#include "prove/kernel/context.h"
#include "value/numbers.h"

namespace lockstep::core::prove {
namespace {

constexpr uint64_t kEvaluationSteps = 2000000;
/// Longer lists, and larger powers, stay symbolic.
constexpr int64_t kLargestComputedSize = 4096;
constexpr uint64_t kStepsBetweenSafePoints = 1000;
constexpr size_t kDeepestInference = 40;

/// The theorems of the built-in misc/records that count as laws.
constexpr std::string_view kRecordLaws[] = {"G-SAME-S",
                                            "G-DIFF-S",
                                            "G-OF-S-REDUX",
                                            "S-SAME-G",
                                            "S-SAME-S",
                                            "S-DIFF-S",
                                            "G-OF-NIL-IS-NIL",
                                            "S-NON-NIL-CANNOT-BE-NIL",
                                            "NON-NIL-IF-G-NON-NIL"};

constexpr std::pair<std::string_view, TypeSet> kPrimitiveTypes[] = {
    {"NUMERATOR", type::kInteger},
    {"DENOMINATOR", type::kPositiveInteger},
    {"REALPART", type::kRational},
    {"IMAGPART", type::kRational},
    {"COMPLEX", type::kNumber},
    {"CHAR-CODE", type::kNatural},
    {"CODE-CHAR", type::kCharacter},
    {"SYMBOL-NAME", type::kString},
    {"SYMBOL-PACKAGE-NAME", type::kString},
    {"INTERN-IN-PACKAGE-OF-SYMBOL", type::kSymbol},
    {"COERCE", type::kString | type::kTrueList}};

bool isLarge(Expr size) {
  const Value n = size->value;
  return n.isBignum() || (n.isFixnum() && std::abs(n.asFixnum()) > kLargestComputedSize);
}

bool buildsTooMuch(Expr call) {
  if (call->is(Op::MakeList) || call->is(Op::UpdateNth)) return isLarge(call->args[0]);
  return (call->is(Op::ResizeList) || call->is(Op::Expt) || call->is(Op::Ash)) && isLarge(call->args[1]);
}

}  // namespace

Theory::Theory(Catalog& catalog, TheoryOptions options) : catalog_(catalog), options_(std::move(options)) {}

void Theory::spend(uint64_t steps) {
  spent_ += steps;
  if (spent_ < nextSafePoint_) return;
  catalog_.executor().checkInterrupt();
  if (spent_ > options_.steps) throw OutOfSteps{};
  nextSafePoint_ = spent_ + kStepsBetweenSafePoints;
}

bool Theory::enabled(Value name) const {
  const auto hinted = options_.enabled.find(name);
  return hinted != options_.enabled.end() ? hinted->second
                                          : options_.everything || catalog_.world().enabled(name);
}

const Claim* Theory::claimBehind(const Theorem& theorem) const {
  const bool isLaw = theorem.claim && theorem.claim->fromLibrary && !isRefuted(theorem.claim) &&
                     std::ranges::count(kRecordLaws, catalog_.world().symbols().name(theorem.name)) > 0;
  return isLaw ? nullptr : theorem.claim;
}

bool Theory::mayUse(const Theorem& theorem) const { return mayAssume(claimBehind(theorem)); }

bool Theory::mayUnfold(const Function& function) const {
  return mayAssume(function.termination) && std::ranges::count(options_.undefined, &function) == 0;
}

Expr Theory::definitionOf(const Function& function) {
  return mayUnfold(function) ? catalog_.bodyOf(function) : nullptr;
}

const std::vector<const Rule*>& Theory::rules() {
  if (rules_) return *rules_;
  std::vector<const Rule*> rules;
  const std::vector<const Theorem*>& theorems = catalog_.world().theorems();
  for (size_t i = theorems.size(); i-- > 0;) {
    const Theorem* theorem = theorems[i];
    if (!enabled(theorem->name) || !mayUse(*theorem)) continue;
    for (const Rule& rule : catalog_.rulesOf(*theorem)) {
      rules.push_back(&rule);
      if (rule.forRewriter) rewriteRules_[rule.left->function].push_back(&rule);
    }
  }
  return rules_.emplace(std::move(rules));
}

const std::vector<const Rule*>& Theory::rewriteRulesFor(const Function& function) {
  rules();
  return rewriteRules_[&function];
}

// The least types, of the arguments and of the result, that the body preserves. That they are right follows
// by induction along the function's recursion.
TypeSet Theory::inferType(const Function& function, Expr body, std::vector<TypeSet> args) {
  const Exprs formals = bank().formalsOf(function);
  inferences_.push_back({&function, std::move(args)});
  const std::unique_ptr<Theory, void (*)(Theory*)> popAtExit(
      this, [](Theory* self) { self->inferences_.pop_back(); });
  while (true) {
    const TypeInference before = inferences_.back();
    Context context(*this);
    for (size_t i = 0; i < formals.size(); ++i) context.restrict(formals[i], before.args[i]);
    const TypeSet found = context.typeOf(body);
    TypeInference& after = inferences_.back();
    after.result |= found;
    if (!catalog_.isRecursive(function) || (after.result == before.result && after.args == before.args))
      return after.result;
  }
}

TypeSet Theory::typeOfCall(const Function& function, std::vector<TypeSet> args) {
  if (!inferences_.empty() && inferences_.back().function == &function) {
    for (size_t i = 0; i < args.size(); ++i) inferences_.back().args[i] |= args[i];
    return inferences_.back().result;
  }
  if (function.builtIn && function.kind == FunctionKind::Primitive) {
    for (const auto& [name, types] : kPrimitiveTypes) {
      if (catalog_.world().symbols().find(name) == function.name) return types;
    }
  }
  if (auto known = callTypes_.find({&function, args}); known != callTypes_.end()) return known->second;
  Expr body = definitionOf(function);
  const bool pending = std::ranges::count(inferences_, &function, &TypeInference::function) > 0;
  if (!body || pending || inferences_.size() >= kDeepestInference) return type::kAll;
  const TypeSet types = inferType(function, body, args);
  if (types != type::kAll) use(function.termination);
  return callTypes_[{&function, std::move(args)}] = types;
}

Value Theory::run(const Function& function, const std::vector<Value>& arguments) {
  if (!catalog_.isComputable(function)) return Value::absent();
  if (function.kind == FunctionKind::Primitive) {
    const Value result = function.native->body(bank().heap(), arguments.data(), function.native->context);
    if (!result.isAbsent()) return result;
  }
  if (!std::ranges::all_of(reachableFrom(function),
                           [&](const Function* callee) { return mayUnfold(*callee); })) {
    return Value::absent();
  }
  const Value result = catalog_.executor().callLogically(function, arguments, kEvaluationSteps);
  used_.useEvaluation(function);
  return result;
}

Expr Theory::evaluate(Expr call) {
  if (auto known = values_.find(call); known != values_.end()) return known->second;
  std::vector<Value> arguments;
  for (Expr arg : call->args) arguments.push_back(arg->value);
  Value result = Value::absent();
  try {
    if (!buildsTooMuch(call)) result = run(*call->function, arguments);
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Interrupt) throw;
    spend(kEvaluationSteps / 100);
  }
  return values_[call] = result.isAbsent() ? nullptr : bank().constant(result);
}

}  // namespace lockstep::core::prove
