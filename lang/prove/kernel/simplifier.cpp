#include "prove/kernel/simplifier.h"

#include <algorithm>

#include "prove/search/unfolding.h"
#include "term/recursion.h"
#include "value/lists.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

constexpr int kMostPasses = 8;
constexpr int kDeepestNesting = 120;
constexpr size_t kDeepestBackchain = 4;
constexpr size_t kDeepestTrial = 3;
/// After this many steps one simplifier applies no more rules, so that a looping rule does not end the proof.
constexpr uint64_t kPatience = 400000;

/// Undoes a change to the simplifier's bookkeeping.
template <typename Undo>
struct AtExit {
  Undo undo;
  ~AtExit() { undo(); }
};
template <typename Undo>
AtExit(Undo) -> AtExit<Undo>;

bool isCons(Expr e) { return e->is(Op::Cons) || (e->isConstant() && e->value.get().isCons()); }

Expr partOf(Bank& bank, Expr cons, size_t i) {
  return cons->is(Op::Cons) ? cons->args[i] : bank.constant(i == 0 ? car(cons->value) : cdr(cons->value));
}

}  // namespace

Simplifier::Simplifier(Theory& theory, Depth depth)
    : theory_(theory),
      bank_(theory.bank()),
      depth_(depth),
      context_(theory),
      arithmetic_(bank_, context_),
      lastStep_(theory.spent() + kPatience) {}

Expr Simplifier::simplify(Expr e, const Exprs& hypotheses, bool onlyTruth) {
  const Context::Scope scope(context_);
  for (Expr hypothesis : hypotheses) context_.assume(hypothesis, true);
  return rewriteIn(e, {}, onlyTruth);
}

bool Simplifier::eliminateVariable(Goal& goal) {
  for (size_t i = 0; i < goal.hypotheses.size(); ++i) {
    Expr hypothesis = goal.hypotheses[i];
    Bindings solutions;
    if (hypothesis->negated()) solutions = {{hypothesis->negated(), bank_.nil()}};
    if (hypothesis->is(Op::Equal)) {
      solutions = {{hypothesis->args[0], hypothesis->args[1]}, {hypothesis->args[1], hypothesis->args[0]}};
    }
    for (const auto& [variable, value] : solutions) {
      if (!variable->is(Op::Variable) || occursIn(variable, value)) continue;
      goal.hypotheses.erase(goal.hypotheses.begin() + static_cast<ptrdiff_t>(i));
      goal = goal.replaced(bank_, {{variable, value}});
      return true;
    }
  }
  return false;
}

std::optional<Goal> Simplifier::simplify(Goal goal) {
  for (int pass = 0; pass < kMostPasses; ++pass) {
    const Goal before = goal;
    goal = goal.flattened(bank_);
    while (eliminateVariable(goal)) theory_.spend(goal.hypotheses.size());
    const Exprs parts = subtermsOf(goal.formula(bank_));
    present_ = {parts.begin(), parts.end()};
    theory_.spend(parts.size());

    // Each hypothesis in turn, assuming the others as they now stand.
    Exprs& hypotheses = goal.hypotheses;
    {
      const Context::Scope earlier(context_);
      for (size_t i = 0; i < hypotheses.size(); ++i) {
        {
          const Context::Scope later(context_);
          for (size_t j = i + 1; j < hypotheses.size(); ++j) context_.assume(hypotheses[j], true);
          theory_.spend((hypotheses.size() - i) / 2);
          Expr simpler = rewriteIn(hypotheses[i], {}, true);
          // That a variable is an integer is worth keeping, even if other hypotheses imply it.
          const bool kept =
              hypotheses[i]->accepts == type::kInteger && hypotheses[i]->args[0]->is(Op::Variable);
          if (!kept || simpler->isNil()) hypotheses[i] = simpler;
        }
        if (hypotheses[i]->isNil()) return std::nullopt;
        context_.assume(hypotheses[i], true);
      }
      goal.conclusion = rewriteIn(goal.conclusion, {}, true);
    }
    if (goal.conclusion->isTrueConstant()) return std::nullopt;
    goal = goal.flattened(bank_);
    if (goal == before) break;
  }
  return goal;
}

