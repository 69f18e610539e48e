// Reads bounds off a hypothesis, opening the functions that it calls. Each rule only removes values at which
// the hypothesis is false, so what is not understood is safely ignored.
#include "prove/symbolic/domain.h"

#include <algorithm>

#include "prove/symbolic/objects.h"
#include "term/logic.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::symbolic {
namespace {

constexpr Value kOne = Value::fixnum(1);
constexpr Value kAbsent = Value::absent();
/// How many terms may be looked at for one conjunct.
constexpr int kFuel = 4000;
/// A bound may rest on one that a later conjunct gives, as in (and (< i j) (< j 8)).
constexpr int kMaxPasses = 4;
constexpr int kExecutionsPerPass = 32;

/// Empty where the hypothesis cannot hold.
using Knowledge = std::optional<std::vector<Domain>>;

bool has(const std::vector<Value>& values, Value x) {
  return std::ranges::any_of(values, [&](Value other) { return equal(x, other); });
}

Value tighter(Value a, Value b, Value (*pick)(Value, Value)) {
  return a.isAbsent() ? b : b.isAbsent() ? a : pick(a, b);
}
Value looser(Value a, Value b, Value (*pick)(Value, Value)) {
  return a.isAbsent() || b.isAbsent() ? kAbsent : pick(a, b);
}
Range hull(const Range& a, const Range& b) {
  return {looser(a.low, b.low, least), looser(a.high, b.high, greatest)};
}

void intersect(Domain& domain, const Domain& with) {
  if (domain.integers && with.integers) {
    const Range both{tighter(domain.integers->low, with.integers->low, greatest),
                     tighter(domain.integers->high, with.integers->high, least)};
    domain.integers = both;
    if (both.isFinite() && num::compare(both.low, both.high) > 0) domain.integers.reset();
  } else {
    domain.integers.reset();
  }
  if (!domain.others) {
    domain.others = with.others;
  } else if (with.others) {
    std::erase_if(*domain.others, [&](Value x) { return !has(*with.others, x); });
  }
}

void unite(Domain& domain, const Domain& with) {
  if (with.integers)
    domain.integers = domain.integers ? hull(*domain.integers, *with.integers) : with.integers;
  if (!with.others) domain.others.reset();
  if (!domain.others) return;
  for (Value x : *with.others) {
    if (!has(*domain.others, x)) domain.others->push_back(x);
  }
}

Knowledge either(Knowledge a, const Knowledge& b) {
  if (!a || !b) return a ? a : b;
  for (size_t i = 0; i < a->size(); ++i) unite((*a)[i], (*b)[i]);
  return a;
}

Domain onlyIntegers(const Range& range) { return {range, std::vector<Value>()}; }

/// Absent unless the domain has just one value.
Value soleValue(const Domain& domain) {
  if (!domain.isFinite()) return kAbsent;
  if (!domain.integers) return domain.others->size() == 1 ? domain.others->front() : kAbsent;
  return domain.others->empty() && equal(domain.integers->low, domain.integers->high) ? domain.integers->low
                                                                                      : kAbsent;
}

Domain characters() {
  Domain domain{std::nullopt, std::vector<Value>()};
  for (unsigned code = 0; code < 256; ++code) domain.others->push_back(Value::character(code));
  return domain;
}

class Inference {
 public:
  Inference(World& world, std::span<const Value> variables, const DomainEvaluator& evaluate)
      : world_(world), heap_(world.heap()), variables_(variables), evaluate_(evaluate) {}

  /// Splits `term` into conjuncts, so that a long one cannot use up the fuel of the rest.
  Knowledge assumeAll(const TermPtr& term, Knowledge known) {
    checkStack("reading a hypothesis");
    if (term->is(TermKind::If) && term->args[2]->isConstant(kNil)) {
      return assumeAll(term->args[1], assumeAll(term->args[0], std::move(known)));
    }
    if (term->is(TermKind::Call) && !term->function->builtIn && !term->function->recursive()) {
      if (const TermPtr body = opened(term)) return assumeAll(body, std::move(known));
    }
    fuel_ = kFuel;
    return assume(term, true, std::move(known));
  }

  /// Worth its cost only when the plain bounds have not been enough.
  void allowExecution() { executionsLeft_ = kExecutionsPerPass; }

 private:
  bool isCall(const TermPtr& term, std::string_view name) const {
    return term->is(TermKind::Call) && term->function->name == world_.symbol(name);
  }

  bool exhausted() {
    checkStack("reading a hypothesis");
    return --fuel_ < 0;
  }

  size_t indexOf(Value variable) const {
    return std::ranges::find(variables_, variable) - variables_.begin();
  }

  /// Absent unless `term` has no variables.
  Value valueOf(const TermPtr& term) {
    if (term->is(TermKind::Constant)) return term->value;
    const auto [entry, isNew] = values_.try_emplace(term, kAbsent);
    if (isNew && freeVariables(term).empty()) entry->second = soleValue(evaluate_(term, {}, {}));
    return entry->second;
  }

