#include "prove/kernel/context.h"

#include <algorithm>

#include "prove/kernel/theory.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {

using namespace type;

namespace {

/// How many IFs one question about a type may look into.
constexpr int kMostBranches = 200;
constexpr size_t kMostUnknowns = 40;

bool isSingleton(TypeSet types) { return types == kZero || types == kNull || types == kTrue; }

TypeSet verdictType(bool mayHold, bool mayFail) { return (mayHold ? kTrue : 0) | (mayFail ? kNull : 0); }

}  // namespace

Context::Scope::Scope(Context& context)
    : context_(context),
      trail_(context.trail_.size()),
      atoms_(context.atoms_.size()),
      equalities_(context.equalities_.size()),
      epoch_(context.epoch_) {}

Context::Scope::~Scope() {
  for (auto& trail = context_.trail_; trail.size() > trail_; trail.pop_back()) {
    context_.assumed_[trail.back().first] = trail.back().second;
  }
  context_.atoms_.resize(atoms_);
  context_.equalities_.resize(equalities_);
  context_.epoch_ = epoch_;
}

Context::Context(Theory& theory) : theory_(theory), bank_(theory.bank()) {}

void Context::restrict(Expr e, TypeSet types) {
  TypeSet& known = assumed_.try_emplace(e, kAll).first->second;
  if (within(known, types)) return;
  trail_.emplace_back(e, known);
  known &= types;
  epoch_ = ++lastEpoch_;
  if ((e->is(Op::Car) || e->is(Op::Cdr)) && !(types & kNull)) restrict(e->args[0], kCons);
}

void Context::assume(Expr e, bool truth) {
  checkStack("proving a claim");
  if (Expr denied = e->negated()) return assume(denied, !truth);
  restrict(e, truth ? allBut(kNull) : kNull);
  if (e->is(Op::If)) {
    // An arm that has the wrong truth was not taken.
    const auto ruledOut = [&](Expr arm) { return arm->isConstant() && arm->isNil() == truth; };
    const bool notThen = ruledOut(e->args[1]) || (!truth && e->args[1] == e->args[0]);
    if (notThen || ruledOut(e->args[2])) {
      assume(e->args[0], !notThen);
      assume(e->args[notThen ? 2 : 1], truth);
    } else if (const std::optional<bool> test =
                   e->args[0]->is(Op::Recognizer) ? truthOf(e->args[0]) : std::nullopt) {
      assume(e->args[*test ? 1 : 2], truth);
    }
    return;
  }
  atoms_.push_back({e, truth});
  epoch_ = ++lastEpoch_;
  if (e->is(Op::Call) && e->function->builtIn && !e->function->termination &&
      !theory_.catalog().isRecursive(*e->function)) {
    if (Expr body = theory_.catalog().unfold(e)) assume(body, truth);
  }
  if (e->accepts != 0) restrict(e->args[0], truth ? e->accepts : allBut(e->accepts));
  if (e->is(Op::Equal)) assumeEqual(e->args[0], e->args[1], truth);
  if (e->is(Op::Less)) assumeOrdered(e->args[truth ? 0 : 1], e->args[truth ? 1 : 0], truth);
}

void Context::assumeEqual(Expr a, Expr b, bool truth) {
  const TypeSet left = typeOf(a);
  const TypeSet right = typeOf(b);
  if (!truth) {
    if (isSingleton(left)) restrict(b, allBut(left));
    if (isSingleton(right)) restrict(a, allBut(right));
    return;
  }
  restrict(a, right);
  restrict(b, left);
  if (precedes(a, b)) std::swap(a, b);
  if (!a->isArithmetic() && !a->is(Op::Cons) && a != b) equalities_.emplace_back(a, b);
}

void Context::assumeOrdered(Expr low, Expr high, bool strict) {
  const auto bound = [&](Expr known, Expr other, TypeSet side, TypeSet opposite) {
    const TypeSet types = asNumber(typeOf(known));
    if (!within(types, side | kZero)) return;
    restrict(other, strict || within(types, side) ? side | kComplex : allBut(opposite));
  };
  bound(low, high, kPositive, kNegative);
  bound(high, low, kNegative, kPositive);
}

Expr Context::representative(Expr e) const {
  while (Expr simpler = lookUp(equalities_, e)) e = simpler;
  return e;
}

std::optional<bool> Context::truthOf(Expr e) {
  const TypeSet types = typeOf(e);
  if (!(types & kNull)) return true;
  return types == kNull ? std::optional(false) : std::nullopt;
}

TypeSet Context::typeOf(Expr e) {
  if (e->isConstant()) return typeOfValue(e->value);
  if (auto known = types_.find(e); known != types_.end() && known->second.first == epoch_)
    return known->second.second;
  checkStack("proving a claim");
  TypeSet types = structuralType(e);
  if (auto assumed = assumed_.find(e); assumed != assumed_.end()) types &= assumed->second;
  types_[e] = {epoch_, types};
  return types;
}

TypeSet Context::typeOfBranches(Expr e) {
  if (branchDepth_ == 0) branchesLeft_ = kMostBranches;
  if (--branchesLeft_ < 0) return kAll;
  theory_.spend(1);
  ++branchDepth_;
  const TypeSet test = typeOf(e->args[0]);
  TypeSet types = 0;
  for (const bool truth : {true, false}) {
    if (!(test & (truth ? allBut(kNull) : kNull))) continue;
    const Scope scope(*this, e->args[0], truth);
    types |= typeOf(e->args[truth ? 1 : 2]);
  }
  --branchDepth_;
  return types;
}

