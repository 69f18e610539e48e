#include "prove/kernel/expr.h"

#include <algorithm>
#include <string>

#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

constexpr std::string_view kActivity = "proving a claim";
constexpr uint32_t kLargestSize = 1U << 28;

struct Operator {
  std::string_view name;
  Op op;
  TypeSet accepts = 0;
};

constexpr Operator kOperators[] = {
    {"CONSP", Op::Recognizer, type::kCons},
    {"INTEGERP", Op::Recognizer, type::kInteger},
    {"RATIONALP", Op::Recognizer, type::kRational},
    {"ACL2-NUMBERP", Op::Recognizer, type::kNumber},
    {"COMPLEX-RATIONALP", Op::Recognizer, type::kComplex},
    {"SYMBOLP", Op::Recognizer, type::kSymbol},
    {"STRINGP", Op::Recognizer, type::kString},
    {"CHARACTERP", Op::Recognizer, type::kCharacter},
    {"TRUE-LISTP", Op::TrueListp, type::kTrueList},
    {"CONS", Op::Cons},
    {"CAR", Op::Car},
    {"CDR", Op::Cdr},
    {"EQUAL", Op::Equal},
    {"BINARY-+", Op::Add},
    {"BINARY-*", Op::Multiply},
    {"UNARY--", Op::Negate},
    {"UNARY-/", Op::Reciprocal},
    {"<", Op::Less},
    {"FLOOR", Op::Floor},
    {"EXPT", Op::Expt},
    {"ASH", Op::Ash},
    {"BINARY-LOGAND", Op::LogAnd},
    {"BINARY-LOGIOR", Op::LogIor},
    {"BINARY-LOGXOR", Op::LogXor},
    {"LEN", Op::Len},
    {"NTH", Op::Nth},
    {"UPDATE-NTH", Op::UpdateNth},
    {"MAKE-LIST-AC", Op::MakeList},
    {"RESIZE-LIST", Op::ResizeList},
};

/// Empty unless `function` is one of ACL2's own.
std::string_view builtInName(World& world, const Function& function) {
  const std::string_view name = world.symbols().name(function.name);
  return function.builtIn && world.symbols().find(name) == function.name ? name : "";
}

}  // namespace

Expr lookUp(const Bindings& bindings, Expr key) {
  for (const auto& [from, to] : bindings) {
    if (from == key) return to;
  }
  return nullptr;
}

size_t Bank::Hash::operator()(Expr e) const {
  if (e->op <= Op::Constant) return structuralHash(e->value) + static_cast<size_t>(e->op);
  size_t hash = e->function ? e->function->name.bits() : 1;
  for (Expr arg : e->args) hash = hash * 1000003 + arg->id;
  return hash;
}

bool Bank::Same::operator()(Expr a, Expr b) const {
  return a->op == b->op && a->function == b->function && a->args == b->args && equal(a->value, b->value);
}

Bank::Bank(World& world) : world_(world), nil_(constant(kNil)), t_(constant(kT)) {}

Expr Bank::intern(Node node) {
  if (auto found = index_.find(&node); found != index_.end()) return *found;
  node.id = static_cast<uint32_t>(nodes_.size());
  for (Expr arg : node.args) {
    node.size = std::min(node.size + arg->size, kLargestSize);
    node.ground = node.ground && arg->ground;
  }
  if (node.function) seen_.insert(node.function->name);
  return *index_.insert(&nodes_.emplace_back(std::move(node))).first;
}

Expr Bank::variable(Value name) {
  return intern({.op = Op::Variable, .ground = false, .value = Root(heap(), name)});
}

Expr Bank::freshVariable(std::string_view stem, const Exprs& taken) {
  for (int suffix = 1;; ++suffix) {
    Expr candidate = variable(world_.symbol(std::string(stem) + std::to_string(suffix)));
    if (!contains(taken, candidate)) return candidate;
  }
}

Expr Bank::constant(Value value) { return intern({.op = Op::Constant, .value = Root(heap(), value)}); }

Bank::Meaning Bank::meaningOf(const Function& function) {
  auto [entry, isNew] = meanings_.try_emplace(&function);
  if (isNew) {
    const auto* found = std::ranges::find(kOperators, builtInName(world_, function), &Operator::name);
    if (found != std::end(kOperators)) entry->second = {found->op, found->accepts};
  }
  return entry->second;
}

Expr Bank::call(const Function& function, Exprs args) {
  const Meaning meaning = meaningOf(function);
  return intern(
      {.op = meaning.op, .accepts = meaning.accepts, .function = &function, .args = std::move(args)});
}

Expr Bank::call(Op op, Exprs args) {
  const Function*& function = operators_[static_cast<size_t>(op)];
  if (!function) function = &world_.builtIn(std::ranges::find(kOperators, op, &Operator::op)->name);
  return call(*function, std::move(args));
}

Expr Bank::ite(Expr test, Expr then, Expr otherwise) {
  if (test->isConstant()) return test->isNil() ? otherwise : then;
  return then == otherwise ? then : intern({.op = Op::If, .args = {test, then, otherwise}});
}

