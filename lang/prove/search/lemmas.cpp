#include "prove/search/lemmas.h"

#include <algorithm>

#include "prove/kernel/simplifier.h"
#include "prove/kernel/smt_encoder.h"
#include "prove/search/triggers.h"
#include "value/numbers.h"

namespace lockstep::core::prove {
namespace {

constexpr unsigned kLawWeight = 1;
constexpr unsigned kQuantifierWeight = 3;
constexpr unsigned kTheoremWeight = 4;
constexpr unsigned kRecursionWeight = 14;
constexpr size_t kMostLemmas = 300;
constexpr size_t kMostWidths = 8;
constexpr size_t kMostProductFacts = 24;
constexpr uint32_t kLargestLemma = 2000000;

std::vector<const Function*> functionsIn(Bank& bank, const Exprs& terms) {
  std::vector<const Function*> functions;
  for (Expr term : terms) {
    for (Expr part : subtermsOf(withConstantsSpelledOut(bank, term))) {
      if (isMatchable(part) && std::ranges::count(functions, part->function) == 0)
        functions.push_back(part->function);
    }
  }
  return functions;
}

/// Each N for which 2^N or 2^N - 1 is among `terms`.
Exprs widthsIn(Bank& bank, const Exprs& terms) {
  Exprs widths;
  for (Expr term : terms) {
    const Value x = term->value;
    if (!term->isConstant() || !x.isInteger() || num::sign(x) <= 0) continue;
    const uint64_t length = num::bitLength(x);
    const uint64_t ones = num::bitCount(x);
    Expr width = bank.integer(static_cast<int64_t>(ones == length ? length : length - 1));
    if ((ones == 1 || ones == length) && widths.size() < kMostWidths && !contains(widths, width))
      widths.push_back(width);
  }
  return widths;
}

/// Laws say all that the definitions of the other built-in functions do, and say it better.
bool wantsDefinition(Expr call) { return call->is(Op::Call) || call->is(Op::Expt); }

}  // namespace

void LemmaChooser::offer(std::vector<Offer>& offers, const Fact& normal, std::vector<Exprs> triggers,
                         unsigned weight) {
  if (normal.formula()->isConstant() || normal.formula()->size > kLargestLemma) return;
  Offer made{.lemma = {normal, std::move(triggers), weight},
             .brings = functionsIn(bank_, {normal.formula()})};
  for (const Exprs& trigger : made.lemma.triggers) made.needs.push_back(functionsIn(bank_, trigger));
  offers.push_back(std::move(made));
}

const std::vector<LemmaChooser::Offer>& LemmaChooser::offersAbout(const Function& function) {
  const auto [entry, isNew] = aboutFunction_.try_emplace(&function);
  std::vector<Offer>& offers = entry->second;
  Expr self = bank_.call(function, bank_.formalsOf(function));
  if (!isNew || !wantsDefinition(self) || !theory_.enabled(function.name)) return offers;

  const QuantifierFacts quantified = kernel_.quantifierFacts(function);
  for (const Fact& fact : quantified.instances) {
    const Fact normal = kernel_.normalized(fact);
    offer(offers, normal, triggersForQuantifier(self, normal.formula()), kQuantifierWeight);
  }
  for (const Fact& fact : quantified.witnesses) offer(offers, kernel_.normalized(fact), {{self}}, kLawWeight);
  // What is said of each element of a list is of use only where lists are indexed.
  const auto indexesList = [&](Expr e) { return e->is(Op::Nth) && contains(self->args, e->args[1]); };
  if (!function.witness && !offers.empty() &&
      std::ranges::any_of(subtermsOf(offers.back().lemma.fact.formula()), indexesList)) {
    for (Offer& made : offers) made.needsIndexing = true;
  }
  if (const Proof definition = function.witness ? std::nullopt : kernel_.definition(function)) {
    const size_t before = offers.size();
    const bool recursive = theory_.catalog().isRecursive(function);
    offer(offers, recursive || function.builtIn ? kernel_.normalized(*definition) : *definition, {{self}},
          recursive ? kRecursionWeight : kLawWeight);
    if (offers.size() > before) offers.back().unrollsLoop = !quantified.instances.empty();
    if (offers.size() > before)
      offers.back().lastResort = self->is(Op::Expt) || function.kind == FunctionKind::Primitive;
  }
  return offers;
}

const std::vector<LemmaChooser::Offer>& LemmaChooser::offersOf(const Rule& rule, Expr width) {
  const auto [entry, isNew] = ofRule_.try_emplace({&rule, width});
  Proof fact = isNew ? kernel_.rule(rule) : std::nullopt;
  if (!fact) return entry->second;
  if (width) fact = kernel_.instance(*fact, {{bank_.variable(bank_.world().symbol("WIDTH")), width}});
  if (!rule.theorem) {
    // A law that gives back a call like its own can go on for ever. Normalizing turns commutativity into T.
    const bool reorders = rule.left->function == rule.right->function && rule.left->size <= rule.right->size;
    offer(entry->second, rule.permutes ? *fact : kernel_.normalized(*fact), {rule.trigger},
          reorders && !rule.permutes ? kRecursionWeight : kLawWeight);
    return entry->second;
  }
  const Fact normal = kernel_.normalized(*fact);
  Simplifier simplifier(theory_, Simplifier::Depth::Normalize);
  Expr left = simplifier.simplify(rule.left, Goal{{}, normal.formula()}.flattened(bank_).hypotheses, false);
  offer(entry->second, normal, triggersForRule(left, normal.formula()),
        rule.permutes ? kRecursionWeight : kTheoremWeight);
  return entry->second;
}

std::vector<Fact> LemmaChooser::factsAboutProducts(const Goal& goal) {
  // Each way of seeing a product as one factor times the rest.
  Bindings products;
  for (Expr term : subtermsOf(goal.formula(bank_))) {
    Exprs factors = term->is(Op::Multiply) ? factorsOf(term)
                    : term->is(Op::Floor)  ? Exprs{term->args[1], term}
                                           : Exprs{};
    if (std::ranges::any_of(factors, &Node::isConstant)) continue;
    for (size_t i = 0; i < factors.size(); ++i) {
      Exprs others = factors;
      others.erase(others.begin() + static_cast<ptrdiff_t>(i));
      const std::pair split(factors[i], monomialOf(bank_, others));
      if (std::ranges::count(products, split) == 0) products.push_back(split);
    }
  }
  std::vector<Fact> facts;
  const auto variable = [&](std::string_view name) { return bank_.variable(bank_.world().symbol(name)); };
  for (const auto& [shared, first] : products) {
    for (const Rule& law :
         first->is(Op::Floor) ? theory_.catalog().lawsAbout(*first->function) : std::deque<Rule>{}) {
      Bindings bindings;
      if (law.forRewriter || law.forSolver || first->args[1] != shared ||
          !match(bank_, law.trigger[0], first, bindings))
        continue;
      facts.push_back(kernel_.instance(*kernel_.rule(law), bindings));
    }
    for (const auto& [other, second] : products) {
      if (shared != other || first == second || facts.size() >= kMostProductFacts) continue;
      for (const Rule& law : theory_.catalog().lawsAbout(bank_.world().builtIn("BINARY-*"))) {
        facts.push_back(kernel_.instance(
            *kernel_.rule(law), {{variable("W"), shared}, {variable("X"), first}, {variable("Y"), second}}));
      }
    }
  }
  return facts;
}

std::vector<Lemma> LemmaChooser::lemmasFor(const Goal& goal, bool thorough) {
  const Exprs terms = subtermsOf(withConstantsSpelledOut(bank_, goal.formula(bank_)));
  const bool indexes = std::ranges::any_of(terms, [](Expr e) { return e->op >= Op::Nth; });
  std::vector<const Function*> functions = functionsIn(bank_, {goal.formula(bank_)});
  const auto isPresent = [&](const Function* function) {
    return std::ranges::count(functions, function) > 0;
  };
  std::vector<const Offer*> waiting;
  const auto consider = [&](const std::vector<Offer>& offers) {
    for (const Offer& offered : offers) {
      if (thorough || !(offered.lastResort || (indexes ? offered.unrollsLoop : offered.needsIndexing)))
        waiting.push_back(&offered);
    }
  };
  for (const Rule* rule : theory_.rules()) {
    // The quantifier's own facts say the same with better triggers.
    const Function* subject = rule->left->function;
    const std::string_view name = bank_.world().symbols().name(rule->theorem->name);
    if (subject && subject->witness && theory_.enabled(subject->name) &&
        (name.ends_with("-NECC") || name.ends_with("-SUFF")))
      continue;
    consider(offersOf(*rule, nullptr));
  }

  std::vector<Lemma> lemmas;
  std::unordered_set<const void*> visited;
  Expr widthVariable = bank_.variable(bank_.world().symbol("WIDTH"));
  for (size_t before = SIZE_MAX; before != lemmas.size() && lemmas.size() < kMostLemmas;) {
    before = lemmas.size();
    for (const Function* function : functions) {
      if (function->witness) visited.insert(function->witness);
    }
    for (const Function* function : functions) {
      if (visited.insert(function).second) consider(offersAbout(*function));
      const std::deque<Rule>& laws = theory_.catalog().lawsAbout(*function);
      for (size_t i = 0; i < laws.size(); ++i) {
        const Rule& law = laws[i];
        if (!law.forSolver || !visited.insert(&law).second) continue;
        const bool sized = occursIn(widthVariable, law.statement.formula(bank_));
        for (Expr width : sized ? widthsIn(bank_, terms) : Exprs{nullptr}) consider(offersOf(law, width));
      }
    }
    std::erase_if(waiting, [&](const Offer* offered) {
      if (std::ranges::none_of(offered->needs,
                               [&](const auto& needed) { return std::ranges::all_of(needed, isPresent); }))
        return false;
      lemmas.push_back(offered->lemma);
      std::ranges::remove_copy_if(offered->brings, std::back_inserter(functions), isPresent);
      return true;
    });
  }
  return lemmas;
}

}  // namespace lockstep::core::prove
