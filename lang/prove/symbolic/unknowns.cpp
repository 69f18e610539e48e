#include "prove/symbolic/unknowns.h"

#include <algorithm>
#include <map>

#include "value/numbers.h"

namespace lockstep::core::symbolic {
namespace {

/// How far an unbounded integer without a binding is sampled, in bits.
constexpr size_t kSampledWidth = 80;
/// An integer of so few bits is more likely an index, a count or an opcode than data.
constexpr size_t kNarrowWidth = 6;

Value powerOfTwo(Heap& heap, size_t exponent) {
  return num::shift(heap, Value::fixnum(1), Value::fixnum(static_cast<int64_t>(exponent)));
}

Range sampled(Heap& heap, Range range, const Binding* binding) {
  const Value reach = powerOfTwo(heap, binding != nullptr ? binding->indices.size() + 1 : kSampledWidth);
  const Value zero = Value::fixnum(0);
  if (range.low.isAbsent()) {
    range.low = num::subtract(heap, range.high.isAbsent() ? zero : least(range.high, zero), reach);
  }
  if (range.high.isAbsent()) range.high = num::add(heap, greatest(range.low, zero), reach);
  return range;
}

std::vector<Value> sampledOthers(Heap& heap, const Range& range) {
  const Value half = num::reciprocal(heap, Value::fixnum(2));
  std::vector<Value> values{half,
                            kNil,
                            kT,
                            heap.symbols().intern("A"),
                            heap.string("a"),
                            Value::character('a'),
                            heap.cons(kNil, kNil)};
  if (!range.low.isAbsent()) values.push_back(num::add(heap, range.low, half));
  return values;
}

/// The high bits of all the words come first. Adders and comparators then share their carries' nodes.
void interleave(std::span<const std::span<const Bit>> words, std::vector<Bit>& order) {
  size_t width = 0;
  for (const auto& word : words) width = std::max(width, word.size());
  while (width-- > 0) {
    for (const auto& word : words) {
      if (width < word.size()) order.push_back(word[width]);
    }
  }
}

std::vector<Bit> interleavedOrder(std::span<const Unknown> unknowns, std::span<const Bit> counterBits) {
  std::vector<Bit> order;
  std::vector<std::span<const Bit>> narrow;
  std::vector<std::span<const Bit>> wide{counterBits};
  for (const Unknown& unknown : unknowns) {
    order.insert(order.end(), unknown.selectors.begin(), unknown.selectors.end());
    (unknown.digits.size() <= kNarrowWidth ? narrow : wide).emplace_back(unknown.digits);
  }
  interleave(narrow, order);
  interleave(wide, order);
  return order;
}

/// As the bindings say, and then one variable after another.
std::vector<Bit> declaredOrder(std::span<const Unknown> unknowns) {
  std::multimap<uint64_t, Bit> places;
  for (const Unknown& unknown : unknowns) {
    std::span<const uint64_t> indices;
    if (unknown.binding != nullptr) indices = unknown.binding->indices;
    const auto place = [&](size_t i) {
      return indices.empty() ? ~uint64_t{0} : indices[std::min(i, indices.size() - 1)];
    };
    for (Bit selector : unknown.selectors) places.emplace(place(0), selector);
    for (size_t i = 0; i < unknown.digits.size(); ++i) places.emplace(place(i), unknown.digits[i]);
  }
  std::vector<Bit> order;
  for (const auto& [place, bit] : places) order.push_back(bit);
  return order;
}

}  // namespace

Unknown makeUnknown(Algebra& algebra, const Domain& domain, const Binding* binding) {
  Heap& heap = algebra.objects.heap();
  Unknown unknown{.binding = binding};
  std::vector<Object> kinds;
  if (domain.integers) {
    const Range range = sampled(heap, *domain.integers, binding);
    const bool isSigned = num::sign(range.low) < 0;
    if (equal(range.low, range.high)) {
      kinds.emplace_back(range.low);
    } else {
      unknown.digits.resize(Objects::widthOf(range.low, range.high) - (isSigned ? 0 : 1));
      for (Bit& digit : unknown.digits) digit = algebra.circuit.newInput();
      std::vector<Bit> bits = unknown.digits;
      if (!isSigned) bits.push_back(kFalse);
      kinds.push_back(algebra.objects.integer(std::move(bits)));
    }
  }
  for (Value other :
       domain.others ? *domain.others : sampledOthers(heap, domain.integers.value_or(Range{}))) {
    kinds.emplace_back(other);
  }
  // A tree of selections, a level at a time.
  while (kinds.size() > 1) {
    const Bit selector = unknown.selectors.emplace_back(algebra.circuit.newInput());
    std::vector<Object> fewer;
    for (size_t i = 0; i < kinds.size(); i += 2) {
      fewer.push_back(algebra.objects.choose(selector, kinds[std::min(i + 1, kinds.size() - 1)], kinds[i]));
    }
    kinds = std::move(fewer);
  }
  unknown.object = kinds.front();
  return unknown;
}

Bit isWithinBinding(Algebra& algebra, const Unknown& unknown) {
  const Binding* binding = unknown.binding;
  if (binding == nullptr) return kTrue;
  if (binding->shape == Binding::Shape::Constant)
    return algebra.lists.equal(unknown.object, binding->constant);
  return Objects::truth(algebra.objects.map(unknown.object, [&](Object one) -> Object {
    if (binding->shape == Binding::Shape::Boolean) return Value::boolean(one.isBoolean());
    if (!one.isInteger()) return kNil;
    const Word word = algebra.objects.wordOf(one);
    Bit fits = kTrue;
    for (size_t i = binding->indices.size() - 1; i < word.bits.size(); ++i) {
      fits = algebra.circuit.both(fits, !algebra.circuit.differ(word[i], word.sign()));
    }
    return Object::boolean(fits);
  }));
}

void offerOrders(Algebra& algebra, std::span<const Unknown> unknowns, std::span<const Bit> counterBits) {
  for (const std::vector<Bit>& order : {interleavedOrder(unknowns, counterBits), declaredOrder(unknowns)}) {
    std::vector<uint32_t> inputs;
    for (Bit bit : order) inputs.push_back(algebra.circuit.gates()[bit.gate()].inputNumber());
    algebra.solver.addOrder(std::move(inputs));
  }
}

}  // namespace lockstep::core::symbolic
