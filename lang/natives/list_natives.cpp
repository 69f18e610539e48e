#include "natives/list_natives.h"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "natives/by_structure.h"
#include "value/lists.h"

namespace lockstep::core {

namespace {

using ValueSet = std::unordered_set<Value, ByStructure, ByStructure>;

/// Below this length, searching a list beats hashing it.
constexpr size_t kShortList = 24;

bool isShort(Value list) { return !nthCdr(kShortList, list).isCons(); }

bool occursIn(Value list, Value x) {
  for (Value element : Elements(list)) {
    if (ByStructure{}(x, element)) return true;
  }
  return false;
}

/// Builds a list from front to back. Allocation never collects, so the new cells may still be written.
class ListAppender {
 public:
  explicit ListAppender(Heap& heap) : heap_(heap) {}

  void add(Value element) {
    const Value cell = heap_.cons(element, kNil);
    endWith(cell);
    last_ = cell;
  }

  Value endWith(Value tail) {
    if (last_.isNil()) {
      first_ = tail;
    } else {
      last_.cell()->second = tail.bits();
    }
    return first_;
  }

 private:
  Heap& heap_;
  Value first_;
  Value last_;
};

/// Tests the elements of `queries` for membership in `list`.
class Membership {
 public:
  Membership(Value list, Value queries) : list_(list) {
    if (isShort(list) || isShort(queries)) return;
    for (Value element : Elements(list)) hashed_.insert(element);
  }

  bool operator()(Value x) const { return hashed_.empty() ? occursIn(list_, x) : hashed_.contains(x); }

 private:
  Value list_;
  ValueSet hashed_;
};

/// The elements of the first argument that are, or are not, in the second, followed by `tail`.
Value select(Heap& heap, const Value* lists, bool members, Value tail) {
  if (!isTrueList(lists[0]) || !isTrueList(lists[1])) return Value::absent();
  const Membership isMember(lists[1], lists[0]);
  ListAppender selected(heap);
  for (Value element : Elements(lists[0])) {
    if (isMember(element) == members) selected.add(element);
  }
  return selected.endWith(tail);
}

Value append(Heap& heap, const Value* arguments, void*) {
  ListAppender copy(heap);
  Value rest = arguments[0];
  for (; rest.isCons(); rest = cdr(rest)) copy.add(car(rest));
  return rest.isNil() ? copy.endWith(arguments[1]) : Value::absent();
}

Value unite(Heap& heap, const Value* arguments, void*) {
  return select(heap, arguments, false, arguments[1]);
}

Value intersect(Heap& heap, const Value* arguments, void*) { return select(heap, arguments, true, kNil); }

Value subtract(Heap& heap, const Value* arguments, void*) { return select(heap, arguments, false, kNil); }

Value isSubset(Heap&, const Value* arguments, void*) {
  if (!isTrueList(arguments[0]) || !isTrueList(arguments[1])) return Value::absent();
  const Membership isMember(arguments[1], arguments[0]);
  for (Value element : Elements(arguments[0])) {
    if (!isMember(element)) return kNil;
  }
  return kT;
}

Value hasNoDuplicates(Heap&, const Value* arguments, void*) {
  if (!isTrueList(arguments[0])) return Value::absent();
  const bool search = isShort(arguments[0]);
  ValueSet seen;
  for (Value rest = arguments[0]; rest.isCons(); rest = cdr(rest)) {
    if (search ? occursIn(cdr(rest), car(rest)) : !seen.insert(car(rest)).second) return kNil;
  }
  return kT;
}

Value removeDuplicates(Heap& heap, const Value* arguments, void*) {
  if (!isTrueList(arguments[0])) return Value::absent();
  const bool search = isShort(arguments[0]);
  const std::vector<Value> elements = toVector(arguments[0]);
  ValueSet seen;
  Value kept;
  for (size_t i = elements.size(); i > 0; --i) {
    const Value element = elements[i - 1];
    if (search ? !occursIn(kept, element) : seen.insert(element).second) kept = heap.cons(element, kept);
  }
  return kept;
}

Value subsequence(Heap& heap, const Value* arguments, void*) {
  const Value sequence = arguments[0];
  if (!sequence.isString() && !isTrueList(sequence)) return Value::absent();
  const auto length =
      static_cast<int64_t>(sequence.isString() ? stringOf(sequence).size() : lengthOf(sequence));
  const Value start = arguments[1];
  const Value end = arguments[2].isNil() ? Value::fixnum(length) : arguments[2];
  if (!start.isFixnum() || !end.isFixnum()) return Value::absent();
  if (start.asFixnum() < 0 || start.asFixnum() > end.asFixnum() || end.asFixnum() > length)
    return Value::absent();

  const auto first = static_cast<size_t>(start.asFixnum());
  auto count = static_cast<size_t>(end.asFixnum()) - first;
  if (sequence.isString()) return heap.string(stringOf(sequence).substr(first, count));
  ListAppender part(heap);
  for (Value rest = nthCdr(first, sequence); count > 0; rest = cdr(rest), --count) part.add(car(rest));
  return part.endWith(kNil);
}

Value joinStrings(Heap& heap, const Value* arguments, void*) {
  if (!isTrueList(arguments[0])) return Value::absent();
  size_t length = 0;
  for (Value piece : Elements(arguments[0])) {
    if (!piece.isString()) return Value::absent();
    length += stringOf(piece).size();
  }
  // The pieces may all be one long string, so the result is checked against the limits before it is built.
  const Value joined = heap.unwrittenString(length);
  char* next = bytesOfNewString(joined);
  for (Value piece : Elements(arguments[0])) next = std::ranges::copy(stringOf(piece), next).out;
  return joined;
}

constexpr std::array kListNatives{
    Native{"BINARY-APPEND", 2, append},
    Native{"UNION-EQUAL", 2, unite},
    Native{"INTERSECTION-EQUAL", 2, intersect},
    Native{"SET-DIFFERENCE-EQUAL", 2, subtract},
    Native{"SUBSETP-EQUAL", 2, isSubset},
    Native{"NO-DUPLICATESP-EQUAL", 1, hasNoDuplicates},
    Native{"REMOVE-DUPLICATES-EQUAL", 1, removeDuplicates},
    Native{"SUBSEQ", 3, subsequence},
    Native{"STRING-APPEND-LST", 1, joinStrings},
};

}  // namespace

std::span<const Native> listNatives() { return kListNatives; }

}  // namespace lockstep::core
