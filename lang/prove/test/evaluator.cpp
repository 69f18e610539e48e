#include "prove/test/evaluator.h"

#include <algorithm>

#include "prove/kernel/loops.h"
#include "prove/kernel/simplifier.h"
#include "value/lists.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

constexpr int64_t kLargestExponent = 4096;
constexpr uint64_t kMostBits = 1 << 15;
constexpr int64_t kLargestExhaustedRange = 1024;
constexpr size_t kRememberedPositions = 12;

/// Built-in functions of numbers whose natives take time in proportion to their digits alone.
constexpr std::string_view kNumeric[] = {"FLOOR",
                                         "MOD",
                                         "TRUNCATE",
                                         "REM",
                                         "CEILING",
                                         "ROUND",
                                         "ASH",
                                         "EXPT",
                                         "BINARY-LOGAND",
                                         "BINARY-LOGIOR",
                                         "BINARY-LOGXOR",
                                         "LOGCOUNT",
                                         "INTEGER-LENGTH",
                                         "NONNEGATIVE-INTEGER-QUOTIENT"};

bool isHuge(Value x) {
  if (!x.isBox() || x.isString()) return false;
  if (!x.isRational()) return isHuge(num::realPart(x)) || isHuge(num::imaginaryPart(x));
  return num::bitLength(num::numerator(x)) + num::bitLength(num::denominator(x)) > kMostBits;
}

/// (nfix x), or more than any list's length.
int64_t asIndex(Value x) {
  if (x.isBignum()) return num::sign(x) > 0 ? Value::kMaxFixnum : 0;
  return x.isFixnum() ? std::max<int64_t>(x.asFixnum(), 0) : 0;
}

}  // namespace

Evaluator::Evaluator(Catalog& catalog)
    : catalog_(catalog),
      bank_(catalog.bank()),
      theory_(catalog, {.everything = true, .steps = UINT64_MAX}),
      lists_(bank_.heap()),
      unknown_(bank_.world().symbols().intern("unknown value", "LOCKSTEP")),
      likelyTrue_(bank_.world().symbols().intern("likely true", "LOCKSTEP")),
      likelyFalse_(bank_.world().symbols().intern("likely false", "LOCKSTEP")) {}

Evaluator::Code& Evaluator::codeOf(Expr e) {
  const auto [entry, isNew] = codes_.try_emplace(e);
  Code& code = entry->second;
  std::unordered_map<Expr, uint32_t> slots;
  for (Expr term : isNew ? subtermsOf(e) : Exprs{}) {
    const uint32_t slot = slots[term] = static_cast<uint32_t>(code.steps.size());
    Code::Step& step = code.steps.emplace_back(Code::Step{term});
    for (Expr arg : term->args) step.args.push_back(slots[arg]);
    code.initial.push_back(term->isConstant()       ? term->value.get()
                           : term->is(Op::Variable) ? unknown_
                                                    : Value::absent());
    if (term->is(Op::Variable)) code.variables.emplace_back(term, slot);
  }
  return code;
}

void Evaluator::findRange(Callee& callee) {
  Expr variable = callee.quantifier->variables[0];
  Exprs conjuncts;
  flattenConjunction(
      bank_, Simplifier(theory_, Simplifier::Depth::Normalize).simplify(callee.quantifier->matrix, {}, true),
      conjuncts);
  if (!contains(conjuncts, bank_.call("INTEGERP", {variable}))) return;
  for (Expr conjunct : conjuncts) {
    Expr atom = conjunct->negated() ? conjunct->negated() : conjunct;
    if (!atom->is(Op::Less) || !contains(atom->args, variable)) continue;
    const bool onLeft = atom->args[0] == variable;
    Expr bound = atom->args[onLeft ? 1 : 0];
    if (occursIn(variable, bound)) continue;
    (onLeft == (atom == conjunct) ? callee.high : callee.low) =
        bank_.call(Op::Add, {bank_.integer(onLeft ? 0 : 1), bound});
  }
}