  /// The body of a call's function, for its arguments; null if that would tell nothing.
  TermPtr opened(const TermPtr& term) {
    if (!term->is(TermKind::Call)) return nullptr;
    const Function& function = *term->function;
    if (function.kind == FunctionKind::Primitive || function.programMode || !function.body.get())
      return nullptr;
    Substitution arguments;
    bool walksAConstant = false;
    for (size_t i = 0; i < term->args.size(); ++i) {
      const Value value = valueOf(term->args[i]);
      walksAConstant = walksAConstant || value.isCons() || value.isNil();
      arguments.emplace_back(function.formals[i],
                             value.isAbsent() ? term->args[i] : makeConstant(heap_, value));
    }
    if (function.recursive() && !walksAConstant) return nullptr;
    return substitute(heap_, expandLets(logicalForm(world_, function.body.get())), arguments);
  }

  Knowledge assume(const TermPtr& term, bool truth, Knowledge known) {
    if (!known || exhausted()) return known;
    if (const Value value = valueOf(term); !value.isAbsent())
      return value.isTrue() == truth ? known : std::nullopt;
    const auto& args = term->args;
    if (term->is(TermKind::Variable))
      return truth ? known : confine(term, Domain::only(kNil), std::move(known));
    if (term->is(TermKind::If)) {
      return inBranches(*term, known, [&](const TermPtr& branch, Knowledge there) {
        if (branch == args[0] && branch != args[2]) return truth ? there : std::nullopt;  // as in OR
        return assume(branch, truth, std::move(there));
      });
    }
    if (isCall(term, "NOT")) return assume(args[0], !truth, std::move(known));
    if (isCall(term, "<")) return assumeLess(args[0], args[1], truth, std::move(known));
    if (isCall(term, "INTEGERP"))
      return confine(args[0], truth ? onlyIntegers({}) : Domain{std::nullopt, std::nullopt},
                     std::move(known));
    if (truth && isCall(term, "CHARACTERP")) return confine(args[0], characters(), std::move(known));
    if (truth && isCall(term, "EQUAL")) {
      for (size_t side = 0; side < 2 && known; ++side) {
        const Domain other = domainOf(args[1 - side], known);
        known = confine(args[side], other, std::move(known));
      }
      return known;
    }
    const TermPtr body = opened(term);
    return body ? assume(body, truth, std::move(known)) : known;
  }

  template <class Each>
  Knowledge inBranches(const Term& term, const Knowledge& known, Each each) {
    Knowledge all;
    for (bool truth : {true, false}) {
      const TermPtr& branch = term.args[truth ? 1 : 2];
      if (branch->is(TermKind::Constant) && !each(branch, known)) continue;
      Knowledge there = assume(term.args[0], truth, known);
      if (there) all = either(std::move(all), each(branch, std::move(there)));
    }
    return all;
  }

  /// Bounds for the number that `term` is, rounded outwards; none if it may be anything but a rational.
  Range outerRange(const TermPtr& term, const Knowledge& known) {
    if (const Value value = valueOf(term); !value.isAbsent() && value.isRational()) {
      return {num::floor(heap_, value, kOne), num::ceiling(heap_, value, kOne)};
    }
    return integerRange(term, known).value_or(Range{});
  }

  Knowledge assumeLess(const TermPtr& a, const TermPtr& b, bool truth, Knowledge known) {
    const TermPtr& lesser = truth ? a : b;
    const TermPtr& greater = truth ? b : a;
    const Value gap = Value::fixnum(truth ? 1 : 0);
    const Range below{kAbsent, offset(outerRange(greater, known).high, gap, num::subtract)};
    const Range above{offset(outerRange(lesser, known).low, gap, num::add), kAbsent};
    return confine(greater, {above, std::nullopt}, confine(lesser, {below, std::nullopt}, std::move(known)));
  }

  /// Takes it that the value of `term` is in `domain`.
  Knowledge confine(const TermPtr& term, const Domain& domain, Knowledge known) {
    if (!known || exhausted()) return known;
    const auto isEmpty = [](const Domain& left) {
      return !left.integers && left.others && left.others->empty();
    };
    if (const Value value = valueOf(term); !value.isAbsent() || term->is(TermKind::Variable)) {
      Domain constant = value.isAbsent() ? Domain{} : Domain::only(value);
      Domain& narrowed = value.isAbsent() ? (*known)[indexOf(term->value)] : constant;
      intersect(narrowed, domain);
      return isEmpty(narrowed) ? std::nullopt : known;
    }
    if (term->is(TermKind::If)) {
      return inBranches(*term, known, [&](const TermPtr& branch, Knowledge there) {
        return confine(branch, domain, std::move(there));
      });
    }
    if (!domain.integers) {
      const bool isTrue = domain.others && !has(*domain.others, kNil);
      return isTrue ? assume(term, true, std::move(known)) : known;
    }
    // Arithmetic on integers gives an integer, so an operand that is one is bounded through the result.
    if (isCall(term, "UNARY--"))
      return confine(term->args[0], {negated(*domain.integers), std::nullopt}, std::move(known));
    if (isCall(term, "BINARY-+")) {
      for (size_t side = 0; side < 2 && known; ++side) {
        const std::optional<Range> other = integerRange(term->args[1 - side], known);
        if (other)
          known = confine(term->args[side], {sum(*domain.integers, negated(*other)), std::nullopt},
                          std::move(known));
      }
      return known;
    }
    if (isCall(term, "BINARY-*") || isCall(term, "ASH"))
      return confineScaled(*term, *domain.integers, std::move(known));
    const TermPtr body = term->function->native == nullptr || isCall(term, "ABS") ? opened(term) : nullptr;
    return body ? confine(body, domain, std::move(known)) : known;
  }

