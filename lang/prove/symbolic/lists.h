#pragma once

#include "prove/symbolic/cells.h"

namespace lockstep::core::symbolic {

/// The list functions of the logic, total as they are there. An index or a length is an integer object.
/// Those that may return no object leave that case to the function's definition.
class Lists {
 public:
  /// A longer list of one repeated element is made as an Array.
  static constexpr int64_t kLongestPlainList = 64;

  Lists(Objects& objects, Paths& paths, Integers& integers)
      : objects_(objects), paths_(paths), integers_(integers), budget_(objects.budget()) {}

  Object car(Object list);
  Object cdr(Object list);
  Bit isCons(Object object);
  Bit equal(Object a, Object b);
  Object length(Object list);
  Object nth(Object index, Object list);
  /// May return no object.
  Object updateNth(Object index, Object element, Object list);
  /// May return no object.
  Object resize(Object list, Object length, Object padding);
  /// As ASSOC-EQUAL, or as HONS-ASSOC-EQUAL if atoms in the list are to be skipped.
  Object assoc(Object key, Object list, bool skipAtoms);

 private:
  struct Search {
    Object key;
    bool skipAtoms;
    std::unordered_map<const Pair*, Object> joined;
  };

  Object assoc(Search& search, Object list);
  Object read(const Cells* cells, Object index);
  Object nthOfArray(Object index, const Array& array);
  Object nthAtUnknown(Object index, Object list);
  Object updateArray(Object index, Object element, const Array& array);
  Object updateAtUnknown(Object index, Object element, Object list);
  Object prepend(std::span<const Object> elements, Object list);
  Bit equalArrays(const Array& a, const Array& b);

  Objects& objects_;
  Paths& paths_;
  Integers& integers_;
  Budget& budget_;
};

}  // namespace lockstep::core::symbolic
