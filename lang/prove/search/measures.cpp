#include "prove/search/measures.h"

#include <algorithm>

#include "prove/kernel/simplifier.h"
#include "prove/search/unfolding.h"
#include "term/forms.h"
#include "term/logic.h"

namespace lockstep::core::prove {
namespace {

constexpr size_t kMostGuesses = 30;
constexpr size_t kMostPairedGuesses = 3;

bool usesOrdinals(World& world, const Function& function) {
  const Value key = world.keyword("WELL-FOUNDED-RELATION");
  Value relation = keywordValue(function.xargs, key);
  if (relation.isAbsent()) relation = world.tableValue(world.symbol("ACL2-DEFAULTS-TABLE"), key);
  return relation.isAbsent() || relation == world.symbol("O<");
}

Expr declaredMeasureOf(Catalog& catalog, const Function& function) {
  return function.measure ? catalog.bank().import(logicalForm(catalog.world(), function.measure)) : nullptr;
}

/// The components of a measure that is a list of numbers, or else the measure itself.
Exprs componentsOf(Expr measure) {
  if (measure->is(Op::Call) && measure->args.size() == 1 && measure->args[0]->is(Op::Cons))
    measure = measure->args[0];
  Exprs parts;
  for (; measure->is(Op::Cons); measure = measure->args[1]) parts.push_back(measure->args[0]);
  return parts.empty() ? Exprs{measure} : parts;
}

/// Single terms that the recursion of `function` may make smaller.
Exprs sizesOf(Theory& theory, const Function& function) {
  Bank& bank = theory.bank();
  const Exprs formals = bank.formalsOf(function);
  const std::vector<CallSite>& sites = theory.catalog().callsMadeBy(function);
  Exprs changing;
  for (size_t i : controllersOf(theory.catalog(), function)) changing.push_back(formals[i]);
  for (size_t i = 0; i < formals.size(); ++i) {
    const auto changes = [&](const CallSite& site) {
      return site.call->function != &function || site.call->args[i] != formals[i];
    };
    if (std::ranges::any_of(sites, changes) && !contains(changing, formals[i]))
      changing.push_back(formals[i]);
  }
  Exprs sizes;
  const auto add = [&](Expr size) {
    if (!contains(sizes, size)) sizes.push_back(size);
  };
  const auto isArgument = [&](const auto& test) {
    return std::ranges::any_of(
        sites, [&](const CallSite& site) { return std::ranges::any_of(site.call->args, test); });
  };
  for (Expr formal : changing) {
    const auto takes = [&](Op op) {
      return isArgument([&](Expr arg) { return arg->is(op) && occursIn(formal, arg); });
    };
    add(takes(Op::Car)   ? bank.call("ACL2-COUNT", {formal})
        : takes(Op::Cdr) ? bank.call(Op::Len, {formal})
                         : formal);
  }
  // The gap in a comparison.
  Simplifier simplifier(theory, Simplifier::Depth::Normalize);
  for (const CallSite& site : sites) {
    for (Expr test : subtermsOf(simplifier.simplify(bank.conjunction(site.tests), {}, true))) {
      if (!test->is(Op::Less) ||
          std::ranges::none_of(changing, [&](Expr formal) { return occursIn(formal, test); }))
        continue;
      for (const size_t high : {1, 0}) {
        if (test->args[1 - high] == bank.integer(0) || test->args[high] == bank.integer(0)) continue;
        add(bank.call(
            Op::Add, {bank.integer(1), bank.call(Op::Add, {test->args[high],
                                                           bank.call(Op::Negate, {test->args[1 - high]})})}));
      }
    }
  }
  Expr total = bank.integer(0);
  for (Expr formal : changing) {
    add(bank.call(Op::Len, {formal}));
    add(bank.call("ACL2-COUNT", {formal}));
    total = bank.call(Op::Add, {bank.call("ACL2-COUNT", {formal}), total});
  }
  if (changing.size() > 1)
    add(bank.call(Op::Add, {bank.call(Op::Len, {changing[0]}), bank.call(Op::Len, {changing[1]})}));
  if (changing.size() > 1) add(total);
  return sizes;
}

/// Numbers the functions so that a call that passes `sizes` on unchanged goes to a lower one, if possible.
std::vector<int64_t> ranksOf(Catalog& catalog, std::span<const Function* const> clique, const Exprs& sizes) {
  std::vector<int64_t> ranks(clique.size());
  for (size_t round = 0; round < clique.size(); ++round) {
    for (size_t caller = 0; caller < clique.size(); ++caller) {
      for (const CallSite& site : catalog.callsMadeBy(*clique[caller])) {
        const size_t callee = std::ranges::find(clique, site.call->function) - clique.begin();
        Expr after = catalog.bank().replace(sizes.at(callee),
                                            catalog.bank().bindFormals(*clique[callee], site.call->args));
        if (after == sizes[caller]) ranks[caller] = std::max(ranks[caller], ranks[callee] + 1);
      }
    }
  }
  return ranks;
}

std::vector<Measures> guessForClique(Catalog& catalog, std::span<const Function* const> clique) {
  Bank& bank = catalog.bank();
  size_t widest = 0;
  for (const Function* function : clique) widest = std::max(widest, function->formals.size());
  std::vector<Measures> guesses;
  for (size_t position = 0; position <= widest; ++position) {
    // The last round takes each function's own controller.
    Exprs sizes;
    for (const Function* function : clique) {
      const Exprs formals = bank.formalsOf(*function);
      const std::vector<size_t> controllers = controllersOf(catalog, *function);
      const size_t chosen = position < formals.size() ? position : controllers.empty() ? 0 : controllers[0];
      sizes.push_back(formals.empty() ? bank.integer(0) : bank.call("ACL2-COUNT", {formals[chosen]}));
    }
    const std::vector<int64_t> ranks = ranksOf(catalog, clique, sizes);
    Measures& guess = guesses.emplace_back();
    for (size_t i = 0; i < clique.size(); ++i) guess.push_back({{sizes[i], bank.integer(ranks[i])}});
  }
  std::rotate(guesses.begin(), guesses.end() - 1, guesses.end());
  return guesses;
}

}  // namespace

std::optional<Measures> declaredMeasures(Catalog& catalog, std::span<const Function* const> clique) {
  Measures measures;
  for (const Function* function : clique) {
    if (!function->measure || !usesOrdinals(catalog.world(), *function)) return std::nullopt;
    measures.push_back({{declaredMeasureOf(catalog, *function)}, true});
  }
  return measures;
}

std::vector<Measures> guessMeasures(Theory& theory, std::span<const Function* const> clique) {
  std::vector<Measures> guesses;
  if (std::ranges::all_of(clique, [](const Function* function) { return function->measure != nullptr; })) {
    Measures written;
    for (const Function* function : clique)
      written.push_back({componentsOf(declaredMeasureOf(theory.catalog(), *function))});
    const auto sameLength = [&](const Measure& measure) {
      return measure.parts.size() == written[0].parts.size();
    };
    if (std::ranges::all_of(written, sameLength)) guesses.push_back(written);
    if (auto ordinals = declaredMeasures(theory.catalog(), clique)) guesses.push_back(*ordinals);
  }
  if (clique.size() > 1) {
    std::ranges::move(guessForClique(theory.catalog(), clique), std::back_inserter(guesses));
    return guesses;
  }
  const Exprs sizes = sizesOf(theory, *clique[0]);
  for (size_t i = 0; i < sizes.size() && i < kMostGuesses; ++i) guesses.push_back({{{sizes[i]}}});
  for (size_t i = 0; i < sizes.size() && i < kMostPairedGuesses; ++i) {
    for (size_t j = 0; j < sizes.size() && j < kMostPairedGuesses; ++j) {
      if (i != j) guesses.push_back({{{sizes[i], sizes[j]}}});
    }
  }
  // With no argument that changes, the recursive calls can still be unreachable.
  if (guesses.empty()) guesses.push_back({{{theory.bank().integer(0)}}});
  return guesses;
}

}  // namespace lockstep::core::prove
