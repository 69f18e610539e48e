#include "prove/test/generator.h"

#include <algorithm>

#include "value/lists.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

constexpr Value kZero = Value::fixnum(0);
constexpr Value kOne = Value::fixnum(1);
constexpr int kMendingRounds = 14;
constexpr int kMendingFuel = 1000;
constexpr uint64_t kMendingSteps = 300'000;
constexpr int64_t kLongestString = 1000;
constexpr size_t kMostMinedFunctions = 80;

}  // namespace

Generator::Generator(Catalog& catalog, Evaluator& evaluator)
    : catalog_(catalog),
      bank_(catalog.bank()),
      heap_(bank_.heap()),
      evaluator_(evaluator),
      lists_(evaluator.lists()) {}

void Generator::aimAt(Expr formula) {
  random_.seed(++aims_);
  style_ = Style::Mixed;
  integers_.clear();
  others_.clear();
  Exprs bodies{formula};
  std::unordered_set<const void*> seen;
  for (size_t i = 0; i < bodies.size() && i < kMostMinedFunctions; ++i) {
    for (Expr part : subtermsOf(bodies[i])) {
      if (part->isConstant() && seen.insert(part).second)
        (part->value.get().isInteger() ? integers_ : others_).push_back(part->value);
      if (!part->function || part->function->builtIn || !seen.insert(part->function).second) continue;
      if (Expr body = catalog_.bodyOf(*part->function)) bodies.push_back(body);
    }
  }
}

void Generator::startCase(bool ofCalls) {
  style_ = oneIn(ofCalls ? 2 : 8) ? Style::Wide : oneIn(4) ? Style::Tiny : Style::Mixed;
}

Value Generator::integerBelow(Value bound) {
  Value bits = kZero;
  for (uint64_t have = 0; have < num::bitLength(bound) + 8; have += 32) {
    bits = num::add(heap_, num::shift(heap_, bits, Value::fixnum(32)),
                    Value::fixnum(static_cast<int64_t>(random_() >> 32)));
  }
  return num::mod(heap_, bits, bound);
}

Value Generator::integer() {
  const auto small = [&](int64_t low, size_t count) {
    return Value::fixnum(low + static_cast<int64_t>(below(count)));
  };
  const auto near = [&](Value n) { return oneIn(2) ? n : num::add(heap_, n, small(-2, 5)); };
  const auto power = [&] {
    return num::shift(heap_, kOne, oneIn(2) ? Value::fixnum(int64_t{4} << below(5)) : small(1, 66));
  };
  const size_t kind = below(20);
  if (kind < 7) return small(0, 4);
  if (kind < 11) return small(-4, 17);
  if (kind < 15 && !integers_.empty()) return near(integers_[below(integers_.size())]);
  if (kind < 16) return small(-40, oneIn(2) ? 340 : 5000);
  const Value large = kind < 18 ? near(power()) : integerBelow(power());
  return oneIn(5) ? num::negate(heap_, large) : large;
}

Value Generator::valueOfType(TypeSet types) {
  if (within(types, type::kCons))
    return heap_.cons(structure(1), oneIn(3) ? atom() : oneIn(2) ? kNil : structure(1));
  for (int tries = 0; tries < 200; ++tries) {
    const Value candidate = (types & type::kInteger) && oneIn(2) ? integer()
                            : oneIn(6)                           ? structure(1)
                                                                 : atom();
    if (typeOfValue(candidate) & types) return candidate;
  }
  return Value::absent();
}

