#include "prove/symbolic/cells.h"

#include <unordered_set>

#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::symbolic {

/// A persistent digital search tree: the bits of an index, lowest first, lead towards its entry.
struct CellTree {
  int64_t index;
  Object object;
  std::array<const CellTree*, 2> children;
};

namespace {

const CellTree* inserted(Budget& budget, const CellTree* tree, int64_t index, uint64_t route, Object object) {
  CellTree copy = tree != nullptr ? *tree : CellTree{index, object, {}};
  if (copy.index == index) {
    copy.object = object;
  } else {
    copy.children[route & 1] = inserted(budget, copy.children[route & 1], index, route >> 1, object);
  }
  return budget.keep(copy);
}

/// Stops, and returns true, when `visit` does.
template <class Visit>
bool anyEntry(const CellTree* tree, const Visit& visit) {
  return tree != nullptr &&
         (visit(*tree) || anyEntry(tree->children[0], visit) || anyEntry(tree->children[1], visit));
}

}  // namespace

const Cells* fillCells(Budget& budget, Object object) { return budget.keep(Cells{.object = object}); }

const Cells* writeCell(Budget& budget, const Cells* cells, Object index, Object object) {
  if (!index.value().isFixnum()) return budget.keep(Cells{Cells::Kind::Written, object, index, cells});
  const int64_t at = index.value().asFixnum();
  Cells known =
      cells->kind == Cells::Kind::Known ? *cells : Cells{.kind = Cells::Kind::Known, .below = cells};
  known.tree = inserted(budget, known.tree, at, at, object);
  return budget.keep(known);
}

const Cells* cutCells(Budget& budget, const Cells* cells, Object from, Object object) {
  return budget.keep(Cells{Cells::Kind::Cut, object, from, cells});
}

const Cells* chooseCells(Budget& budget, Bit test, const Cells* then, const Cells* otherwise) {
  if (then == otherwise) return then;
  return budget.keep(Cells{.kind = Cells::Kind::Chosen, .below = then, .otherwise = otherwise, .test = test});
}

std::vector<Object> boundariesOf(Integers& integers, const Cells* cells) {
  std::vector<Object> boundaries;
  std::unordered_set<Value> listed;
  const auto add = [&](Object index) {
    if (!listed.insert(index.value()).second) return false;
    boundaries.push_back(index);
    boundaries.push_back(integers.add(index, Value::fixnum(1)));
    return false;
  };
  std::unordered_set<const Cells*> seen{nullptr};
  for (std::vector<const Cells*> waiting{cells}; !waiting.empty();) {
    const Cells* layer = waiting.back();
    waiting.pop_back();
    if (!seen.insert(layer).second) continue;
    if (layer->index) add(layer->index);
    anyEntry(layer->tree, [&](const CellTree& entry) { return add(Value::fixnum(entry.index)); });
    waiting.insert(waiting.end(), {layer->below, layer->otherwise});
  }
  return boundaries;
}

bool CellReader::consider(Bit applies, Object object, std::vector<Alternative>& found) {
  objects_.budget().spend();
  applies = paths_.settle(applies);
  if (applies != kFalse) found.push_back({applies, object});
  return applies == kTrue;
}

bool CellReader::search(const CellTree* tree, std::vector<Alternative>& found) {
  if (!index_.value().isFixnum()) {
    return anyEntry(tree, [&](const CellTree& entry) {
      return consider(integers_.equal(index_, Value::fixnum(entry.index)), entry.object, found);
    });
  }
  const int64_t index = index_.value().asFixnum();
  for (uint64_t route = index; tree != nullptr && tree->index != index; route >>= 1)
    tree = tree->children[route & 1];
  return tree != nullptr && consider(kTrue, tree->object, found);
}

Object CellReader::read(const Cells* cells) {
  checkStack("reading a symbolic array");
  std::vector<Alternative> found;
  for (bool done = false; !done; cells = cells->below) {
    switch (cells->kind) {
      case Cells::Kind::Filled: done = consider(kTrue, cells->object, found); break;
      case Cells::Kind::Known: done = search(cells->tree, found); break;
      case Cells::Kind::Written:
        done = consider(integers_.equal(index_, cells->index), cells->object, found);
        break;
      case Cells::Kind::Cut:
        done = consider(!integers_.less(index_, cells->index), cells->object, found);
        break;
      case Cells::Kind::Chosen:
        if (!chosen_.contains(cells)) {
          const Object then = read(cells->below);
          const Object joined = objects_.choose(cells->test, then, read(cells->otherwise));
          chosen_[cells] = joined;
        }
        done = consider(kTrue, chosen_[cells], found);
        break;
    }
  }
  return objects_.firstThatHolds(found);
}

}  // namespace lockstep::core::symbolic
