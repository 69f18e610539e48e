#include "compile/builder.h"

#include <bit>
#include <utility>

#include "value/numbers.h"

namespace lockstep::core {
namespace {

/// Brings the parts of a fact into agreement.
Fact settled(Fact fact) {
  if (fact.range.empty()) fact.types &= ~types::kInteger;
  if (!(fact.types & types::kInteger)) fact.range = Range::none();
  if (fact.types == types::kNull) fact.constant = kNil;
  if (fact.isInteger() && fact.range.low == fact.range.high && fact.range.fitsFixnum()) {
    fact.constant = Value::fixnum(static_cast<int64_t>(fact.range.low));
  }
  return fact;
}

Fact joined(const Fact& a, const Fact& b) {
  return {a.range.hull(b.range), a.constant == b.constant ? a.constant : Value::absent(),
          static_cast<TypeSet>(a.types | b.types), a.tagged == b.tagged ? a.tagged : kNoReg,
          a.word == b.word ? a.word : kNoReg};
}

/// Whether two integers compare as words do, and if so whether as signed ones.
std::optional<bool> commonSignedness(const Fact& a, const Fact& b) {
  if (!a.isInteger() || !b.isInteger()) return {};
  const Range both = a.range.hull(b.range);
  return both.fitsWord() ? std::optional(both.fitsSigned()) : std::nullopt;
}

/// Fixnums compare as they are tagged, which is cheaper if neither is at hand as a word.
bool betterTagged(const Fact& a, const Fact& b) {
  return a.range.hull(b.range).fitsFixnum() && a.word == kNoReg && b.word == kNoReg;
}

bool isImmediate(const Fact& fact) {
  return !(fact.types & types::kOnHeap & ~types::kInteger) && fact.range.fitsFixnum();
}

}  // namespace

Builder::Builder(Heap& heap, std::vector<Root>& constants) : heap_(heap), roots_(constants) {
  graph_.blocks.emplace_back();
}

Operand Builder::define(const Fact& fact) {
  facts_.push_back(settled(fact));
  return facts_.size() - 1;
}

Operand Builder::define(Fact fact, Reg reg, bool raw) {
  fact.word = raw ? reg : kNoReg;
  fact.tagged = raw ? kNoReg : reg;
  return define(fact);
}

Operand Builder::constant(Value value) {
  const auto [known, isNew] = constants_.try_emplace(value, facts_.size());
  if (!isNew) return known->second;
  if (value.isOnHeap()) roots_.emplace_back(heap_, value);
  return define({value.isInteger() ? Range::of(value) : Range{}, value, typeOf(value)});
}

void Builder::update(Operand x, const Fact& fact) {
  if (facts_[x] != fact) trail_.emplace_back(x, std::exchange(facts_[x], fact));
}

void Builder::unwind(size_t length) {
  for (; trail_.size() > length; trail_.pop_back()) facts_[trail_.back().first] = trail_.back().second;
}

void Builder::assume(Operand x, TypeSet types, const Range& range) {
  Fact fact = facts_[x];
  if (fact.isConstant()) return;
  fact.types &= types;
  fact.range = fact.range.meet(range);
  fact = settled(fact);
  // A contradiction marks code that cannot run, where the old fact does as well as any.
  if (fact.types != 0) update(x, fact);
}

std::optional<Operand> Builder::recall(const Key& key) const {
  const auto found = memory_.find(key);
  if (found == memory_.end() || facts_[found->second.witness].constant != kT) return {};
  return found->second.result;
}

void Builder::remember(const Key& key, Operand result) {
  const Operand witness = define({});
  update(witness, {.constant = kT});
  memory_[key] = {witness, result};
}

void Builder::emit(const Instruction& in) {
  if (!reachable()) return;
  graph_.blocks[current_].code.push_back(in);
  ++size_;
}

Reg Builder::compute(Instruction in) {
  in.d = newRegister();
  emit(in);
  return in.d;
}

void Builder::attach(Instruction& in, std::span<const Reg> arguments, std::span<const Reg> results) {
  in.list = graph_.lists.size();
  in.argumentCount = arguments.size();
  in.resultCount = results.size();
  graph_.lists.insert(graph_.lists.end(), arguments.begin(), arguments.end());
  graph_.lists.insert(graph_.lists.end(), results.begin(), results.end());
}

void Builder::exit(const Instruction& in) {
  emit(in);
  current_ = kNowhere;
}

Reg Builder::rawConstant(uint64_t bits) {
  return compute({.op = Op::Constant, .storage = Storage::U64, .imm = bits});
}

Reg Builder::makeTagged(Fact& fact) {
  if (fact.tagged != kNoReg) return fact.tagged;
  if (fact.isConstant()) return compute({.op = Op::Constant, .imm = fact.constant.bits()});
  if (fact.range.fitsFixnum()) {
    return fact.tagged = compute({.op = Op::ShiftLeft, .storage = Storage::U64, .a = fact.word, .imm = 1});
  }
  return fact.tagged =
             compute({.op = fact.range.fitsSigned() ? Op::BoxSigned : Op::BoxUnsigned, .a = fact.word});
}

Reg Builder::makeWord(Fact& fact) {
  if (fact.word != kNoReg) return fact.word;
  if (fact.isConstant()) return rawConstant(num::lowWord(fact.constant));
  if (!fact.range.fitsFixnum()) return fact.word = compute({.op = Op::LowWord, .a = fact.tagged});
  return fact.word = compute({.op = Op::ShiftSigned, .storage = Storage::U64, .a = fact.tagged, .imm = 1});
}

Reg Builder::tagged(Operand x) {
  Fact fact = facts_[x];
  const Reg reg = makeTagged(fact);
  if (reachable()) update(x, fact);
  return reg;
}

Reg Builder::word(Operand x) {
  Fact fact = facts_[x];
  const Reg reg = makeWord(fact);
  if (reachable()) update(x, fact);
  return reg;
}

void Builder::setSecond(Instruction& in, Operand x, bool raw) {
  const Value known = facts_[x].constant;
  in.storage = raw ? Storage::U64 : Storage::Tagged;
  if (known.isAbsent()) {
    in.b = raw ? word(x) : tagged(x);
  } else {
    in.imm = raw ? num::lowWord(known) : known.bits();
  }
}

void Builder::addEdge(Label& label, uint32_t successor, const Operands& values) {
  if (!label.edges_.empty()) {
    for (auto& [x, fact] : label.learned_) fact = joined(fact, facts_[x]);
    for (size_t i = 0; i < versions_.last.size(); ++i) {
      if (label.versions_.last[i] != versions_.last[i]) label.versions_.last[i] = ++writes_;
    }
  } else if (label.learns_) {
    for (size_t i = label.base_; i < trail_.size(); ++i)
      label.learned_.emplace_back(trail_[i].first, facts_[trail_[i].first]);
  }
  if (label.edges_.empty()) {
    label.values = values;
    label.versions_ = versions_;
  }
  Label::Edge& edge = label.edges_.emplace_back(Label::Edge{current_, successor});
  for (size_t i = 0; i < label.values.size(); ++i) {
    const Operand x = i < values.size() ? values[i] : constant(kNil);
    edge.values.push_back(facts_[x]);
    if (label.values[i] != x) label.values[i] = kNoReg;
  }
}

void Builder::jump(Label& label, Operands values) {
  if (!reachable()) return;
  if (label.edges_.empty()) {
    label.values = std::move(values);
    postponed_ = &label;
    label.versions_ = versions_;
    postponedFrom_ = std::exchange(current_, kNowhere);
    return;
  }
  addEdge(label, 0, values);
  exit({Op::Jump});
}

void Builder::flushJump() {
  Label& label = *std::exchange(postponed_, nullptr);
  current_ = postponedFrom_;
  versions_ = label.versions_;
  addEdge(label, 0, Operands(label.values));
  exit({Op::Jump});
}

bool Builder::bind(Label& label) {
  if (postponed_ == &label) {
    postponed_ = nullptr;
    current_ = postponedFrom_;
    return true;
  }
  if (label.edges_.empty()) return false;
  if (postponed_) flushJump();
  unwind(label.base_);
  versions_ = label.versions_;
  for (const auto& [x, fact] : label.learned_) update(x, fact);
  joinValues(label);
  current_ = graph_.blocks.size();
  graph_.blocks.emplace_back();
  for (const Label::Edge& edge : label.edges_)
    graph_.blocks[edge.block].successors[edge.successor] = current_;
  return true;
}

/// Gives a register to each value that differs between the jumps, and writes it before each of them.
void Builder::joinValues(Label& label) {
  for (size_t i = 0; i < label.values.size(); ++i) {
    if (label.values[i] != kNoReg) continue;
    Fact all = label.edges_[0].values[i];
    bool anyTaggedOnly = false;
    bool anyWord = false;
    for (const Label::Edge& edge : label.edges_) {
      const Fact& fact = edge.values[i];
      all = joined(all, fact);
      anyWord |= fact.word != kNoReg;
      anyTaggedOnly |= fact.word == kNoReg && !fact.isConstant();
    }
    const bool raw = all.fitsWord() && (anyWord || !anyTaggedOnly);
    const Reg reg = newRegister();
    for (Label::Edge& edge : label.edges_) {
      current_ = edge.block;
      graph_.blocks[current_].code.pop_back();
      emit({.op = Op::Move, .d = reg, .a = raw ? makeWord(edge.values[i]) : makeTagged(edge.values[i])});
      emit({Op::Jump});
    }
    label.values[i] = define(all, reg, raw);
  }
}

template <typename Learn>
void Builder::branch(const Instruction& test, bool negated, Label& yes, Label& no, Learn learn) {
  if (!reachable()) return;
  emit(test);
  const size_t before = trail_.size();
  for (bool outcome : {true, false}) {
    learn(outcome);
    addEdge(outcome ? yes : no, outcome == negated, {});
    unwind(before);
  }
  current_ = kNowhere;
}

void Builder::branchOnType(Operand x, TypeSet types, Label& yes, Label& no) {
  const TypeSet inside = facts_[x].types & types;
  const TypeSet outside = facts_[x].types & ~types;
  if (inside == 0 || outside == 0) return jump(inside ? yes : no);
  auto cheap = [](TypeSet set) {
    return set == types::kNull || set == types::kAbsent || set == types::kCons;
  };
  const bool negated =
      !cheap(inside) &&
      (cheap(outside) || (outside & types::kInteger && std::popcount(outside) < std::popcount(inside)));
  const TypeSet tested = negated ? outside : inside;
  Instruction test = {.op = Op::IfType, .a = tagged(x), .imm = tested};
  if (tested == types::kNull || tested == types::kAbsent) {
    test.op = Op::IfSame;
    test.imm = (tested == types::kNull ? kNil : Value::absent()).bits();
  }
  branch(test, negated, yes, no, [&](bool outcome) { assume(x, outcome ? inside : outside); });
}

void Builder::branchOnLess(Operand a, Operand b, Label& yes, Label& no, Reg sign) {
  const Fact left = facts_[a];
  const Fact right = facts_[b];
  if (left.isConstant() && right.isConstant())
    return jump(num::compare(left.constant, right.constant) < 0 ? yes : no);
  if (left.isInteger() && right.isInteger()) {
    if (left.range.high < right.range.low) return jump(yes);
    if (left.range.low >= right.range.high) return jump(no);
  }
  Instruction test;
  const bool swapped = left.isConstant();
  const std::optional<bool> isSigned = commonSignedness(left, right);
  const bool raw = isSigned && !betterTagged(left, right);
  test.a = raw ? word(swapped ? b : a) : tagged(swapped ? b : a);
  setSecond(test, swapped ? a : b, raw);
  test.op = isSigned ? (*isSigned ? Op::IfLess : Op::IfBelow) : (swapped ? Op::IfNumGreater : Op::IfNumLess);
  // Among integers, k < x is not x < k + 1.
  const bool negated = swapped && isSigned;
  if (negated) test.imm += raw ? 1 : Value::fixnum(1).bits();
  if (sign != kNoReg) test = {.op = Op::IfLess, .storage = Storage::S64, .a = sign};
  branch(test, negated && sign == kNoReg, yes, no, [&](bool less) {
    constexpr Range::Bound kFar = Range::kInfinity;
    if (right.isInteger())
      assume(a, types::kOrdinary,
             less ? Range::between(-kFar, right.range.high - 1) : Range{right.range.low, kFar});
    if (left.isInteger())
      assume(b, types::kOrdinary,
             less ? Range::between(left.range.low + 1, kFar) : Range{-kFar, left.range.high});
  });
}

void Builder::branchOnEqual(Operand a, Operand b, Label& yes, Label& no) {
  if (facts_[a].isConstant()) std::swap(a, b);
  const Fact left = facts_[a];
  const Fact right = facts_[b];
  if (a == b || left.isConstant()) return jump(a == b || equal(left.constant, right.constant) ? yes : no);
  if (right.constant.isNil()) return branchOnType(a, types::kNull, yes, no);
  const Fact common = settled(
      {.range = left.range.meet(right.range), .types = static_cast<TypeSet>(left.types & right.types)});
  if (common.types == 0) return jump(no);
  const bool raw = commonSignedness(left, right) && !betterTagged(left, right);
  Instruction test = {.op = raw || isImmediate(left) || isImmediate(right) ? Op::IfSame : Op::IfEqual};
  test.a = raw ? word(a) : tagged(a);
  setSecond(test, b, raw);
  branch(test, false, yes, no, [&](bool same) {
    if (same) {
      assume(a, common.types, common.range);
      assume(b, common.types, common.range);
    } else if (right.isInteger() && right.range.low == right.range.high) {
      const Range& range = left.range;
      assume(a, left.types,
             Range::between(range.low + (range.low == right.range.low),
                            range.high - (range.high == right.range.low)));
    }
  });
}

}  // namespace lockstep::core
