#include "prove/kernel/catalog.h"

#include <algorithm>

#include "prove/kernel/dependencies.h"
#include "prove/kernel/recursive_calls.h"
#include "term/forms.h"
#include "term/logic.h"
#include "term/recursion.h"
#include "value/lists.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

constexpr std::string_view kLaws =
#include "laws.inc"
    ;

/// A body that shares its subterms can have exponentially many paths.
constexpr size_t kMostCallSites = 2000;

class LawContext : public ReaderContext {
  std::string_view currentPackage() const override { return "ACL2"; }
  Value constantValue(Value) override { return Value::absent(); }
};

bool dependsOnHost(const Function& function) {
  const bool takesState = std::ranges::find(function.formals, sym::kState) != function.formals.end();
  return function.programMode || (function.builtIn && takesState) ||
         (function.native && !function.native->pure);
}

void collectHeads(Value form, std::vector<Value>& heads) {
  if (!form.isCons() || car(form) == sym::kQuote) return;
  heads.push_back(car(form));
  for (Value argument : Elements(cdr(form))) collectHeads(argument, heads);
}

Rule ruleFor(Bank& bank, const Goal& statement) {
  Expr conclusion = statement.conclusion;
  Rule rule{.statement = statement, .left = conclusion, .right = bank.t(), .onlyTruth = true};
  const bool isIff = conclusion->function == &bank.world().builtIn("IFF");
  if (Expr denied = conclusion->negated()) {
    rule = {.statement = statement, .left = denied, .right = bank.nil()};
  } else if ((isIff || conclusion->is(Op::Equal)) && conclusion->args[0]->isCall()) {
    rule = {.statement = statement,
            .left = conclusion->args[0],
            .right = conclusion->args[1],
            .onlyTruth = isIff};
  }
  Bindings forward;
  Bindings backward;
  rule.permutes = match(bank, rule.left, rule.right, forward) && match(bank, rule.right, rule.left, backward);
  rule.forRewriter = rule.left->isCall();
  return rule;
}

void collectRules(Bank& bank, const Goal& goal, std::vector<Rule>& rules) {
  checkStack("proving a claim");
  const Goal flat = goal.flattened(bank);
  Exprs conjuncts;
  flattenConjunction(bank, flat.conclusion, conjuncts);
  if (conjuncts.size() == 1 && conjuncts[0] == flat.conclusion) return rules.push_back(ruleFor(bank, flat));
  for (Expr conjunct : conjuncts) collectRules(bank, {flat.hypotheses, conjunct}, rules);
}

}  // namespace

Catalog::Catalog(World& world, Executor& executor) : bank_(world), executor_(executor) {}

Catalog::Definition& Catalog::definitionOf(const Function& function) {
  if (function.kind == FunctionKind::Primitive || function.kind == FunctionKind::Constrained ||
      dependsOnHost(function)) {
    return undefined_;
  }
  if (auto found = definitions_.find(&function); found != definitions_.end()) return found->second;
  Definition definition;
  if (function.body.get()) {
    definition.body = bank_.import(logicalForm(world(), function.body.get()));
    definition.recursive = function.recursive() || mentions(definition.body, function);
  }
  return definitions_[&function] = std::move(definition);
}

Expr Catalog::bodyOf(const Function& function) { return definitionOf(function).body; }

Expr Catalog::unfold(Expr call) {
  Expr body = call->isCall() ? bodyOf(*call->function) : nullptr;
  return body ? bank_.replace(body, bank_.bindFormals(*call->function, call->args)) : nullptr;
}

bool Catalog::isRecursive(const Function& function) { return definitionOf(function).recursive; }

const std::vector<CallSite>& Catalog::callSitesOf(const Function& function) {
  Definition& definition = definitionOf(function);
  if (definition.sites) return *definition.sites;
  if (!definition.body) return definition.sites.emplace();
  const auto recurs = [&](Expr e) { return e->function && isDefinedWith(function, *e->function); };
  std::unordered_set<Expr> leadsToCall;
  for (Expr part : subtermsOf(definition.body)) {
    if (recurs(part) ||
        std::ranges::any_of(part->args, [&](Expr arg) { return leadsToCall.contains(arg); })) {
      leadsToCall.insert(part);
    }
  }
  std::vector<CallSite> sites;
  Exprs tests;
  // What has been walked under the present tests, or under fewer.
  Exprs walked;
  const std::function<void(Expr)> walk = [&](Expr e) {
    if (!leadsToCall.contains(e) || contains(walked, e)) return;
    checkStack("proving a claim");
    for (size_t i = 0; i < e->args.size(); ++i) {
      const bool isArm = e->is(Op::If) && i > 0;
      const size_t before = walked.size();
      if (isArm) tests.push_back(i == 1 ? e->args[0] : bank_.negation(e->args[0]));
      walk(e->args[i]);
      if (isArm) tests.pop_back();
      if (isArm) walked.resize(before);
    }
    walked.push_back(e);
    if (recurs(e)) sites.push_back({tests, e});
    if (sites.size() > kMostCallSites)
      throw Error(ErrorKind::Limit, "the function has too many recursive calls");
  };
  walk(definition.body);
  return definition.sites.emplace(std::move(sites));
}

const std::vector<CallSite>& Catalog::callsMadeBy(const Function& function) {
  Definition& definition = definitionOf(function);
  if (!definition.callsMade)
    definition.callsMade = definition.body ? recursiveCallsOf(bank_, function) : std::vector<CallSite>{};
  return *definition.callsMade;
}

