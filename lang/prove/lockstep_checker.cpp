#include "prove/lockstep_checker.h"

#include <algorithm>

#include "prove/test/evaluator.h"
#include "value/lists.h"

namespace lockstep::core {

using namespace prove;

namespace {

/// Beside each live abstract stobj it keeps a shadow: the logical values of its foundation and of itself, as
/// a pair, or NIL once they are no longer known.
class LockstepChecker {
 public:
  LockstepChecker(World& world, Executor& executor) : world_(world), executor_(executor) {}

  void check(const Function& exported, std::span<const Value> args, std::span<const Value> results) {
    const Stobj& abstract = *exported.stobj;
    const size_t position = std::ranges::find(exported.inputs, &abstract) - exported.inputs.begin();
    if (position >= args.size() || !exported.logic || !exported.exec) return;
    if (!evaluator_ || undoEpoch_ != world_.undoEpoch()) {
      evaluator_.reset();
      evaluator_.emplace(catalog_.emplace(world_, executor_));
      undoEpoch_ = world_.undoEpoch();
    }
    const Value live = args[position];
    Value shadow = executor_.shadowOf(live);
    if (shadow.isAbsent())
      shadow = pair(call(*abstract.creator->exec, {}), call(*abstract.creator->logic, {}));
    const size_t updated = std::ranges::find(exported.outputs, &abstract) - exported.outputs.begin();
    executor_.setShadow(live, updated < results.size() ? kNil : shadow);
    if (shadow.isNil() || std::ranges::count_if(args, &Value::isStobj) > 1) return;

    std::vector<Value> inputs(args.begin(), args.end());
    inputs[position] = cdr(shadow);
    const Value logical = call(*exported.logic, inputs);
    if (logical.isAbsent()) return;
    const auto resultOf = [&](Value values, size_t i) {
      return results.size() == 1 || values.isAbsent() ? values : nth(i, values);
    };
    for (size_t i = 0; i < results.size(); ++i) {
      if (results[i].isStobj() || evaluator_->lists().equal(results[i], resultOf(logical, i))) continue;
      diverge(exported, args,
              world_.show(exported.exec->name) + " returned " + world_.show(results[i]) + ", but " +
                  world_.show(exported.logic->name) + " returned " + world_.show(resultOf(logical, i)));
    }
    if (updated == results.size()) return;
    inputs[position] = car(shadow);
    shadow = pair(resultOf(call(*exported.exec, inputs), updated), resultOf(logical, updated));
    inputs.erase(inputs.begin() + static_cast<ptrdiff_t>(position));
    evaluator_->setProbes(inputs);
    if (shadow.isCons() && abstract.correspondence &&
        call(*abstract.correspondence, {car(shadow), cdr(shadow)}, Evaluator::kShallow).isNil()) {
      diverge(exported, args, "the states no longer satisfy " + world_.show(abstract.correspondence->name));
    }
    executor_.setShadow(live, shadow);
  }

 private:
  Value pair(Value concrete, Value logical) {
    return concrete.isAbsent() || logical.isAbsent() ? kNil : world_.heap().cons(concrete, logical);
  }

  Value call(const Function& function, const std::vector<Value>& args,
             Evaluator::Limits limits = Evaluator::kDeep) {
    const Exprs formals = catalog_->bank().formalsOf(function);
    Assignment assignment;
    for (size_t i = 0; i < args.size(); ++i) assignment.emplace_back(formals[i], args[i]);
    evaluator_->setLimits(limits);
    return evaluator_->valueOf(catalog_->bank().call(function, formals), assignment);
  }

  [[noreturn]] void diverge(const Function& exported, std::span<const Value> args, const std::string& how) {
    std::string text = "(" + world_.show(exported.name);
    for (size_t i = 0; i < args.size(); ++i) {
      const bool quoted = args[i].isCons() || (args[i].isSymbol() && args[i].isTrue());
      text += (quoted ? " '" : " ") + world_.show(args[i].isStobj() ? exported.formals[i] : args[i]);
    }
    throw Error(ErrorKind::Refuted, "out of lockstep at " + text + "): " + how);
  }

  World& world_;
  Executor& executor_;
  std::optional<Catalog> catalog_;
  std::optional<Evaluator> evaluator_;
  uint64_t undoEpoch_ = 0;
};

}  // namespace

void checkExportsInLockstep(World& world, Executor& executor) {
  executor.observeExports([checker = std::make_shared<LockstepChecker>(world, executor)](
                              const Function& exported, std::span<const Value> args,
                              std::span<const Value> results) { checker->check(exported, args, results); });
}

}  // namespace lockstep::core
