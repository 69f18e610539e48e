#include "prove/symbolic/objects.h"

#include <algorithm>

#include "prove/symbolic/cells.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::symbolic {
namespace {

/// Whether two objects without alternatives can be joined into one without alternatives.
bool sameShape(Object a, Object b) {
  if (a.isInteger()) return b.isInteger();
  if (a.isPair()) return b.isPair();
  if (a.as<Array>() != nullptr) return b.as<Array>() != nullptr;
  return b.isConcrete() && equal(a.value(), b.value());
}

}  // namespace

Value least(Value a, Value b) { return num::compare(a, b) <= 0 ? a : b; }
Value greatest(Value a, Value b) { return num::compare(a, b) >= 0 ? a : b; }

size_t Objects::widthOf(Value low, Value high) {
  const size_t width = std::max(num::bitLength(low), num::bitLength(high)) + 1;
  if (width > kMaxWidth) throw GiveUp{"an integer may need more than " + std::to_string(kMaxWidth) + " bits"};
  return width;
}

/// The integer that `bits` spell when those that are not constant are as given.
Value Objects::valueOf(std::span<const Bit> bits, Bit unknown, Bit unknownSign) {
  constexpr size_t kChunk = 60;
  const auto digit = [](Bit bit, Bit fallback) {
    return int64_t{(bit.isConstant() ? bit : fallback) == kTrue};
  };
  Value result = Value::fixnum(-digit(bits.back(), unknownSign));
  for (size_t left = bits.size() - 1; left > 0;) {
    const size_t count = std::min(left, kChunk);
    int64_t chunk = 0;
    for (size_t i = 0; i < count; ++i) chunk = 2 * chunk + digit(bits[--left], unknown);
    result = num::add(heap_, num::shift(heap_, result, Value::fixnum(static_cast<int64_t>(count))),
                      Value::fixnum(chunk));
  }
  return result;
}

Object Objects::integer(std::vector<Bit> bits) {
  const Value low = valueOf(bits, kFalse, kTrue);
  const Value high = valueOf(bits, kTrue, kFalse);
  return integer(std::move(bits), low, high);
}

Object Objects::integer(std::vector<Bit> bits, Value low, Value high) {
  budget_.spend(1 + bits.size() / 8);
  bits.resize(widthOf(low, high), bits.back());
  if (num::sign(low) >= 0) bits.back() = kFalse;
  if (num::sign(high) < 0) bits.back() = kTrue;
  while (bits.size() > 1 && bits.back() == bits[bits.size() - 2]) bits.pop_back();
  low = greatest(low, valueOf(bits, kFalse, kTrue));
  high = least(high, valueOf(bits, kTrue, kFalse));
  if (num::compare(low, high) >= 0) return low;
  return budget_.keep(Integer{{Integer::kKind}, {budget_.keepAll<Bit>(bits), low, high}});
}

Word Objects::wordOf(Object integer) {
  if (const auto* symbolic = integer.as<Integer>()) return symbolic->word;
  const Value n = integer.value();
  std::vector<Bit> bits(widthOf(n, n));
  for (size_t i = 0; i < bits.size(); ++i) {
    bits[i] = kFalse.flippedIf(num::bit(Value::fixnum(static_cast<int64_t>(i)), n));
  }
  return {budget_.keepAll<Bit>(bits), n, n};
}

Object Objects::cons(Object head, Object tail) {
  if (!head.isConcrete() || !tail.isConcrete()) return budget_.keep(Pair{{Pair::kKind}, head, tail});
  budget_.hold(sizeof(Cell));
  return heap_.cons(head.value(), tail.value());
}

Object Objects::part(Object pair, Object Pair::*which) {
  if (pair.isConcrete()) return which == &Pair::head ? car(pair.value()) : cdr(pair.value());
  Pair& node = *pair.as<Pair>();
  if (!(node.*which)) {
    checkStack("joining symbolic lists");
    const Object then = part(node.then, which);
    node.*which = choose(node.test, then, part(node.otherwise, which));
  }
  return node.*which;
}