Expr Simplifier::rewriteIn(Expr e, Bindings bindings, bool onlyTruth) {
  Frame frame{std::move(bindings)};
  ++nesting_;
  const AtExit leave{[&] { --nesting_; }};
  return rewrite(e, frame, onlyTruth);
}

/// `e`, or what the context says that it is.
Expr Simplifier::settled(Expr e, bool onlyTruth) {
  e = context_.representative(e);
  if (e->isConstant()) return onlyTruth && !e->isNil() ? bank_.t() : e;
  if (e->is(Op::If) && e->size > 40) return e;
  const TypeSet types = context_.typeOf(e);
  if (types == type::kNull) return bank_.nil();
  if (types == type::kTrue || (onlyTruth && !(types & type::kNull))) return bank_.t();
  return types == type::kZero ? bank_.integer(0) : e;
}

Expr Simplifier::rewrite(Expr e, Frame& frame, bool onlyTruth) {
  if (e->isConstant()) return settled(e, onlyTruth);
  if (e->is(Op::Variable)) {
    Expr value = lookUp(frame.bindings, e);
    if (!value) return settled(e, onlyTruth);
    // A test that was simplified as a value may go further as a test.
    return onlyTruth && !value->args.empty() && nesting_ < kDeepestNesting ? rewriteIn(value, {}, true)
                                                                           : settled(value, onlyTruth);
  }
  if (const Frame::Result& known = frame.results[e];
      known.epoch == context_.epoch() && known.onlyTruth == onlyTruth) {
    return known.value;
  }
  checkStack("proving a claim");
  theory_.spend(1);
  Expr result = nullptr;
  if (e->is(Op::If)) {
    result = rewriteIf(e, frame, onlyTruth);
  } else {
    Exprs args;
    for (Expr arg : e->args) args.push_back(rewrite(arg, frame, false));
    result = rewriteCall(bank_.withArgs(e, std::move(args)), onlyTruth);
  }
  frame.results[e] = {context_.epoch(), onlyTruth, result};
  return result;
}

Expr Simplifier::rewriteIf(Expr e, Frame& frame, bool onlyTruth) {
  Expr test = rewrite(e->args[0], frame, true);
  const auto arm = [&](bool truth) {
    if (truth && onlyTruth && e->args[1] == e->args[0]) return bank_.t();
    return rewrite(e->args[truth ? 1 : 2], frame, onlyTruth);
  };
  if (test->isConstant()) return arm(!test->isNil());
  const auto armAssuming = [&](bool truth) {
    const Context::Scope scope(context_, test, truth);
    return arm(truth);
  };
  Expr then = armAssuming(true);
  Expr otherwise = armAssuming(false);
  if (Expr denied = test->negated()) {
    test = denied;
    std::swap(then, otherwise);
  }
  const bool repeatsTest =
      then == test || (then == bank_.t() && (onlyTruth || within(context_.typeOf(test), type::kBoolean)));
  return repeatsTest && otherwise->isNil() ? test : settled(bank_.ite(test, then, otherwise), onlyTruth);
}

Expr Simplifier::rewriteCall(Expr call, bool onlyTruth) {
  const Function& function = *call->function;
  if (std::ranges::all_of(call->args, &Node::isConstant)) {
    // Unfolding is cheaper than compiling, and builds no large array.
    const bool unfolds = call->is(Op::Call) && !function.native && theory_.definitionOf(function) &&
                         !theory_.catalog().isRecursive(function) && theory_.enabled(function.name);
    if (Expr value = unfolds ? nullptr : theory_.evaluate(call)) return settled(value, onlyTruth);
  }
  if (Expr simpler = primitive(call); simpler != call) return settled(simpler, onlyTruth);
  if (Expr known = settled(call, onlyTruth); known != call) return known;
  if (nesting_ >= kDeepestNesting || theory_.spent() > lastStep_) return call;
  if (Expr rewritten = applyRules(call, onlyTruth)) return rewritten;
  if (Expr simpler = arithmetic_.simplify(call); simpler != call) return settled(simpler, onlyTruth);
  Expr unfolded = unfold(call, onlyTruth);
  return unfolded ? unfolded : call;
}

