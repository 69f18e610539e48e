#include "prove/symbolic/lists.h"

#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::symbolic {
namespace {

constexpr Value kZero = Value::fixnum(0);
constexpr Value kOne = Value::fixnum(1);
constexpr std::string_view kActivity = "walking a symbolic list";

bool isPlainCons(Object object) { return object.isPair() || object.as<Array>() != nullptr; }

}  // namespace

Object Lists::read(const Cells* cells, Object index) {
  return CellReader(objects_, paths_, integers_, index).read(cells);
}

Object Lists::car(Object list) {
  if (list.isPair()) return objects_.head(list);
  if (const auto* array = list.as<Array>()) return read(array->cells, array->start);
  if (list.as<Choice>() == nullptr) return kNil;
  return objects_.map(list, [&](Object one) { return car(one); });
}

Object Lists::cdr(Object list) {
  if (list.isPair()) return objects_.tail(list);
  if (const auto* array = list.as<Array>()) {
    const Object next = integers_.add(array->start, kOne);
    return objects_.choose(integers_.less(next, array->end),
                           budget_.keep(Array{{Array::kKind}, array->cells, next, array->end}), kNil);
  }
  if (list.as<Choice>() == nullptr) return kNil;
  return objects_.map(list, [&](Object one) { return cdr(one); });
}

Bit Lists::isCons(Object object) {
  if (object.as<Choice>() == nullptr) return kFalse.flippedIf(isPlainCons(object));
  return Objects::truth(objects_.map(object, [](Object one) { return Value::boolean(isPlainCons(one)); }));
}

Bit Lists::equal(Object a, Object b) {
  checkStack(kActivity);
  Circuit& circuit = objects_.circuit();
  Bit sofar = kTrue;
  for (; a != b && sofar != kFalse; a = cdr(a), b = cdr(b)) {
    budget_.spend();
    if (a.isConcrete() && b.isConcrete()) return core::equal(a.value(), b.value()) ? sofar : kFalse;
    if (b.hasAlternatives()) std::swap(a, b);
    if (a.hasAlternatives()) {
      const Object same = objects_.map(a, [&](Object one) { return Object::boolean(equal(one, b)); });
      return circuit.both(sofar, Objects::truth(same));
    }
    if (a.isInteger() && b.isInteger()) return circuit.both(sofar, integers_.equal(a, b));
    if (!isPlainCons(a) || !isPlainCons(b)) return kFalse;
    if (!a.isPair() && !b.isPair()) return circuit.both(sofar, equalArrays(*a.as<Array>(), *b.as<Array>()));
    const Object head = car(a);
    sofar = circuit.both(sofar, equal(head, car(b)));
  }
  return sofar;
}

/// Between one boundary and the next both arrays are constant, so it is enough to compare them at those.
Bit Lists::equalArrays(const Array& a, const Array& b) {
  Circuit& circuit = objects_.circuit();
  const Object size = integers_.subtract(a.end, a.start);
  Bit same = integers_.equal(size, integers_.subtract(b.end, b.start));
  std::vector<Object> positions{kZero};
  for (const Array* array : {&a, &b}) {
    for (Object index : boundariesOf(integers_, array->cells)) {
      positions.push_back(integers_.subtract(index, array->start));
    }
  }
  for (Object position : positions) {
    const Bit outside = circuit.either(integers_.isNegative(position), !integers_.less(position, size));
    if (same == kFalse || outside == kTrue) continue;
    const Object first = read(a.cells, integers_.add(a.start, position));
    const Object second = read(b.cells, integers_.add(b.start, position));
    same = circuit.both(same, circuit.either(outside, equal(first, second)));
  }
  return same;
}

Object Lists::length(Object list) {
  checkStack(kActivity);
  int64_t count = 0;
  for (; list.isPair(); list = objects_.tail(list)) ++count;
  budget_.spend(count / 8 + 1);
  Object rest = kZero;
  if (const auto* array = list.as<Array>()) rest = integers_.subtract(array->end, array->start);
  if (list.as<Choice>() != nullptr) rest = objects_.map(list, [&](Object one) { return length(one); });
  return integers_.add(Value::fixnum(count), rest);
}

Object Lists::nthOfArray(Object index, const Array& array) {
  const Object at = integers_.add(array.start, index);
  return paths_.branch(
      integers_.less(at, array.end), [&] { return read(array.cells, at); }, [] { return kNil; });
}

Object Lists::nth(Object index, Object list) {
  checkStack(kActivity);
  index = integers_.natural(index);
  if (index.value().isFixnum()) {
    int64_t left = index.value().asFixnum();
    for (; left > 0 && list.isPair(); --left) list = objects_.tail(list);
    budget_.spend((index.value().asFixnum() - left) / 8);
    if (list.isPair()) return objects_.head(list);
    index = Value::fixnum(left);
  }
  if (list.isPair()) return nthAtUnknown(index, list);
  if (const auto* array = list.as<Array>()) return nthOfArray(index, *array);
  if (list.as<Choice>() == nullptr) return kNil;
  return objects_.map(list, [&](Object one) { return nth(index, one); });
}

