#include "prove/kernel/loops.h"

#include <algorithm>

#include "prove/kernel/simplifier.h"

namespace lockstep::core::prove {
namespace {

/// Whether `call` is used only as the result of `e`.
bool onlyInTail(Expr e, Expr call) {
  if (e == call || !occursIn(call, e)) return true;
  return e->is(Op::If) && !occursIn(call, e->args[0]) && onlyInTail(e->args[1], call) &&
         onlyInTail(e->args[2], call);
}

class LoopReader {
 public:
  LoopReader(Theory& theory, const Function& function, Expr body, Expr recursion, size_t position)
      : bank_(theory.bank()),
        simplifier_(theory, Simplifier::Depth::Normalize),
        function_(function),
        formals_(bank_.formalsOf(function)),
        counter_(formals_[position]),
        next_(recursion->args[position]),
        index_(bank_.freshVariable("K", formals_)),
        body_(body),
        passes_(bank_.replace(body, {{recursion, bank_.t()}})),
        stops_(bank_.replace(body, {{recursion, bank_.nil()}})) {}

  std::vector<Loop> read() {
    if (next_->is(Op::Cdr) && next_->args[0] == counter_) return overList();
    const Polynomial step = differenceOf(bank_, next_, counter_);
    if (!next_->isArithmetic() || !step.isConstant()) return {};
    if (step.constant == Value::fixnum(-1)) return downward();
    return step.constant == Value::fixnum(1) ? upward() : std::vector<Loop>{};
  }

 private:
  Expr at(Expr e, Expr counter, const Exprs& hypotheses) {
    return simplifier_.simplify(bank_.replace(e, {{counter_, counter}}), hypotheses, true);
  }
  Expr plus(int64_t n, Expr e) { return bank_.call(Op::Add, {bank_.integer(n), e}); }

  /// What the body comes to at `counter`, if it does not recur there.
  Expr endingAt(Expr counter, const Exprs& hypotheses) {
    Expr ending = at(body_, counter, hypotheses);
    return mentions(ending, function_) ? nullptr : ending;
  }

  /// The test of one round, if the body is that test and the recursion wherever the loop goes on.
  Expr roundAt(Expr counter, const Exprs& hypotheses) {
    return at(stops_, counter, hypotheses)->isNil() ? at(passes_, counter, hypotheses) : nullptr;
  }

  std::vector<Loop> overList() {
    Exprs taken = formals_;
    taken.push_back(index_);
    Expr head = bank_.freshVariable("HEAD", taken);
    Expr tail = bank_.freshVariable("TAIL", taken);
    Expr test = roundAt(bank_.call(Op::Cons, {head, tail}), {});
    if (!test || occursIn(tail, test)) return {};
    Expr isAtom = bank_.negation(bank_.call("CONSP", {counter_}));
    Expr atAtom = endingAt(counter_, {isAtom});
    if (!atAtom || atAtom->isNil()) return {};
    Expr ending = bank_.t();
    if (atAtom != ending) {
      if (endingAt(bank_.nil(), {}) != bank_.t() || endingAt(counter_, {isAtom, counter_}) != bank_.nil())
        return {};
      ending = bank_.call(Op::TrueListp, {counter_});
    }
    return {{bank_.t(), index_, bank_.integer(0), bank_.call(Op::Len, {counter_}),
             bank_.replace(test, {{head, bank_.call(Op::Nth, {index_, counter_})}}), ending, counter_}};
  }

  std::vector<Loop> downward() {
    Expr zero = bank_.integer(0);
    Expr applies = bank_.inRange(counter_, zero, plus(1, counter_));
    Expr ending = endingAt(zero, {});
    std::vector<Loop> loops;
    for (const int64_t offset : {1, 0}) {
      Expr low = bank_.integer(1 - offset);
      Expr test =
          ending ? roundAt(plus(offset, index_), {bank_.inRange(index_, low, plus(1, index_))}) : nullptr;
      if (test) loops.push_back({applies, index_, low, plus(1 - offset, counter_), test, ending});
    }
    return loops;
  }

  std::vector<Loop> upward() {
    Expr zero = bank_.integer(0);
    for (Expr part : subtermsOf(simplifier_.simplify(stops_, {bank_.call("INTEGERP", {counter_})}, true))) {
      if (!part->is(Op::Less) && !part->is(Op::Equal)) continue;
      for (Expr side : part->args) {
        if (occursIn(counter_, side)) continue;
        for (Expr bound : {side, plus(1, side)}) {
          Expr isInteger = bank_.call("INTEGERP", {side});
          Expr inBounds = bank_.inRange(side, zero, plus(1, side));
          Expr test = roundAt(index_, {isInteger, bank_.inRange(index_, zero, bound)});
          Expr ending = test ? endingAt(bound, {inBounds}) : nullptr;
          Expr applies = bank_.conjunction({inBounds, bank_.inRange(counter_, zero, plus(1, bound))});
          if (ending) return {{applies, index_, counter_, bound, test, ending}};
        }
      }
    }
    return {};
  }

  Bank& bank_;
  Simplifier simplifier_;
  const Function& function_;
  Exprs formals_;
  Expr counter_, next_, index_, body_;
  /// The body, if the recursive call were true, and if it were false.
  Expr passes_, stops_;
};

}  // namespace

std::vector<Loop> loopsOf(Theory& theory, const Function& function) {
  Expr body = theory.definitionOf(function);
  if (!body || function.clique.size() > 1 || body->size > 2000) return {};
  const std::vector<CallSite>& sites = theory.catalog().callSitesOf(function);
  if (sites.empty() || !onlyInTail(body, sites[0].call)) return {};
  Expr recursion = sites[0].call;
  if (std::ranges::any_of(sites, [&](const CallSite& site) { return site.call != recursion; })) return {};
  const Exprs formals = theory.bank().formalsOf(function);
  std::vector<size_t> changed;
  for (size_t i = 0; i < formals.size(); ++i) {
    if (recursion->args[i] != formals[i]) changed.push_back(i);
  }
  return changed.size() == 1 ? LoopReader(theory, function, body, recursion, changed[0]).read()
                             : std::vector<Loop>{};
}

}  // namespace lockstep::core::prove
