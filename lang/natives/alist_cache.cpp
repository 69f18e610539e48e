#include "natives/alist_cache.h"

#include <algorithm>
#include <unordered_map>

#include "natives/by_structure.h"

namespace lockstep::core {

namespace {

/// A walk shorter than this is as quick as hashing.
constexpr size_t kShortWalk = 8;
/// The cost of indexing a pair, in steps of linear search.
constexpr size_t kStepsPerPair = 8;
/// An index keeps its alist alive, so it goes after this many collections without use, or more if it is
/// large.
constexpr size_t kIdleCollections = 16;
constexpr size_t kPairsPerIdleCollection = 16384;

bool isIndex(Value x) { return x.isFixnum() && x.asFixnum() >= 0; }

bool longerThan(size_t limit, Value list) {
  for (; list.isCons(); list = cdr(list)) {
    if (limit-- == 0) return true;
  }
  return false;
}

}  // namespace

struct AlistCache::Index {
  Value alist;
  std::unordered_map<Value, Value, ByStructure, ByStructure> pairs;
  AlistShape shape;
  uint64_t lastUse = 0;
  size_t idleCollections = 0;
};

AlistCache::AlistCache(Heap& heap) : heap_(heap), headerKey_(heap.symbols().keyword("HEADER")) {
  heap_.addRootSource(*this);
}

AlistCache::~AlistCache() { heap_.removeRootSource(*this); }

Value AlistCache::find(Value key, Value alist) {
  Value found;
  Index* reached = nullptr;
  size_t steps = 0;
  for (Value rest = alist; rest.isCons(); rest = cdr(rest), ++steps) {
    reached = indexAt(rest);
    if (reached != nullptr) {
      const auto entry = reached->pairs.find(key);
      if (entry != reached->pairs.end()) found = entry->second;
      break;
    }
    if (car(rest).isCons() && ByStructure{}(key, car(car(rest)))) {
      found = car(rest);
      break;
    }
  }
  afterWalk(alist, steps, reached);
  return found;
}

AlistShape AlistCache::shape(Value alist) {
  Index* reached = nullptr;
  size_t steps = 0;
  Value rest = alist;
  for (; rest.isCons(); rest = cdr(rest), ++steps) {
    reached = indexAt(rest);
    if (reached != nullptr) break;
  }
  AlistShape shape = reached != nullptr ? reached->shape : AlistShape{.trueList = rest.isNil()};
  for (Value front = alist; front != rest; front = cdr(front)) include(shape, car(front));
  afterWalk(alist, steps, reached);
  return shape;
}

AlistCache::Index* AlistCache::indexAt(Value alist) {
  if (filterSlot(alist) == 0) return nullptr;
  for (const auto& index : indexes_) {
    if (index->alist != alist) continue;
    index->lastUse = ++clock_;
    index->idleCollections = 0;
    return index.get();
  }
  return nullptr;
}

void AlistCache::afterWalk(Value alist, size_t steps, Index* reached) {
  if (steps < kShortWalk) return;
  if (reached != nullptr) {
    advance(*reached, alist);
    return;
  }
  credit_ += steps;
  if (credit_ < nextAttempt_) return;
  if (longerThan(credit_ / kStepsPerPair, alist)) {
    nextAttempt_ = 2 * credit_;
    return;
  }
  credit_ = nextAttempt_ = 0;
  build(alist);
}

void AlistCache::build(Value alist) {
  if (indexes_.size() == kMaxIndexes) {
    const auto oldest =
        std::ranges::min_element(indexes_, {}, [](const auto& index) { return index->lastUse; });
    drop(static_cast<size_t>(oldest - indexes_.begin()));
  }
  auto index = std::make_unique<Index>();
  Value rest = alist;
  for (; rest.isCons(); rest = cdr(rest)) {
    if (car(rest).isCons()) index->pairs.try_emplace(car(car(rest)), car(rest));
    include(index->shape, car(rest));
  }
  index->shape.trueList = rest.isNil();
  index->alist = alist;
  index->lastUse = ++clock_;
  indexes_.push_back(std::move(index));
  ++filterSlot(alist);
}

void AlistCache::advance(Index& index, Value alist) {
  std::vector<Value> added;
  for (Value rest = alist; rest != index.alist; rest = cdr(rest)) added.push_back(car(rest));
  // While it is half updated the index belongs to no cons, in case memory runs out.
  --filterSlot(index.alist);
  index.alist = kNil;
  for (size_t i = added.size(); i > 0; --i) {
    const Value element = added[i - 1];
    if (element.isCons()) index.pairs.insert_or_assign(car(element), element);
    include(index.shape, element);
  }
  index.alist = alist;
  ++filterSlot(alist);
}

void AlistCache::drop(size_t position) {
  if (indexes_[position]->alist.isCons()) --filterSlot(indexes_[position]->alist);
  std::swap(indexes_[position], indexes_.back());
  indexes_.pop_back();
}

void AlistCache::include(AlistShape& shape, Value element) const {
  ++shape.length;
  const Value key = car(element);
  if (key == headerKey_) return;
  if (isIndex(key)) {
    shape.lastRow = std::max(shape.lastRow, key.asFixnum());
  } else {
    shape.indexKeys = false;
  }
  if (isIndex(car(key)) && isIndex(cdr(key))) {
    shape.lastRow = std::max(shape.lastRow, car(key).asFixnum());
    shape.lastColumn = std::max(shape.lastColumn, cdr(key).asFixnum());
  } else {
    shape.pairKeys = false;
  }
}

void AlistCache::markRoots(Heap& heap) {
  for (size_t position = indexes_.size(); position-- > 0;) {
    Index& index = *indexes_[position];
    if (++index.idleCollections > kIdleCollections + index.shape.length / kPairsPerIdleCollection) {
      drop(position);
    } else {
      const uint64_t root = index.alist.bits();
      heap.mark({&root, 1});
    }
  }
}

}  // namespace lockstep::core