  /// Takes it that a product or a shift, if it is an integer, is in `range`.
  Knowledge confineScaled(const Term& term, const Range& range, Knowledge known) {
    const bool shifts = term.function->name == world_.symbol("ASH");
    const size_t scaled = shifts || valueOf(term.args[0]).isAbsent() ? 0 : 1;
    const Value by = valueOf(term.args[1 - scaled]);
    if (!by.isFixnum() ||
        (shifts ? std::abs(by.asFixnum()) > int64_t{Objects::kMaxWidth} : by.asFixnum() <= 0))
      return known;
    // For an integer x the term is the floor of x * factor.
    const Value factor = shifts ? num::power(heap_, Value::fixnum(2), by) : by;
    const Value beyond = offset(offset(range.high, kOne, num::add), factor, num::ceiling);
    const Range operand{offset(range.low, factor, num::ceiling), offset(beyond, kOne, num::subtract)};
    return confine(term.args[scaled], {operand, std::nullopt}, std::move(known));
  }

  Domain domainOf(const TermPtr& term, const Knowledge& known) {
    if (const Value value = valueOf(term); !value.isAbsent()) return Domain::only(value);
    if (term->is(TermKind::Variable)) return (*known)[indexOf(term->value)];
    if (exhausted()) return {};
    if (const std::optional<Range> range = rangeOfCall(term, known)) return onlyIntegers(*range);
    if (executionsLeft_ == 0) return {};
    const std::vector<Value> variables = freeVariables(term);
    std::vector<Domain> domains;
    for (Value variable : variables) domains.push_back((*known)[indexOf(variable)]);
    if (!std::ranges::all_of(domains, &Domain::isFinite)) return {};
    --executionsLeft_;
    return evaluate_(term, variables, domains);
  }

  /// Empty unless `term` is surely an integer.
  std::optional<Range> integerRange(const TermPtr& term, const Knowledge& known) {
    const Domain domain = domainOf(term, known);
    return domain.others && domain.others->empty() ? domain.integers : std::nullopt;
  }

  std::optional<Range> rangeOfCall(const TermPtr& term, const Knowledge& known) {
    if (isCall(term, "BINARY-LOGAND")) {
      for (const TermPtr& operand : term->args) {
        const Value mask = valueOf(operand);
        if (mask.isInteger() && num::sign(mask) >= 0) return Range{Value::fixnum(0), mask};
      }
    }
    if (!isCall(term, "BINARY-+") && !isCall(term, "UNARY--")) return std::nullopt;
    const std::optional<Range> a = integerRange(term->args[0], known);
    if (!a || term->args.size() == 1) return a ? std::optional(negated(*a)) : a;
    const std::optional<Range> b = integerRange(term->args[1], known);
    return b ? std::optional(sum(*a, *b)) : b;
  }

  Value offset(Value a, Value b, Value (*combine)(Heap&, Value, Value)) {
    return a.isAbsent() || b.isAbsent() ? kAbsent : combine(heap_, a, b);
  }
  Range sum(const Range& a, const Range& b) {
    return {offset(a.low, b.low, num::add), offset(a.high, b.high, num::add)};
  }
  Range negated(const Range& a) {
    return {offset(Value::fixnum(0), a.high, num::subtract), offset(Value::fixnum(0), a.low, num::subtract)};
  }

  World& world_;
  Heap& heap_;
  std::span<const Value> variables_;
  const DomainEvaluator& evaluate_;
  std::unordered_map<TermPtr, Value> values_;
  int fuel_ = 0;
  int executionsLeft_ = 0;
};

}  // namespace

Domain Domain::only(Value x) {
  return x.isInteger() ? onlyIntegers({x, x}) : Domain{std::nullopt, std::vector{x}};
}

std::optional<std::vector<Domain>> inferDomains(World& world, const TermPtr& hypothesis,
                                                std::span<const Value> variables,
                                                const DomainEvaluator& evaluate) {
  Inference inference(world, variables, evaluate);
  const TermPtr expanded = expandLets(hypothesis);
  Knowledge known = std::vector<Domain>(variables.size());
  for (int pass = 0; pass < kMaxPasses && known; ++pass) {
    if (std::ranges::all_of(*known, &Domain::isFinite)) break;
    known = inference.assumeAll(expanded, std::move(known));
    inference.allowExecution();
  }
  return known;
}

}  // namespace lockstep::core::symbolic