Evaluator::Callee& Evaluator::calleeOf(const Function& function) {
  if (auto known = callees_.find(&function); known != callees_.end()) return known->second;
  Callee callee;
  callee.numeric = function.builtIn && function.native &&
                   std::ranges::count(kNumeric, bank_.world().symbols().name(function.name)) > 0;
  if (function.witness) {
    callee.quantifier = catalog_.quantifierOf(function);
    if (callee.quantifier && callee.quantifier->variables.size() == 1) findRange(callee);
  } else if (Expr body = catalog_.bodyOf(function)) {
    callee.body = &codeOf(body);
    for (Expr formal : bank_.formalsOf(function)) {
      const auto found = std::ranges::find(callee.body->variables, formal, &std::pair<Expr, uint32_t>::first);
      callee.slots.push_back(found == callee.body->variables.end() ? std::nullopt
                                                                   : std::optional(found->second));
    }
  }
  return callees_[&function] = std::move(callee);
}

Value Evaluator::start(Expr e, const Assignment& assignment) {
  catalog_.executor().checkInterrupt();
  slots_.assign(1, kNil);
  tasks_.clear();
  depth_ = 0;
  lastStep_ = steps_ + limits_.steps;
  try {
    return run(e, assignment);
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Interrupt) throw;
  } catch (const OutOfSteps&) {
    ++overruns_;
  }
  return unknown_;
}

Value Evaluator::valueOf(Expr e, const Assignment& assignment) {
  const Value value = start(e, assignment);
  return isUncertain(value) ? Value::absent() : value;
}

Truth Evaluator::truthOf(Expr e, const Assignment& assignment) {
  const Value value = start(e, assignment);
  if (!isUncertain(value)) return value.isNil() ? Truth::False : Truth::True;
  return value == unknown_ ? Truth::Unknown : value == likelyTrue_ ? Truth::LikelyTrue : Truth::LikelyFalse;
}

Value Evaluator::run(Expr e, const Assignment& assignment) {
  checkStack("testing a claim");
  Code& code = codeOf(e);
  const size_t base = slots_.size();
  const size_t floor = tasks_.size();
  slots_.insert(slots_.end(), code.initial.begin(), code.initial.end());
  for (const auto& [variable, slot] : code.variables) {
    const auto found = std::ranges::find(assignment, variable, &Assignment::value_type::first);
    if (found != assignment.end()) slots_[base + slot] = found->second;
  }
  steps_ += 4 + code.steps.size() / 8;
  if (slots_.back().isAbsent()) tasks_.push_back({&code, base, static_cast<uint32_t>(code.steps.size() - 1)});
  while (tasks_.size() > floor) {
    if (++steps_ > lastStep_) throw OutOfSteps{};
    const Task task = tasks_.back();
    const Value value =
        task.code->steps[task.step].term->is(Op::If) ? advanceIf(task) : advanceCall(tasks_.back());
    if (value.isAbsent()) continue;
    slots_[task.base + task.step] = value;
    tasks_.pop_back();
  }
  const Value result = slots_.back();
  slots_.resize(base);
  return result;
}

/// The value of the IF, or an absent one after starting a task that it needs.
Value Evaluator::advanceIf(const Task& task) {
  const Code::Step& step = task.code->steps[task.step];
  const auto need = [&](size_t i) {
    const Value value = slots_[task.base + step.args[i]];
    if (value.isAbsent()) tasks_.push_back({task.code, task.base, step.args[i]});
    return value;
  };
  const Value test = need(0);
  if (test.isAbsent()) return test;
  if (!isUncertain(test)) return need(test.isNil() ? 2 : 1);
  // In a conjunction or disjunction, the rest may settle the answer.
  const Exprs& arms = step.term->args;
  if (test == unknown_ && !arms[1]->isConstant() && !arms[2]->isConstant()) return unknown_;
  const size_t taken = test == likelyTrue_ || (test == unknown_ && arms[2]->isConstant()) ? 1 : 2;
  const Value value = need(taken);
  if (value.isAbsent() || (arms[3 - taken]->isConstant() && arms[3 - taken]->value.get() == value))
    return value;
  if (test == unknown_) return unknown_;
  return isUncertain(value) ? value : value.isNil() ? likelyFalse_ : likelyTrue_;
}

