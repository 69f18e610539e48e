#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "value/heap.h"

namespace lockstep::core {

/// The elements of a list, for range-for. A final atom is ignored.
class Elements {
 public:
  struct End {};
  struct Iterator {
    Value rest;
    Value operator*() const { return car(rest); }
    void operator++() { rest = cdr(rest); }
    bool operator!=(End) const { return rest.isCons(); }
  };
  explicit Elements(Value list) : list_(list) {}
  Iterator begin() const { return {list_}; }
  static End end() { return {}; }

 private:
  Value list_;
};

inline Value nthCdr(size_t n, Value list) {
  for (; n > 0 && list.isCons(); --n) list = cdr(list);
  return n == 0 ? list : kNil;
}
inline Value nth(size_t n, Value list) { return car(nthCdr(n, list)); }

inline size_t lengthOf(Value list) {
  size_t length = 0;
  for (; list.isCons(); list = cdr(list)) ++length;
  return length;
}

inline bool isTrueList(Value list) {
  while (list.isCons()) list = cdr(list);
  return list.isNil();
}

inline std::vector<Value> toVector(Value list) {
  std::vector<Value> items;
  for (Value item : Elements(list)) items.push_back(item);
  return items;
}

inline Value makeList(Heap& heap, std::span<const Value> items, Value tail = kNil) {
  for (size_t i = items.size(); i > 0; --i) tail = heap.cons(items[i - 1], tail);
  return tail;
}
inline Value makeList(Heap& heap, std::initializer_list<Value> items, Value tail = kNil) {
  return makeList(heap, std::span(items.begin(), items.size()), tail);
}

}  // namespace lockstep::core