Expr Bank::withArgs(Expr e, Exprs args) {
  if (args == e->args) return e;
  return e->is(Op::If) ? ite(args[0], args[1], args[2]) : call(*e->function, std::move(args));
}

Expr Bank::conjunction(const Exprs& conjuncts) {
  Expr all = t_;
  for (size_t i = conjuncts.size(); i-- > 0;) all = all == t_ ? conjuncts[i] : ite(conjuncts[i], all, nil_);
  return all;
}

Expr Bank::implication(Expr hypothesis, Expr conclusion) { return ite(hypothesis, conclusion, t_); }

Expr Bank::inRange(Expr x, Expr low, Expr high) {
  return conjunction({call("INTEGERP", {x}), negation(call(Op::Less, {x, low})), call(Op::Less, {x, high})});
}

Expr Bank::hasType(Expr e, TypeSet types) {
  if (within(types, type::kBoolean)) return call("BOOLEANP", {e});
  if (within(types, type::kPositiveInteger)) return call("POSP", {e});
  if (within(types, type::kNatural)) return call("NATP", {e});
  if (within(types, type::kProperCons)) return call("PROPER-CONSP", {e});
  for (const Operator& recognizer : kOperators) {
    if (recognizer.accepts != 0 && within(types, recognizer.accepts)) return call(recognizer.name, {e});
  }
  return nullptr;
}

Expr Bank::importCall(const Function& function, Exprs args) {
  const std::string_view name = builtInName(world_, function);
  if (name == "NOT") return ite(args[0], nil_, t_);
  if (name == "IMPLIES") return ite(args[0], ite(args[1], t_, nil_), t_);
  if (name == "EQ" || name == "EQL" || name == "=") return call(Op::Equal, std::move(args));
  if (name == "MV-NTH") return call(Op::Nth, std::move(args));
  return call(function, std::move(args));
}

Expr Bank::import(const TermPtr& term, const Bindings& bindings) {
  std::unordered_map<const Term*, Expr> done;
  const std::function<Expr(const TermPtr&)> walk = [&](const TermPtr& part) -> Expr {
    if (part->is(TermKind::Constant)) return constant(part->value);
    if (part->is(TermKind::Variable)) {
      Expr free = variable(part->value);
      Expr bound = lookUp(bindings, free);
      return bound ? bound : free;
    }
    if (auto found = done.find(part.get()); found != done.end()) return found->second;
    checkStack(kActivity);
    if (part->is(TermKind::Let)) {
      Bindings inner;
      for (size_t i = 0; i < part->names.size(); ++i)
        inner.emplace_back(variable(part->names[i]), walk(part->args[i]));
      inner.insert(inner.end(), bindings.begin(), bindings.end());
      return done[part.get()] = import(part->body(), inner);
    }
    if (!part->is(TermKind::If) && !part->is(TermKind::Call)) {
      throw Error(ErrorKind::Runtime, "the prover was given a term that is not in logical form", part->where);
    }
    Exprs args;
    for (const TermPtr& arg : part->args) args.push_back(walk(arg));
    return done[part.get()] = part->is(TermKind::If) ? ite(args[0], args[1], args[2])
                                                     : importCall(*part->function, std::move(args));
  };
  return walk(term);
}

TermPtr Bank::toTerm(Expr e) {
  std::unordered_map<Expr, TermPtr> done;
  for (Expr part : subtermsOf(e)) {
    std::vector<TermPtr> args;
    for (Expr arg : part->args) args.push_back(done[arg]);
    done[part] = part->is(Op::Variable) ? makeVariable(heap(), part->value)
                 : part->isConstant()   ? makeConstant(heap(), part->value)
                 : part->negated()      ? makeCall(world_.builtIn("NOT"), {args[0]})
                 : part->is(Op::If)     ? makeIf(args[0], args[1], args[2])
                                        : makeCall(*part->function, std::move(args));
  }
  return done[e];
}

Expr Bank::replace(Expr e, const Bindings& bindings) {
  std::unordered_map<Expr, Expr> done(bindings.begin(), bindings.end());
  const std::function<Expr(Expr)> walk = [&](Expr part) -> Expr {
    if (auto found = done.find(part); found != done.end()) return found->second;
    if (part->args.empty()) return part;
    checkStack(kActivity);
    Exprs args;
    for (Expr arg : part->args) args.push_back(walk(arg));
    return done[part] = withArgs(part, std::move(args));
  };
  return walk(e);
}

Exprs Bank::formalsOf(const Function& function) {
  Exprs formals;
  for (Value name : function.formals) formals.push_back(variable(name));
  return formals;
}

Bindings Bank::bindFormals(const Function& function, const Exprs& actuals) {
  Bindings bindings;
  for (size_t i = 0; i < actuals.size(); ++i)
    bindings.emplace_back(variable(function.formals[i]), actuals[i]);
  return bindings;
}