Object Lists::nthAtUnknown(Object index, Object list) {
  std::vector<Alternative> found;
  int64_t position = 0;
  for (; list.isPair(); list = objects_.tail(list), ++position) {
    budget_.spend();
    const Bit here = paths_.settle(integers_.equal(index, Value::fixnum(position)));
    if (here != kFalse) found.push_back({here, objects_.head(list)});
    if (here == kTrue || highOf(index) == Value::fixnum(position)) break;
  }
  if (!list.isPair() && paths_.settle(integers_.less(index, Value::fixnum(position))) != kTrue) {
    found.push_back({kTrue, nth(integers_.subtract(index, Value::fixnum(position)), list)});
  }
  return found.empty() ? kNil : objects_.firstThatHolds(found);
}

Object Lists::prepend(std::span<const Object> elements, Object list) {
  budget_.spend(elements.size());
  for (size_t i = elements.size(); i-- > 0;) list = objects_.cons(elements[i], list);
  return list;
}

Object Lists::updateArray(Object index, Object element, const Array& array) {
  const Object at = integers_.add(array.start, index);
  const Bit inside = paths_.settle(integers_.less(at, array.end));
  Array updated = array;
  if (inside != kTrue) {
    updated.cells = cutCells(budget_, array.cells, array.end, kNil);
    updated.end = objects_.choose(inside, array.end, integers_.add(at, kOne));
  }
  updated.cells = writeCell(budget_, updated.cells, at, element);
  return budget_.keep(updated);
}

Object Lists::updateAtUnknown(Object index, Object element, Object list) {
  std::vector<Object> elements;
  Value position = kZero;
  for (; list.isPair() && num::compare(position, highOf(index)) <= 0; list = objects_.tail(list)) {
    const Bit here = paths_.settle(integers_.equal(index, position));
    elements.push_back(objects_.choose(here, element, objects_.head(list)));
    position = Value::fixnum(position.asFixnum() + 1);
  }
  return paths_.settle(integers_.less(index, position)) == kTrue ? prepend(elements, list) : Object();
}

Object Lists::updateNth(Object index, Object element, Object list) {
  index = integers_.natural(index);
  if (const auto* array = list.as<Array>()) return updateArray(index, element, *array);
  if (!index.value().isFixnum()) return updateAtUnknown(index, element, list);
  std::vector<Object> elements;
  for (int64_t left = index.value().asFixnum(); left >= 0; --left, list = objects_.tail(list)) {
    if (!list.isPair()) return {};
    elements.push_back(left == 0 ? element : objects_.head(list));
  }
  return prepend(elements, list);
}

Object Lists::resize(Object list, Object length, Object padding) {
  Array resized{{Array::kKind}, nullptr, kZero, {}};
  if (const auto* array = list.as<Array>()) {
    resized.cells = cutCells(budget_, array->cells, array->end, padding);
    resized.start = array->start;
  } else {
    if (num::compare(highOf(length), Value::fixnum(kLongestPlainList)) <= 0) return {};
    resized.cells = fillCells(budget_, padding);
    for (int64_t position = 0; list.isPair(); list = objects_.tail(list), ++position) {
      resized.cells = writeCell(budget_, resized.cells, Value::fixnum(position), objects_.head(list));
    }
    if (isCons(list) != kFalse) return {};
  }
  resized.end = integers_.add(resized.start, length);
  return objects_.choose(paths_.settle(integers_.less(kZero, length)), budget_.keep(resized), kNil);
}

Object Lists::assoc(Object key, Object list, bool skipAtoms) {
  Search search{key, skipAtoms, {}};
  return assoc(search, list);
}

Object Lists::assoc(Search& search, Object list) {
  checkStack(kActivity);
  std::vector<Alternative> found;
  Object rest = kNil;
  for (; isCons(list) != kFalse; list = cdr(list)) {
    if (list.hasAlternatives()) {
      rest = objects_.map(list, [&](Object one) { return assoc(search, one); });
      break;
    }
    // Two lists that were joined are searched apart: side by side, their keys would not line up.
    if (const auto* pair = list.as<Pair>(); pair != nullptr && pair->then) {
      if (!search.joined.contains(pair)) {
        const Object then = assoc(search, pair->then);
        const Object either = objects_.choose(pair->test, then, assoc(search, pair->otherwise));
        search.joined[pair] = either;
      }
      rest = search.joined[pair];
      break;
    }
    const Object entry = car(list);
    Bit matches = equal(search.key, car(entry));
    if (search.skipAtoms) matches = objects_.circuit().both(isCons(entry), matches);
    matches = paths_.settle(matches);
    if (matches != kFalse) found.push_back({matches, entry});
    if (matches == kTrue) return objects_.firstThatHolds(found);
  }
  found.push_back({kTrue, rest});
  return objects_.firstThatHolds(found);
}

}  // namespace lockstep::core::symbolic