Value Evaluator::advanceCall(Task& task) {
  if (task.frame != 0) {
    const Value result = slots_.back();
    slots_.resize(task.frame);
    --depth_;
    return result;
  }
  Code::Step& step = task.code->steps[task.step];
  arguments_.clear();
  for (uint32_t arg : step.args) {
    arguments_.push_back(slots_[task.base + arg]);
    if (!arguments_.back().isAbsent()) continue;
    tasks_.push_back({task.code, task.base, arg});
    return Value::absent();
  }
  if (!step.callee) step.callee = &calleeOf(*step.term->function);
  Callee& callee = *step.callee;
  const bool uncertain = std::ranges::any_of(arguments_, [&](Value arg) { return isUncertain(arg); });
  if (uncertain && (!callee.body || !step.term->is(Op::Call))) return unknown_;
  if (callee.quantifier) return quantify(step.term, callee, std::vector(arguments_));
  if (const Value value = uncertain ? Value::absent() : builtIn(step.term, callee, arguments_);
      !value.isAbsent())
    return value;
  if (!callee.body) return unknown_;
  if (depth_ >= limits_.depth) {
    ++overruns_;
    return unknown_;
  }
  if (std::ranges::any_of(arguments_, [&](Value arg) { return lists_.isSparse(arg); }))
    shortenList(step.term, callee, arguments_);
  const size_t frame = task.frame = slots_.size();
  slots_.insert(slots_.end(), callee.body->initial.begin(), callee.body->initial.end());
  for (size_t i = 0; i < arguments_.size(); ++i) {
    if (callee.slots[i]) slots_[frame + *callee.slots[i]] = arguments_[i];
  }
  steps_ += callee.body->steps.size() / 8;
  ++depth_;
  if (slots_.back().isAbsent())
    tasks_.push_back({callee.body, frame, static_cast<uint32_t>(callee.body->steps.size() - 1)});
  return Value::absent();
}

// A recognizer that tests each element need not see the same one many times.
void Evaluator::shortenList(Expr call, Callee& callee, std::vector<Value>& args) {
  if (!callee.elementwise) {
    const std::vector<Loop> loops = loopsOf(theory_, *call->function);
    const Exprs formals = bank_.formalsOf(*call->function);
    callee.elementwise.emplace();
    if (!loops.empty() && loops[0].list)
      callee.elementwise = std::ranges::find(formals, loops[0].list) - formals.begin();
  }
  if (*callee.elementwise && lists_.isSparse(args[**callee.elementwise]))
    args[**callee.elementwise] = lists_.sample(args[**callee.elementwise]);
}

/// Absent if the definition is to be run instead.
Value Evaluator::builtIn(Expr call, const Callee& callee, const std::vector<Value>& args) {
  const auto known = [&](Value list) { return list.isAbsent() ? unknown_ : list; };
  switch (call->op) {
    case Op::Cons: return bank_.heap().cons(args[0], args[1]);
    case Op::Car: return lists_.car(args[0]);
    case Op::Cdr: return lists_.cdr(args[0]);
    case Op::Equal: return Value::boolean(args[0] == args[1] || lists_.equal(args[0], args[1]));
    case Op::Recognizer:
      return Value::boolean(((args[0].isCons() ? type::kCons : typeOfValue(args[0])) & call->accepts) != 0);
    case Op::TrueListp: return Value::boolean(lists_.isTrueList(args[0]));
    case Op::Len: return Value::fixnum(lists_.length(args[0]));
    case Op::Nth: return lists_.nth(asIndex(args[0]), args[1]);
    case Op::UpdateNth:
      if (lists_.isSparse(args[2])) {
        if (touched_.size() == kRememberedPositions) touched_.pop_back();
        touched_.insert(touched_.begin(), args[0]);
      }
      steps_ += std::min(asIndex(args[0]), SparseLists::kShortest) / 4;
      return known(lists_.updateNth(asIndex(args[0]), args[1], args[2]));
    case Op::MakeList:
      if (args[0].isBignum()) return unknown_;
      return args[2].isNil() ? known(lists_.repeat(asIndex(args[0]), args[1])) : Value::absent();
    case Op::ResizeList:
      return args[1].isBignum() ? unknown_ : known(lists_.resize(args[0], asIndex(args[1]), args[2]));
    default:
      return callee.numeric || call->function->kind == FunctionKind::Primitive ? native(call, args)
                                                                               : Value::absent();
  }
}

Value Evaluator::native(Expr call, const std::vector<Value>& args) {
  const Function& function = *call->function;
  if (!function.native || !function.native->pure || std::ranges::any_of(args, isHuge)) return unknown_;
  if ((call->is(Op::Expt) || call->is(Op::Ash)) && args[1].isInteger()) {
    const bool shrinks = call->is(Op::Ash) && num::sign(args[1]) < 0 && args[0].isInteger();
    if (!shrinks && (args[1].isBignum() || std::abs(args[1].asFixnum()) > kLargestExponent)) return unknown_;
  }
  if (call->is(Op::Call) &&
      std::ranges::any_of(args, [&](Value arg) { return arg.isCons() && !lists_.formFor(arg).isAbsent(); }))
    return unknown_;
  const Value value = function.native->body(bank_.heap(), args.data(), function.native->context);
  if (!value.isAbsent() || function.kind != FunctionKind::Primitive) return value;
  try {
    return catalog_.executor().callLogically(function, args, kLargestExponent);
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Interrupt) throw;
    return unknown_;
  }
}