Value Generator::atom() {
  const auto letter = [&] { return std::string(1, static_cast<char>('A' + below(3))); };
  const size_t kind = below(24);
  if (kind < 10) return integer();
  if (kind < 13) return kNil;
  if (kind < 14) return kT;
  if (kind < 16) return heap_.symbols().intern(letter());
  if (kind < 17) return heap_.symbols().keyword(letter());
  if (kind < 19)
    return num::multiply(heap_, Value::fixnum(static_cast<int64_t>(below(15)) - 7),
                         num::reciprocal(heap_, Value::fixnum(2 + static_cast<int64_t>(below(3)))));
  if (kind < 20)
    return num::complex(heap_, Value::fixnum(static_cast<int64_t>(below(4)) - 1),
                        Value::fixnum(oneIn(2) ? 1 : -1));
  if (kind < 21) return Value::character(static_cast<uint8_t>(oneIn(2) ? 'a' + below(3) : below(256)));
  if (kind < 22 || others_.empty())
    return heap_.string(oneIn(4) ? "" : oneIn(2) ? letter() : letter() + "b" + letter());
  return others_[below(others_.size())];
}

Value Generator::structure(int depth) {
  if (depth > 2 || oneIn(depth == 0 ? 4 : 2)) return atom();
  const size_t style = below(6);
  const size_t length = depth == 0 && oneIn(6) ? below(oneIn(6) ? 40 : 12) : below(4);
  Value list = oneIn(6) ? atom() : kNil;
  for (size_t i = 0; i < length; ++i) {
    const Value item = style < 2    ? integer()
                       : style == 2 ? heap_.cons(oneIn(2) ? integer() : atom(), structure(depth + 2))
                       : style == 3 ? atom()
                                    : structure(depth + 1);
    list = heap_.cons(item, list);
  }
  return list;
}

// Few distinct atoms make for the coincidences on which corner cases depend.
Value Generator::tiny(int depth) {
  if (depth < 3 && !oneIn(4 - depth)) return heap_.cons(tiny(depth + 1), oneIn(2) ? kNil : tiny(depth + 1));
  return oneIn(2) ? kNil : Value::fixnum(static_cast<int64_t>(below(2)));
}

Value Generator::value(const std::vector<Value>& recent) {
  if (style_ == Style::Tiny) return tiny(static_cast<int>(below(4)));
  if (style_ == Style::Wide && (recent.empty() || !oneIn(4)))
    return integerBelow(num::shift(heap_, kOne, Value::fixnum(66)));
  if (recent.empty() || !oneIn(3)) return oneIn(3) ? integer() : structure(0);
  const Value known = recent[below(recent.size())];
  if (known.isCons() && oneIn(2)) return oneIn(2) ? lists_.car(known) : lists_.car(lists_.car(known));
  if (!known.isInteger() || oneIn(2)) return known;
  if (oneIn(2)) return num::add(heap_, known, Value::fixnum(static_cast<int64_t>(below(9)) - 4));
  return num::bitXor(heap_, known, num::shift(heap_, kOne, Value::fixnum(static_cast<int64_t>(below(34)))));
}

Expr Generator::unfold(Expr call) {
  const auto [entry, isNew] = unfolded_.try_emplace(call);
  if (isNew && call->isCall() && !call->function->witness) entry->second = catalog_.unfold(call);
  return entry->second;
}

bool Generator::satisfy(const Exprs& formulas, Assignment& assignment, size_t firstFree) {
  assignment_ = &assignment;
  firstFree_ = firstFree;
  fuel_ = kMendingFuel;
  lastStep_ = evaluator_.steps() + kMendingSteps;
  for (int round = 0; round < kMendingRounds && hasFuel(); ++round) {
    bool settled = true;
    for (Expr formula : formulas) {
      if (evaluator_.truthOf(formula, assignment) >= Truth::Unknown) continue;
      settled = false;
      make(formula, true);
    }
    if (settled) return true;
  }
  return false;
}

void Generator::adopt(const Bindings& model, Assignment& assignment) {
  assignment_ = &assignment;
  firstFree_ = 0;
  for (const auto& [place, value] : model) {
    fuel_ = kMendingFuel;
    lastStep_ = evaluator_.steps() + kMendingSteps;
    // The model says only that the place holds some cons.
    if (!value->value.get().isCons() || !evaluate(place).isCons()) assign(place, value->value);
  }
}