TypeSet Context::structuralType(Expr e) {
  if (e->is(Op::Variable)) return kAll;
  if (e->is(Op::If)) return typeOfBranches(e);
  std::vector<TypeSet> args;
  for (Expr arg : e->args) args.push_back(typeOf(arg));
  if (e->accepts != 0) return verdictType(args[0] & e->accepts, !within(args[0], e->accepts));
  switch (e->op) {
    case Op::Cons:
      return (args[1] & kTrueList ? kProperCons : 0) | (within(args[1], kTrueList) ? 0 : kImproperCons);
    case Op::Car: return args[0] & kCons ? kAll : kNull;
    case Op::Cdr:
      if (args[0] == kImproperCons) return allBut(kTrueList);
      return args[0] & kImproperCons ? kAll : args[0] & kProperCons ? kTrueList : kNull;
    case Op::Equal: return verdictType(args[0] & args[1], args[0] != args[1] || !isSingleton(args[0]));
    case Op::Less: {
      const TypeSet gap = typeOfSum(args[1], typeOfProduct(kNegativeInteger, args[0]));
      return verdictType(gap & (kPositive | kComplex), !within(gap, kPositive));
    }
    case Op::Add:
      if (e->args[0] == bank_.integer(-1) && args[1] == kPositiveInteger) return kNatural;
      return typeOfSum(args[0], args[1]);
    case Op::Multiply: {
      const bool square = e->args[0] == e->args[1] && !(args[0] & kComplex);
      return typeOfProduct(args[0], args[1]) & (square ? allBut(kNegative) : kAll);
    }
    case Op::Negate: return typeOfProduct(kNegativeInteger, args[0]);
    case Op::Reciprocal: return typeOfReciprocal(args[0]);
    case Op::Floor: {
      const TypeSet quotient = typeOfProduct(args[0], typeOfReciprocal(args[1]));
      return quotient == kZero ? kZero : within(quotient, kPositive | kZero) ? kNatural : kInteger;
    }
    case Op::LogAnd: return args[0] & args[1] & kNegativeInteger ? kInteger : kNatural;
    default: return theory_.typeOfCall(*e->function, std::move(args));
  }
}

const std::vector<Inequality>& Context::inequalitiesOf(const Atom& atom) {
  auto& cache = inequalities_[atom.truth];
  if (auto found = cache.find(atom.term); found != cache.end()) return found->second;
  const Polynomial gap = differenceOf(bank_, atom.term->args[1], atom.term->args[0]);
  std::vector<Inequality> made;
  if (atom.truth) made.push_back({gap, atom.term->is(Op::Less)});
  if (!atom.truth || atom.term->is(Op::Equal)) made.push_back({scaled(bank_.heap(), Value::fixnum(-1), gap)});
  return cache[atom.term] = std::move(made);
}

void Context::addBounds(Expr monomial, std::vector<Inequality>& system) {
  const TypeSet types = asNumber(typeOf(monomial));
  if (within(types, kPositive | kZero))
    system.push_back({{.addends = {{monomial, Value::fixnum(1)}}}, !(types & kZero)});
  if (within(types, kNegative | kZero))
    system.push_back({{.addends = {{monomial, Value::fixnum(-1)}}}, !(types & kZero)});
  for (Expr factor : factorsOf(monomial)) {
    if (factor->is(Op::Floor) && within(typeOf(factor->args[0]), kRational) &&
        within(typeOf(factor->args[1]), kPositive)) {
      Expr multiple = bank_.call(Op::Multiply, {factor->args[1], factor});
      system.push_back({differenceOf(bank_, factor->args[0], multiple)});
      system.push_back(
          {differenceOf(bank_, bank_.call(Op::Add, {multiple, factor->args[1]}), factor->args[0]), true});
    }
  }
}

bool Context::showsPositive(const Polynomial& sum, bool strict) {
  std::vector<Inequality> system{{scaled(bank_.heap(), Value::fixnum(-1), sum), !strict}};
  std::vector<const Inequality*> unused;
  std::vector<Polynomial> nonzero;
  for (size_t i = 0; i < atoms_.size() && !sum.isConstant(); ++i) {
    const Atom atom = atoms_[i];
    const auto isNumber = [&](Expr side) { return within(typeOf(side), kNumber); };
    if (atom.term->is(Op::Equal) ? !std::ranges::all_of(atom.term->args, isNumber) : !atom.term->is(Op::Less))
      continue;
    if (atom.term->is(Op::Equal) && !atom.truth) {
      nonzero.push_back(inequalitiesOf(atom)[0].sum);
      continue;
    }
    for (const Inequality& inequality : inequalitiesOf(atom)) unused.push_back(&inequality);
  }
  // Only what is linked to the question by shared unknowns can matter.
  Exprs unknowns;
  for (size_t next = 0; next < system.size() && unknowns.size() < kMostUnknowns; ++next) {
    for (size_t i = 0; i < system[next].sum.addends.size(); ++i) {
      Expr monomial = system[next].sum.addends[i].monomial;
      if (contains(unknowns, monomial)) continue;
      unknowns.push_back(monomial);
      addBounds(monomial, system);
      std::erase_if(unused, [&](const Inequality* inequality) {
        const bool linked = inequality->sum.coefficientOf(monomial) != Value::fixnum(0);
        if (linked) system.push_back(*inequality);
        return linked;
      });
    }
  }
  uint64_t work = 0;
  const auto integral = [&](Expr monomial) { return within(asNumber(typeOf(monomial)), kInteger); };
  const bool shown = contradictory(bank_.heap(), std::move(system), nonzero, integral, work);
  theory_.spend(work);
  return shown;
}

}  // namespace lockstep::core::prove
