#pragma once

#include <unordered_map>

#include "prove/symbolic/integers.h"

namespace lockstep::core::symbolic {

struct CellTree;

/// A map from every integer to an object, as the history of the writes that made it. Its size depends on how
/// many there were, and not on the length of the array that it backs.
struct Cells {
  enum class Kind : uint8_t {
    Filled,   ///< `object` everywhere
    Known,    ///< `tree` where it has an entry, else `below`
    Written,  ///< `object` at `index`, else `below`
    Cut,      ///< `object` from `index` up, else `below`
    Chosen,   ///< `below` where `test` holds, else `otherwise`
  };
  Kind kind = Kind::Filled;
  Object object;
  Object index;
  const Cells* below = nullptr;
  const Cells* otherwise = nullptr;
  const CellTree* tree = nullptr;
  Bit test;
};

const Cells* fillCells(Budget& budget, Object object);
const Cells* writeCell(Budget& budget, const Cells* cells, Object index, Object object);
const Cells* cutCells(Budget& budget, const Cells* cells, Object from, Object object);
const Cells* chooseCells(Budget& budget, Bit test, const Cells* then, const Cells* otherwise);

/// Every index at which a cell may differ from the one before it.
std::vector<Object> boundariesOf(Integers& integers, const Cells* cells);

/// Reads at one index. A write that cannot be at that index on the current path leaves no trace.
class CellReader {
 public:
  CellReader(Objects& objects, Paths& paths, Integers& integers, Object index)
      : objects_(objects), paths_(paths), integers_(integers), index_(index) {}

  Object read(const Cells* cells);

 private:
  /// Each returns whether the search is over.
  bool consider(Bit applies, Object object, std::vector<Alternative>& found);
  bool search(const CellTree* tree, std::vector<Alternative>& found);

  Objects& objects_;
  Paths& paths_;
  Integers& integers_;
  Object index_;
  std::unordered_map<const Cells*, Object> chosen_;
};

}  // namespace lockstep::core::symbolic