bool Generator::make(Expr e, bool truth) {
  checkStack("testing a claim");
  if (!hasFuel()) return false;
  const Truth now = evaluator_.truthOf(e, *assignment_);
  if (now == Truth::Unknown || (now > Truth::Unknown) == truth) return true;
  if (e->ground) return false;
  if (e->is(Op::If)) return makeIf(e, truth);
  if (e->is(Op::Less)) return makeOrdered(e->args[truth ? 0 : 1], e->args[truth ? 1 : 0], truth);
  if (e->is(Op::TrueListp) && truth) {
    const Value list = evaluate(e->args[0]);
    return !list.isAbsent() && assign(e->args[0], lists_.resize(list, lists_.length(list), kNil));
  }
  if (e->accepts != 0) return assign(e->args[0], valueOfType(truth ? e->accepts : allBut(e->accepts)));
  if (e->is(Op::Equal)) {
    const size_t first = below(2);
    const auto copy = [&](size_t to) {
      return assign(e->args[to], truth ? evaluate(e->args[1 - to]) : value({}));
    };
    return copy(first) || copy(1 - first);
  }
  if (Expr body = e->is(Op::Call) ? unfold(e) : nullptr) return make(body, truth);
  return assign(e, truth ? valueOfType(allBut(type::kNull)) : kNil);
}

bool Generator::makeIf(Expr e, bool truth) {
  const auto hopeless = [&](size_t arm) {
    return (e->args[arm]->isConstant() && e->args[arm]->isNil() == truth) ||
           (arm == 1 && !truth && e->args[1] == e->args[0]);
  };
  bool then = evaluator_.truthOf(e->args[0], *assignment_) > Truth::Unknown;
  if (hopeless(1) || hopeless(2)) {
    then = hopeless(2);
  } else if (oneIn(8)) {
    then = !then;
  }
  const auto take = [&](bool arm) { return make(e->args[0], arm) && make(e->args[arm ? 1 : 2], truth); };
  return take(then) || (!hopeless(then ? 2 : 1) && take(!then));
}

bool Generator::makeOrdered(Expr low, Expr high, bool strict) {
  const auto move = [&](bool raise) {
    Value bound = evaluate(raise ? low : high);
    if (bound.isAbsent()) return false;
    if (!bound.isRational()) bound = kZero;
    Value gap = Value::fixnum(oneIn(2) ? 0 : static_cast<int64_t>(below(4)));
    if (!raise && bound.isInteger() && num::sign(bound) > 0 && !oneIn(3)) gap = integerBelow(bound);
    if (raise && oneIn(3)) gap = num::bitAnd(heap_, integer(), Value::fixnum(Value::kMaxFixnum));
    if (strict) gap = num::add(heap_, gap, oneIn(12) ? num::reciprocal(heap_, Value::fixnum(2)) : kOne);
    return assign(raise ? high : low, raise ? num::add(heap_, bound, gap) : num::subtract(heap_, bound, gap));
  };
  const bool raise = oneIn(2);
  return move(raise) || move(!raise);
}

bool Generator::assign(Expr place, Value value) {
  checkStack("testing a claim");
  if (value.isAbsent() || place->ground || !hasFuel()) return false;
  const Exprs& args = place->args;
  switch (place->op) {
    case Op::Variable: {
      const auto found =
          std::find_if(assignment_->begin() + static_cast<ptrdiff_t>(firstFree_), assignment_->end(),
                       [&](const auto& binding) { return binding.first == place; });
      if (found != assignment_->end()) found->second = value;
      return found != assignment_->end();
    }
    case Op::Car:
    case Op::Cdr:
    case Op::Nth: {
      const Value whole = evaluate(args.back());
      const Value index = place->is(Op::Nth) ? evaluate(args[0]) : kZero;
      if (whole.isAbsent() || index.isAbsent() || index.isBignum()) return false;
      if (place->is(Op::Cdr)) return assign(args[0], heap_.cons(lists_.car(whole), value));
      return assign(
          args.back(),
          lists_.updateNth(index.isFixnum() ? std::max<int64_t>(index.asFixnum(), 0) : 0, value, whole));
    }
    case Op::Cons: {
      if (!value.isCons()) return false;
      const bool head = assign(args[0], lists_.car(value));
      return assign(args[1], lists_.cdr(value)) || head;
    }
    case Op::Len: return assignLength(args[0], value);
    case Op::If:
      return assign(args[evaluator_.truthOf(args[0], *assignment_) > Truth::Unknown ? 1 : 2], value);
    case Op::Call:
      return unfold(place) && !catalog_.isRecursive(*place->function) && assign(unfold(place), value);
    default: return value.isNumber() && assignNumber(place, value);
  }
}

