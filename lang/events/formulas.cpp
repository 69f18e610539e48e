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

class CaseSplitter {
 public:
  /// With `openAll`, every function that is neither recursive nor native counts as an abbreviation.
  explicit CaseSplitter(World& world, bool openAll = false)
      : world_(world), equal_(world.builtIn("EQUAL")), openAll_(openAll) {}

  bool holds(const TermPtr& formula) {
    const TermPtr opened = open(expandLets(formula));
    return inEveryCase([&](TermPtr& undecided) { return truth(opened, undecided); });
  }

  bool agree(const TermPtr& a, const TermPtr& b) {
    const TermPtr first = open(expandLets(a));
    const TermPtr second = open(expandLets(b));
    return inEveryCase([&](TermPtr& undecided) { return same(first, second, undecided); });
  }

 private:
  /// Past this many steps the answer is no, which only costs the user one more theorem.
  static constexpr size_t kMostSteps = 1'000'000;

  bool isAbbreviation(const Function& function) const {
    if (openAll_)
      return function.kind == FunctionKind::Defined && !function.recursive() && function.native == nullptr;
    return function.builtIn && contains(kAbbreviations, world_.symbols().name(function.name));
  }

  TermPtr open(const TermPtr& term) {
    if (term->args.empty()) return term;
    if (const auto known = opened_.find(term); known != opened_.end()) return known->second;
    checkStack("reading a formula");
    std::vector<TermPtr> args;
    for (const TermPtr& arg : term->args) args.push_back(open(arg));
    const Function* function = term->function;
    if (function == nullptr || !isAbbreviation(*function) || ++steps_ > kMostSteps) {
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

  /// As `truth`, for whether two terms are the same once their tests are decided.
  std::optional<bool> same(const TermPtr& a, const TermPtr& b, TermPtr& undecided) {
    checkStack("comparing terms");
    if (sameAtom(a, b)) return true;
    if (++steps_ > kMostSteps) return false;
    if (b->is(TermKind::If) && !a->is(TermKind::If)) return same(b, a, undecided);
    if (a->is(TermKind::If)) {
      const std::optional<bool> test = truth(a->args[0], undecided);
      return test ? same(a->args[*test ? 1 : 2], b, undecided) : std::nullopt;
    }
    if (a->isConstant(kNil) || b->isConstant(kNil)) {
      const std::optional<bool> other = truth(a->isConstant(kNil) ? b : a, undecided);
      return other ? std::optional(!*other) : std::nullopt;
    }
    if (!a->is(TermKind::Call) || a->function != b->function) return false;
    for (size_t i = 0; i < a->args.size(); ++i) {
      if (const std::optional<bool> alike = same(a->args[i], b->args[i], undecided); alike != true)
        return alike;
    }
    return true;
  }

  bool inEveryCase(const std::function<std::optional<bool>(TermPtr&)>& question) {
    TermPtr atom;
    if (const std::optional<bool> answer = question(atom)) return *answer;
    if (!atom) return false;
    return std::ranges::all_of(std::array{false, true}, [&](bool value) {
      assumed_.emplace_back(atom, value);
      const bool result = inEveryCase(question);
      assumed_.pop_back();
      return result;
    });
  }

  World& world_;
  const Function& equal_;
  bool openAll_;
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

bool isTautology(World& world, const TermPtr& formula) { return CaseSplitter(world).holds(formula); }

bool haveSameValue(World& world, const TermPtr& a, const TermPtr& b) {
  return CaseSplitter(world, true).agree(a, b);
}

bool isInstanceOf(World& world, const TermPtr& wanted, const TermPtr& theorem) {
  return sameTerm(wanted, theorem) || Matcher(world).match(expandLets(theorem), expandLets(wanted), true);
}

}  // namespace lockstep::core