std::vector<Value> Evaluator::candidates(const std::vector<Value>& args, bool few) {
  Heap& heap = bank_.heap();
  std::vector<Value> values;
  const auto add = [&](Value value) {
    if (!value.isCons() && std::ranges::none_of(values, [&](Value other) { return equal(value, other); }))
      values.push_back(value);
  };
  std::ranges::for_each(touched_, add);
  for (int64_t n = 0; n < (few ? 2 : 9); ++n) add(Value::fixnum(n));
  if (few) values.resize(std::min<size_t>(values.size(), 8));
  std::ranges::for_each(probes_, add);
  for (Value arg : args) {
    add(arg);
    size_t budget = few ? 3 : 12;
    for (; arg.isCons() && !lists_.isSparse(arg) && budget > 0; arg = cdr(arg), --budget) {
      add(car(arg));
      if (!lists_.isSparse(car(arg))) add(car(car(arg)));
    }
  }
  if (few) return values;
  add(kNil);
  add(Value::fixnum(-1));
  for (Value near : std::vector(values)) {
    for (const int64_t offset : {1, -1})
      add(near.isInteger() ? num::add(heap, near, Value::fixnum(offset)) : near);
  }
  // A wrong mask shows as an alias that differs in one bit.
  for (size_t i = 0; i < probes_.size() && i < 2; ++i) {
    for (int64_t bit = 0; bit < 64 && probes_[i].isInteger(); ++bit) {
      values.push_back(num::bitXor(heap, probes_[i], num::shift(heap, Value::fixnum(1), Value::fixnum(bit))));
    }
  }
  return values;
}

Value Evaluator::quantify(Expr call, const Callee& callee, const std::vector<Value>& args) {
  const Quantifier& quantifier = *callee.quantifier;
  if (!quantifier.universal) return unknown_;
  const bool universal = *quantifier.universal;
  Assignment assignment;
  for (Expr variable : quantifier.variables) assignment.emplace_back(variable, kNil);
  for (size_t i = 0; i < args.size(); ++i)
    assignment.emplace_back(bank_.variable(call->function->formals[i]), args[i]);

  const Value low = callee.low && callee.high ? run(callee.low, assignment) : unknown_;
  const Value high = low.isFixnum() ? run(callee.high, assignment) : unknown_;
  bool exhaustive = high.isFixnum() && high.asFixnum() - low.asFixnum() <= kLargestExhaustedRange;
  std::vector<Value> values =
      exhaustive ? std::vector<Value>{} : candidates(args, quantifier.variables.size() > 1);
  for (int64_t n = low.asFixnum(); exhaustive && n < high.asFixnum(); ++n) values.push_back(Value::fixnum(n));

  size_t combinations = 1;
  for (size_t i = 0; i < quantifier.variables.size(); ++i)
    combinations = std::min<size_t>(combinations * values.size(), 2000);
  bool likelyFound = false;
  for (size_t combination = 0; combination < combinations; ++combination) {
    for (size_t i = 0, rest = combination; i < quantifier.variables.size(); ++i, rest /= values.size()) {
      assignment[i].second = values[rest % values.size()];
    }
    const Value holds = run(quantifier.matrix, assignment);
    // The function's value is that of its body, which need not be T.
    if (holds.isTrue() && !isUncertain(holds)) return universal ? kNil : isBoolean(call) ? kT : likelyTrue_;
    if (holds == unknown_) return unknown_;
    exhaustive = exhaustive && holds.isNil();
    likelyFound = likelyFound || holds == likelyTrue_;
  }
  if (exhaustive) return !universal ? kNil : isBoolean(call) ? kT : likelyTrue_;
  return likelyFound == universal ? likelyFalse_ : likelyTrue_;
}

bool Evaluator::isBoolean(Expr call) {
  return within(theory_.typeOfCall(*call->function, std::vector(call->args.size(), type::kAll)),
                type::kBoolean);
}

}  // namespace lockstep::core::prove
