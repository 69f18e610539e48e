#pragma once

#include <unordered_set>

#include "stobj/hash_table.h"
#include "stobj/layout.h"

namespace lockstep::core {

/// Makes, changes and frees live stobjs, and shows the collector what they hold. It records nothing: updates
/// that may have to be undone go through the Journal.
class Store : public RootSource {
 public:
  explicit Store(Heap& heap);
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;
  ~Store() override;

  Heap& heap() const { return heap_; }

  Instance& create(const Layout& layout);
  /// A deep copy.
  Instance& clone(Instance& original);
  /// Frees its children too. Like all that frees, it needs no memory and cannot fail.
  void destroy(Instance& instance);
  /// Exchanges the contents of two instances of one layout.
  static void swap(Instance& a, Instance& b);
  /// Gives `instance` the contents of `source`, which is used up.
  void replace(Instance& instance, Instance& source);

  /// New elements have the initial value; dropped children are freed. The array keeps its room.
  void resize(Instance& instance, const Field& field, uint64_t length);
  /// Only moves the end: new elements are zero, and dropped children are the caller's.
  void setLength(Instance& instance, const Field& field, uint64_t length);
  /// Gives back an array's room past its length and past `capacity`, if the system can take it.
  void trim(Instance& instance, const Field& field, uint64_t capacity = 0);
  /// Frees a table and any children in it.
  void destroy(HashTable* table, const Field& field);
  /// Frees the children among `count` stored words.
  void destroyChildren(const Field& field, const std::byte* data, uint64_t count);

  /// The export that broke `instance` or one of its children; NIL if none did.
  static Value brokenBy(Instance& instance);

  std::unordered_set<const Layout*> layoutsInUse() const;

  /// Given to the instances made from now on.
  void setTransaction(uint64_t serial) { transaction_ = serial; }

  void markRoots(Heap& heap) override;

 private:
  Instance& allocate(const Layout& layout);
  void initialize(const Field& field, std::byte* data, uint64_t from, uint64_t to);
  void copyField(Instance& to, Instance& from, const Field& field);
  void unlink(Instance& instance);
  void release(Instance& instance);

  Heap& heap_;
  Instance* newest_ = nullptr;
  uint64_t transaction_ = 0;
};

}  // namespace lockstep::core
