#include "events/formulas.h"

#include <array>

#include "term/forms.h"
#include "term/logic.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

constexpr std::array<std::string_view, 16> kAbbreviations{
    "IMPLIES", "IFF",   "NOT",   "EQ",    "EQL",    "=",     "/=",         "ATOM",
    "NULL",    "LISTP", "ZEROP", "PLUSP", "MINUSP", "FORCE", "CASE-SPLIT", "DOUBLE-REWRITE"};

class TautologyChecker {
 public:
  explicit TautologyChecker(World& world) : world_(world), equal_(world.builtIn("EQUAL")) {}

  bool holds(const TermPtr& formula) { return alwaysTrue(open(expandLets(formula))); }

 private:
  /// Past this many steps the answer is no, which only costs the user one more theorem.
  static constexpr size_t kMostSteps = 1'000'000;

  TermPtr open(const TermPtr& term) {
    if (term->args.empty()) return term;
    if (const auto known = opened_.find(term); known != opened_.end()) return known->second;
    checkStack("reading a formula");
    std::vector<TermPtr> args;
    for (const TermPtr& arg : term->args) args.push_back(open(arg));
    const Function* function = term->function;
    if (function == nullptr || !function->builtIn ||
        !contains(kAbbreviations, world_.symbols().name(function->name))) {
      return opened_[term] = withArgs(*term, std::move(args));
    }
    Substitution actuals;
    for (size_t i = 0; i < args.size(); ++i) actuals.emplace_back(function->formals[i], args[i]);
    const TermPtr body = open(expandLets(logicalForm(world_, function->body.get())));
    return opened_[term] = substitute(world_.heap(), body, actuals);
  }

  bool sameAtom(const TermPtr& a, const TermPtr& b) const {
    return sameTerm(a, b) || (a->calls(equal_) && b->calls(equal_) && sameTerm(a->args[0], b->args[1]) &&
                              sameTerm(a->args[1], b->args[0]));
  }

  /// The truth of `term` under the assumptions, or else nothing, with `undecided` set to an atom that it
  /// needs.
  std::optional<bool> truth(const TermPtr& term, TermPtr& undecided) {
    checkStack("reading a formula");
    if (term->is(TermKind::Constant)) return term->value.get().isTrue();
    if (++steps_ > kMostSteps) return std::nullopt;
    if (term->is(TermKind::If)) {
      const std::optional<bool> test = truth(term->args[0], undecided);
      return test ? truth(term->args[*test ? 1 : 2], undecided) : std::nullopt;
    }
    if (term->calls(equal_)) {
      if (sameTerm(term->args[0], term->args[1])) return true;
      for (size_t side = 0; side < 2; ++side) {
        if (!term->args[side]->isConstant(kNil)) continue;
        const std::optional<bool> other = truth(term->args[1 - side], undecided);
        return other ? std::optional(!*other) : std::nullopt;
      }
    }
    for (const auto& [atom, value] : assumed_) {
      if (sameAtom(atom, term)) return value;
    }
    undecided = term;
    return std::nullopt;
  }

  bool alwaysTrue(const TermPtr& formula) {
    TermPtr atom;
    if (const std::optional<bool> value = truth(formula, atom)) return *value;
    if (!atom) return false;
    return std::ranges::all_of(std::array{false, true}, [&](bool value) {
      assumed_.emplace_back(atom, value);
      const bool result = alwaysTrue(formula);
      assumed_.pop_back();
      return result;
    });
  }

  World& world_;
  const Function& equal_;
  std::unordered_map<TermPtr, TermPtr> opened_;
  std::vector<std::pair<TermPtr, bool>> assumed_;
  size_t steps_ = 0;
};

class Matcher {
 public:
  explicit Matcher(World& world)
      : equal_(world.builtIn("EQUAL")), implies_(world.builtIn("IMPLIES")), not_(world.builtIn("NOT")) {}

  bool match(const TermPtr& pattern, const TermPtr& term, bool onlyTruth) {
    checkStack("matching a theorem");
    if (pattern->is(TermKind::Variable)) {
      const auto bound = std::ranges::find(bindings_, pattern->value.get(), &Substitution::value_type::first);
      if (bound != bindings_.end()) return sameTerm(bound->second, term);
      bindings_.emplace_back(pattern->value, term);
      return true;
    }
    if (pattern->kind != term->kind || pattern->function != term->function || ++steps_ > kMostSteps)
      return false;
    if (pattern->is(TermKind::Constant))
      return (onlyTruth && isTrue(pattern) && isTrue(term)) || sameTerm(pattern, term);
    const std::vector<TermPtr>& p = pattern->args;
    const std::vector<TermPtr>& t = term->args;
    if (pattern->is(TermKind::If)) {
      const auto givesTrue = [](const std::vector<TermPtr>& parts) {
        return isTrue(parts[1]) || sameTerm(parts[0], parts[1]);
      };
      return match(p[0], t[0], true) &&
             ((onlyTruth && givesTrue(p) && givesTrue(t)) || match(p[1], t[1], onlyTruth)) &&
             match(p[2], t[2], onlyTruth);
    }
    const size_t before = bindings_.size();
    const bool connective = pattern->calls(implies_) || pattern->calls(not_);
    if (std::ranges::equal(p, t, [&](const TermPtr& a, const TermPtr& b) { return match(a, b, connective); }))
      return true;
    bindings_.resize(before);
    return pattern->calls(equal_) && match(p[0], t[1], false) && match(p[1], t[0], false);
  }

 private:
  static constexpr size_t kMostSteps = 10'000'000;
  static bool isTrue(const TermPtr& term) {
    return term->is(TermKind::Constant) && term->value.get().isTrue();
  }

  const Function& equal_;
  const Function& implies_;
  const Function& not_;
  Substitution bindings_;
  size_t steps_ = 0;
};

}  // namespace

bool isTautology(World& world, const TermPtr& formula) { return TautologyChecker(world).holds(formula); }

bool isInstanceOf(World& world, const TermPtr& wanted, const TermPtr& theorem) {
  return sameTerm(wanted, theorem) || Matcher(world).match(expandLets(theorem), expandLets(wanted), true);
}

}  // namespace lockstep::core