Expr Simplifier::primitive(Expr call) {
  const Exprs& args = call->args;
  switch (call->op) {
    case Op::Car:
    case Op::Cdr: return isCons(args[0]) ? partOf(bank_, args[0], call->is(Op::Car) ? 0 : 1) : call;
    case Op::Cons: {
      const bool rebuilds = args[0]->is(Op::Car) && args[1]->is(Op::Cdr) && args[0]->args == args[1]->args;
      return rebuilds && within(context_.typeOf(args[0]->args[0]), type::kCons) ? args[0]->args[0] : call;
    }
    case Op::Equal: return equality(args[0], args[1]);
    default: return call;
  }
}

Expr Simplifier::equality(Expr a, Expr b) {
  if (a == b) return bank_.t();
  if (a->isConstant()) std::swap(a, b);
  if (a->isConstant()) return bank_.nil();
  if (b->isNil()) return bank_.ite(rewriteIn(a, {}, true), bank_.nil(), bank_.t());
  if (isCons(a) && isCons(b)) {
    const auto samePart = [&](size_t i) {
      return rewriteCall(bank_.call(Op::Equal, {partOf(bank_, a, i), partOf(bank_, b, i)}), false);
    };
    checkStack("proving a claim");
    return bank_.conjunction({samePart(0), samePart(1)});
  }
  if (b->is(Op::Cons)) std::swap(a, b);
  if (a->is(Op::Cons) && !b->isConstant() && within(context_.typeOf(b), type::kCons) &&
      nesting_ < kDeepestNesting) {
    // Worth taking apart if one half is settled.
    const auto samePart = [&](Op part, Expr e) {
      return rewriteCall(bank_.call(Op::Equal, {e, settled(bank_.call(part, {b}), false)}), false);
    };
    checkStack("proving a claim");
    const Exprs halves{samePart(Op::Car, a->args[0]), samePart(Op::Cdr, a->args[1])};
    if (std::ranges::any_of(halves, &Node::isConstant)) return bank_.conjunction(halves);
  }
  if (within(context_.typeOf(a), type::kBoolean) && within(context_.typeOf(b), type::kBoolean)) {
    return b == bank_.t() ? a : bank_.ite(a, b, bank_.ite(b, bank_.nil(), bank_.t()));
  }
  Expr mirrored = settled(bank_.call(Op::Equal, {b, a}), false);
  return mirrored->isConstant() ? mirrored : bank_.call(Op::Equal, {a, b});
}

Expr Simplifier::applyRules(Expr call, bool onlyTruth) {
  if (depth_ == Depth::Full) {
    for (const Rule* rule : theory_.rewriteRulesFor(*call->function)) {
      if (Expr result = applyRule(*rule, call, onlyTruth)) return result;
    }
  }
  const bool mayHaveLaws =
      call->function->builtIn && (call->is(Op::Call) || call->is(Op::Car) || call->is(Op::Cdr) ||
                                  call->is(Op::Reciprocal) || call->op >= Op::Floor);
  if (!mayHaveLaws) return nullptr;
  const std::deque<Rule>& laws = theory_.catalog().lawsAbout(*call->function);
  for (size_t i = 0; i < laws.size(); ++i) {
    // A lemma's trigger has to survive normalizing, so that takes only the laws that replace a definition.
    if (!laws[i].forRewriter || (depth_ == Depth::Normalize && laws[i].forSolver)) continue;
    if (Expr result = applyRule(laws[i], call, onlyTruth)) return result;
  }
  return nullptr;
}