Object Objects::choose(Bit test, Object then, Object otherwise) {
  if (test == kTrue || then == otherwise) return then;
  if (test == kFalse) return otherwise;
  budget_.spend();
  if (then.isConcrete() && otherwise.isConcrete() && equal(then.value(), otherwise.value())) return then;
  if (then.isBoolean() && otherwise.isBoolean()) {
    return Object::boolean(circuit_.choose(test, truth(then), truth(otherwise)));
  }
  if (then.isInteger() && otherwise.isInteger()) return chooseInteger(test, then, otherwise);
  if (then.isPair() && otherwise.isPair())
    return budget_.keep(Pair{{Pair::kKind}, {}, {}, then, otherwise, test});
  const auto* first = then.as<Array>();
  const auto* second = otherwise.as<Array>();
  if (first == nullptr || second == nullptr) return chooseAlternatives(test, then, otherwise);
  return budget_.keep(Array{{Array::kKind},
                            chooseCells(budget_, test, first->cells, second->cells),
                            choose(test, first->start, second->start),
                            choose(test, first->end, second->end)});
}

Object Objects::chooseInteger(Bit test, Object then, Object otherwise) {
  const Word a = wordOf(then);
  const Word b = wordOf(otherwise);
  std::vector<Bit> bits(std::max(a.bits.size(), b.bits.size()));
  for (size_t i = 0; i < bits.size(); ++i) bits[i] = circuit_.choose(test, a[i], b[i]);
  const Object result = integer(std::move(bits), least(a.low, b.low), greatest(a.high, b.high));
  if (auto* node = result.as<Integer>())
    node->merged = comesFromConstants(then) && comesFromConstants(otherwise);
  return result;
}

Object Objects::chooseAlternatives(Bit test, Object then, Object otherwise) {
  std::vector<Alternative> joined;
  std::vector<Alternative> others = alternatives(otherwise);
  for (Alternative one : alternatives(then)) {
    budget_.spend(others.size());
    const auto match =
        std::ranges::find_if(others, [&](auto& other) { return sameShape(one.object, other.object); });
    if (match == others.end()) {
      joined.push_back({circuit_.both(test, one.guard), one.object});
      continue;
    }
    joined.push_back(
        {circuit_.choose(test, one.guard, match->guard), choose(test, one.object, match->object)});
    others.erase(match);
  }
  for (Alternative other : others) joined.push_back({circuit_.both(!test, other.guard), other.object});
  std::erase_if(joined, [](auto& one) { return one.guard == kFalse; });
  if (joined.size() == 1) return joined[0].object;
  return budget_.keep(Choice{{Choice::kKind}, budget_.keepAll<Alternative>(joined)});
}

Object Objects::firstThatHolds(std::span<const Alternative> candidates) {
  Object result = candidates.back().object;
  for (size_t i = candidates.size() - 1; i-- > 0;)
    result = choose(candidates[i].guard, candidates[i].object, result);
  return result;
}

Bit Objects::truth(Object object) {
  if (object.isBit()) return object.bit();
  if (const auto* choice = object.as<Choice>()) {
    for (const Alternative& one : choice->alternatives) {
      if (one.object == kNil) return !one.guard;
    }
  }
  return kTrue.flippedIf(object == kNil);
}

Object Objects::withoutNil(Object object) {
  if (!object.hasAlternatives()) return object;
  std::vector<Alternative> others = alternatives(object);
  std::erase_if(others, [](const Alternative& one) { return one.object == kNil; });
  return firstThatHolds(others);
}

std::vector<Alternative> Objects::alternatives(Object object) {
  if (object.isBit()) return {{object.bit(), kT}, {!object.bit(), kNil}};
  if (const auto* choice = object.as<Choice>())
    return {choice->alternatives.begin(), choice->alternatives.end()};
  return {{kTrue, object}};
}

Value Objects::valueAt(size_t sample, Object object) {
  checkStack("reading a counterexample");
  for (const Alternative& one : alternatives(object)) {
    if (circuit_.valueAt(sample, one.guard)) object = one.object;
  }
  if (object.isConcrete()) return object.value();
  if (object.isPair()) return heap_.cons(valueAt(sample, head(object)), valueAt(sample, tail(object)));
  std::vector<Bit> bits;
  for (Bit bit : wordOf(object).bits) bits.push_back(kFalse.flippedIf(circuit_.valueAt(sample, bit)));
  return valueOf(bits, kFalse, kFalse);
}

}  // namespace lockstep::core::symbolic