bool Catalog::isComputable(const Function& function) {
  if (!bodyOf(function)) return function.builtIn && function.native && !dependsOnHost(function);
  if (auto known = definitionOf(function).computable) return *known;
  std::vector<const Function*> pending{&function};
  std::unordered_set<const Function*> seen{&function};
  bool computable = true;
  while (computable && !pending.empty()) {
    const Function& next = *pending.back();
    pending.pop_back();
    if (next.builtIn && next.native && !dependsOnHost(next)) continue;
    Expr body = bodyOf(next);
    computable = body != nullptr;
    for (Expr part : body ? subtermsOf(body) : Exprs{}) {
      if (part->function && seen.insert(part->function).second) pending.push_back(part->function);
    }
  }
  definitionOf(function).computable = computable;
  return computable;
}

std::optional<Quantifier> Catalog::quantifierOf(const Function& function) {
  const Function& witness = function.witness ? *function.witness : function;
  if (!witness.choice) return std::nullopt;
  Expr chosen = bank_.call(witness, bank_.formalsOf(witness));
  Quantifier quantifier{.matrix = bank_.import(logicalForm(world(), witness.choice->matrix))};
  Bindings choices;
  for (Value name : witness.choice->variables) {
    Expr position = bank_.integer(static_cast<int64_t>(choices.size()));
    quantifier.variables.push_back(bank_.variable(name));
    choices.emplace_back(bank_.variable(name), witness.choice->variables.size() == 1
                                                   ? chosen
                                                   : bank_.call(Op::Nth, {position, chosen}));
  }
  Expr atWitness = quantifier.atWitness = bank_.replace(quantifier.matrix, choices);
  if (Expr body = function.witness ? bodyOf(function) : nullptr) {
    if (body == atWitness) quantifier.universal = false;
    if (body == bank_.negation(atWitness) || bank_.negation(body) == atWitness) quantifier.universal = true;
  }
  return quantifier;
}

const std::vector<Rule>& Catalog::rulesOf(const Theorem& theorem) {
  if (auto found = rules_.find(&theorem); found != rules_.end()) return found->second;
  const Value classes = theorem.ruleClasses;
  const auto hasClass = [&](std::string_view name) {
    const Value keyword = world().keyword(name);
    const std::vector<Value> listed = toVector(classes);
    return classes == keyword ||
           std::ranges::any_of(listed, [&](Value c) { return c == keyword || car(c) == keyword; });
  };
  std::vector<Rule> rules;
  if (classes.isTrue()) collectRules(bank_, {{}, bank_.import(theorem.formula)}, rules);
  for (Rule& rule : rules) {
    rule.theorem = &theorem;
    // A rule that only settles a test is safe to apply whatever its class.
    rule.forRewriter = rule.forRewriter && (hasClass("REWRITE") || rule.right->isConstant());
  }
  return rules_[&theorem] = std::move(rules);
}

// A law is (deflaw NAME FORMULA :on (TERM...) [:for :solver|:rewriter] ...), filed under the first TERM's
// function.
void Catalog::indexLaws() {
  PositionTable positions;
  LawContext context;
  Reader reader(bank_.heap(), positions, context,
                std::make_shared<const SourceText>(SourceText{"laws.lisp", std::string(kLaws)}));
  while (const std::optional<Form> form = reader.next()) {
    UnreadLaw law{Root(bank_.heap(), form->value)};
    for (Value term : Elements(keywordValue(nthCdr(3, form->value), world().keyword("ON")))) {
      collectHeads(term, law.functions);
    }
    laws_[law.functions.at(0)].unread.push_back(law);
  }
}

void Catalog::readLaw(Value form, std::deque<Rule>& rules) {
  const auto translate = [&](Value term) {
    return bank_.import(translateFormula(world(), executor_, {term}));
  };
  const Value user = keywordValue(nthCdr(3, form), world().keyword("FOR"));
  const Goal statement{{}, translate(nth(2, form))};
  Rule rule = ruleFor(bank_, statement.flattened(bank_));
  for (Value term : Elements(keywordValue(nthCdr(3, form), world().keyword("ON"))))
    rule.trigger.push_back(translate(term));
  rule.forRewriter = rule.forRewriter && (user.isAbsent() || user == world().keyword("REWRITER"));
  rule.forSolver = user.isAbsent() || user == world().keyword("SOLVER");
  rule.permutes = rule.permutes && !rule.forRewriter;
  rules.push_back(std::move(rule));
}

const std::deque<Rule>& Catalog::lawsAbout(const Function& function) {
  if (laws_.empty()) indexLaws();
  Laws& laws = laws_[function.name];
  for (size_t i = 0; i < laws.unread.size();) {
    if (std::ranges::all_of(laws.unread[i].functions, [&](Value name) { return bank_.hasSeen(name); })) {
      readLaw(laws.unread[i].form, laws.rules);
      laws.unread.erase(laws.unread.begin() + static_cast<ptrdiff_t>(i));
    } else {
      ++i;
    }
  }
  return laws.rules;
}

const Function& Catalog::skolemFor(const Function& origin) {
  auto [entry, isNew] = skolems_.try_emplace(&origin);
  if (isNew) {
    entry->second.name =
        world().symbols().intern(std::string(world().symbols().name(origin.name)) + "-FAILS-AT", "LOCKSTEP");
    entry->second.kind = FunctionKind::Constrained;
    entry->second.formals = origin.formals;
  }
  return entry->second;
}

}  // namespace lockstep::core::prove