Exprs subtermsOf(Expr e) {
  Exprs ordered;
  std::unordered_set<Expr> seen{e};
  std::vector<std::pair<Expr, size_t>> path{{e, 0}};
  while (!path.empty()) {
    const auto [part, next] = path.back();
    if (next == part->args.size()) {
      ordered.push_back(part);
      path.pop_back();
      continue;
    }
    ++path.back().second;
    if (seen.insert(part->args[next]).second) path.emplace_back(part->args[next], 0);
  }
  return ordered;
}

Exprs variablesOf(Expr e) {
  Exprs parts = subtermsOf(e);
  std::erase_if(parts, [](Expr part) { return !part->is(Op::Variable); });
  return parts;
}

bool occursIn(Expr part, Expr whole) { return part->id <= whole->id && contains(subtermsOf(whole), part); }

bool mentions(Expr e, const Function& function) {
  return std::ranges::any_of(subtermsOf(e), [&](Expr part) { return part->function == &function; });
}

void flattenConjunction(Bank& bank, Expr e, Exprs& conjuncts) {
  checkStack(kActivity);
  const auto both = [&](Expr first, Expr second) {
    flattenConjunction(bank, first, conjuncts);
    flattenConjunction(bank, second, conjuncts);
  };
  if (Expr denied = e->negated()) {
    if (denied->is(Op::If)) {
      const Exprs& arms = denied->args;
      if (arms[1]->isTrueConstant() || arms[1] == arms[0])
        return both(bank.negation(arms[0]), bank.negation(arms[2]));
      if (arms[2]->isTrueConstant()) return both(arms[0], bank.negation(arms[1]));
    }
  } else if (e->is(Op::If)) {
    if (e->args[2]->isNil()) return both(e->args[0], e->args[1]);
    if (e->args[1]->isNil()) return both(bank.negation(e->args[0]), e->args[2]);
  }
  if (!e->isTrueConstant() && !contains(conjuncts, e)) conjuncts.push_back(e);
}

bool precedes(Expr a, Expr b) {
  while (a != b) {
    if (a->isConstant() != b->isConstant()) return a->isConstant();
    if (a->size != b->size) return a->size < b->size;
    if (a->op != b->op) return a->op < b->op;
    if (a->function != b->function) return a->function->name.bits() < b->function->name.bits();
    if (a->args.empty()) return a->id < b->id;
    const auto [left, right] = std::ranges::mismatch(a->args, b->args);
    a = *left;
    b = *right;
  }
  return false;
}

bool match(Bank& bank, Expr pattern, Expr e, Bindings& bindings) {
  if (pattern->ground) return pattern == e;
  if (pattern->is(Op::Variable)) {
    if (Expr bound = lookUp(bindings, pattern)) return bound == e;
    bindings.emplace_back(pattern, e);
    return true;
  }
  checkStack(kActivity);
  if (pattern->is(Op::Cons) && e->isConstant() && e->value.get().isCons()) {
    return match(bank, pattern->args[0], bank.constant(car(e->value)), bindings) &&
           match(bank, pattern->args[1], bank.constant(cdr(e->value)), bindings);
  }
  if (pattern->op != e->op || pattern->function != e->function) return false;
  const size_t before = bindings.size();
  size_t matched = 0;
  while (matched < e->args.size() && match(bank, pattern->args[matched], e->args[matched], bindings))
    ++matched;
  if (matched == e->args.size()) return true;
  bindings.resize(before);
  const bool commutes = e->is(Op::Equal) || e->is(Op::Add) || e->is(Op::Multiply);
  return commutes && match(bank, pattern->args[0], e->args[1], bindings) &&
         match(bank, pattern->args[1], e->args[0], bindings);
}

Goal Goal::flattened(Bank& bank) const {
  Goal flat{{}, conclusion};
  for (Expr hypothesis : hypotheses) flattenConjunction(bank, hypothesis, flat.hypotheses);
  while (flat.conclusion->is(Op::If)) {
    const Exprs& arms = flat.conclusion->args;
    if (arms[1]->isTrueConstant() && arms[2]->isNil()) {
      flat.conclusion = arms[0];
    } else if (arms[2]->isTrueConstant() && (!arms[1]->isNil() || arms[0]->is(Op::If))) {
      flattenConjunction(bank, arms[0], flat.hypotheses);
      flat.conclusion = arms[1];
    } else if (arms[1]->isTrueConstant() || arms[1] == arms[0]) {
      flattenConjunction(bank, bank.negation(arms[0]), flat.hypotheses);
      flat.conclusion = arms[2];
    } else {
      break;
    }
  }
  return flat;
}

Goal Goal::replaced(Bank& bank, const Bindings& bindings) const {
  Goal result{{}, bank.replace(conclusion, bindings)};
  for (Expr hypothesis : hypotheses) result.hypotheses.push_back(bank.replace(hypothesis, bindings));
  return result;
}

Goal Goal::assuming(Expr hypothesis) const {
  Goal result = *this;
  result.hypotheses.push_back(hypothesis);
  return result;
}

}  // namespace lockstep::core::prove