bool Generator::assignNumber(Expr place, Value value) {
  if (place->is(Op::Negate)) return assign(place->args[0], num::negate(heap_, value));
  if (place->args.size() != 2) return false;
  const auto solveFor = [&](size_t unknown) {
    const Value other = evaluate(place->args[1 - unknown]);
    if (!other.isNumber()) return false;
    Value solution = Value::absent();
    if (place->is(Op::Add)) solution = num::subtract(heap_, value, other);
    if (place->is(Op::Multiply) && other != kZero)
      solution = num::multiply(heap_, value, num::reciprocal(heap_, other));
    if (place->is(Op::Floor) && unknown == 0) solution = num::multiply(heap_, value, other);
    if (place->is(Op::LogXor) && other.isInteger() && value.isInteger())
      solution = num::bitXor(heap_, value, other);
    return assign(place->args[unknown], solution);
  };
  const size_t first = below(2);
  return solveFor(first) || solveFor(1 - first);
}

bool Generator::assignLength(Expr list, Value length) {
  const Value old = evaluate(list);
  if (old.isAbsent() || !length.isFixnum() || length.asFixnum() < 0) return false;
  if (list->function == &bank_.world().builtIn("COERCE") && length.asFixnum() <= kLongestString) {
    return assign(list->args[0], heap_.string(std::string(length.asFixnum(), 'a')));
  }
  const int64_t have = lists_.length(old);
  const Value padding = have == 0 ? kZero : lists_.nth(static_cast<int64_t>(below(have)), old);
  return assign(list, lists_.resize(old, length.asFixnum(), padding));
}

std::vector<Value> Generator::simplerThan(Value x, int depth) {
  if (x.isNil() || x == kZero || lists_.isSparse(x) || depth > 3) return {};
  if (x.isInteger()) {
    const Value sign = Value::fixnum(num::sign(x));
    if (x == sign) return {kZero};
    std::vector<Value> simpler{kZero, sign, num::truncate(heap_, x, Value::fixnum(2))};
    for (uint64_t bit = num::bitLength(x); bit-- > 0 && sign == kOne;) {
      const Value index = Value::fixnum(static_cast<int64_t>(bit));
      if (num::bit(index, x)) simpler.push_back(num::subtract(heap_, x, num::shift(heap_, kOne, index)));
    }
    simpler.push_back(num::subtract(heap_, x, sign));
    return simpler;
  }
  std::vector<Value> simpler{kNil, kZero, kOne};
  if (!x.isCons()) return simpler;
  std::vector<Value> items;
  Value tail = x;
  for (; tail.isCons() && !lists_.isSparse(tail) && items.size() < 16; tail = cdr(tail))
    items.push_back(car(tail));
  for (size_t i = 0; i < items.size(); ++i) {
    std::vector<Value> fewer = items;
    fewer.erase(fewer.begin() + static_cast<ptrdiff_t>(i));
    simpler.push_back(makeList(heap_, fewer, tail));
  }
  for (Value end : simplerThan(tail, depth + 1)) simpler.push_back(makeList(heap_, items, end));
  for (size_t i = 0; i < items.size(); ++i) {
    std::vector<Value> changed = items;
    for (Value item : simplerThan(items[i], depth + 1)) {
      changed[i] = item;
      simpler.push_back(makeList(heap_, changed, tail));
    }
  }
  return simpler;
}

}  // namespace lockstep::core::prove