Expr Simplifier::applyRule(const Rule& rule, Expr call, bool onlyTruth) {
  Bindings bindings;
  if (!match(bank_, rule.left, call, bindings)) return nullptr;
  if (rule.onlyTruth && !onlyTruth) {
    if (!rule.right->isConstant() || !within(context_.typeOf(call), type::kBoolean)) return nullptr;
  }
  if (rule.permutes && !precedes(bank_.replace(rule.right, bindings), call)) return nullptr;
  if (!relieve(rule.statement.hypotheses, 0, bindings)) return nullptr;
  if (rule.theorem) theory_.use(theory_.claimBehind(*rule.theorem));
  // A variable that only the right side has stands for itself, which is as good an instance as any.
  return rewriteIn(rule.right, std::move(bindings), onlyTruth || rule.onlyTruth);
}

bool Simplifier::relieve(const Exprs& hypotheses, size_t next, Bindings& bindings) {
  if (next == hypotheses.size()) return true;
  Expr hypothesis = hypotheses[next];
  if (const std::optional<bool> wanted = syntacticTest(bank_, hypothesis, bindings)) {
    return *wanted && relieve(hypotheses, next + 1, bindings);
  }
  if (!std::ranges::all_of(variablesOf(hypothesis), [&](Expr v) { return lookUp(bindings, v); })) {
    // Its free variables are bound by finding it among the assumptions.
    Expr atom = hypothesis->negated() ? hypothesis->negated() : hypothesis;
    const size_t before = bindings.size();
    for (size_t i = 0; i < context_.atoms().size(); ++i) {
      const Context::Atom assumed = context_.atoms()[i];
      if (assumed.truth == (atom == hypothesis) && match(bank_, atom, assumed.term, bindings) &&
          relieve(hypotheses, next + 1, bindings)) {
        return true;
      }
      bindings.resize(before);
    }
    return false;
  }
  Expr instance = bank_.replace(hypothesis, bindings);
  if (context_.truthOf(instance) != true) {
    if (relieving_.size() >= kDeepestBackchain || contains(relieving_, instance)) return false;
    relieving_.push_back(instance);
    const AtExit leave{[&] { relieving_.pop_back(); }};
    if (!rewriteIn(hypothesis, bindings, true)->isTrueConstant()) return false;
  }
  return relieve(hypotheses, next + 1, bindings);
}

Expr Simplifier::unfold(Expr call, bool onlyTruth) {
  const Function& function = *call->function;
  if (!isUnfolded(theory_, call)) return nullptr;
  Expr body = theory_.definitionOf(function);
  if (!body) return nullptr;
  if (theory_.catalog().isRecursive(function))
    return depth_ == Depth::Full ? unfoldRecursive(call, body, onlyTruth) : nullptr;
  theory_.use(function.termination);
  return rewriteIn(body, bank_.bindFormals(function, call->args), onlyTruth);
}

Expr Simplifier::unfoldRecursive(Expr call, Expr body, bool onlyTruth) {
  const Function& function = *call->function;
  const auto onTrial = [&](const Function* other) { return isDefinedWith(function, *other); };
  if (unfolding_.size() >= kDeepestTrial || std::ranges::any_of(unfolding_, onTrial)) return nullptr;
  Expr opened = nullptr;
  {
    unfolding_.push_back(&function);
    const AtExit leave{[&] { unfolding_.pop_back(); }};
    opened = rewriteIn(body, bank_.bindFormals(function, call->args), onlyTruth);
  }
  const Unfolding verdict = judgeUnfolding(theory_.catalog(), call, opened, present_);
  if (verdict == Unfolding::Reject) return nullptr;
  theory_.use(function.termination);
  return verdict == Unfolding::Continue ? rewriteIn(opened, {}, onlyTruth) : opened;
}

}  // namespace lockstep::core::prove
