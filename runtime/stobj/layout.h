#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "value/heap.h"

namespace lockstep::core {

struct Layout;

/// How one datum is kept: as a raw integer, as a Value, or as the Value of a child that the parent owns.
enum class Storage : uint8_t { U8, S8, U16, S16, U32, S32, U64, S64, Tagged, Child };

constexpr size_t widthOf(Storage storage) {
  return storage >= Storage::U64 ? 8 : size_t{1} << (static_cast<unsigned>(storage) / 2);
}
constexpr bool isRaw(Storage storage) { return storage < Storage::Tagged; }
constexpr bool isSigned(Storage storage) { return isRaw(storage) && static_cast<unsigned>(storage) % 2 == 1; }

enum class Shape : uint8_t {
  Scalar,       ///< one 64-bit slot
  InlineArray,  ///< a short array of fixed length, inside the instance
  Array,        ///< an ArrayHeader
  Table,        ///< a pointer to a HashTable
};

struct ArrayHeader {
  std::byte* data;
  uint64_t length;
  /// The elements that `data` has room for. It stays above the length while a shrinking may be undone.
  uint64_t capacity = 0;
};

struct Field {
  Shape shape = Shape::Scalar;
  Storage storage = Storage::Tagged;
  Root initial;
  /// An array's first length.
  uint64_t length = 0;
  bool resizable = false;
  /// Null in a stobj-table, whose children differ.
  const Layout* child = nullptr;
  /// In bytes from the start of the instance; set by `Layout::add`.
  uint32_t offset = 0;
};

/// The header of a live stobj. Its fields follow it, and its address never changes.
struct alignas(16) Instance {
  const Layout* layout = nullptr;
  Instance* older = nullptr;
  Instance* newer = nullptr;
  /// The transaction in which it was made, which need not record writes to it.
  uint64_t bornIn = 0;
  /// The export whose abort left it half updated; NIL if it is sound.
  Value brokenBy;
  /// For a checker that keeps the logical value beside the live one. It goes wherever the contents go.
  Value shadow = Value::absent();

  static Instance& of(Value stobj) { return *static_cast<Instance*>(stobj.asStobj()); }
  Value value() { return Value::stobj(this); }
  std::byte* bytes() { return reinterpret_cast<std::byte*>(this); }
  template <typename T>
  T& slot(const Field& field) {
    return *reinterpret_cast<T*>(bytes() + field.offset);
  }
  /// The data of any field but a table; a scalar is an array of one.
  ArrayHeader elements(const Field& field) {
    if (field.shape == Shape::Array) return slot<ArrayHeader>(field);
    return {bytes() + field.offset, field.shape == Shape::Scalar ? 1 : field.length};
  }
};

/// Where the fields of a stobj, and of those congruent to it, lie.
struct Layout {
  std::vector<Field> fields;
  uint32_t size = sizeof(Instance);

  /// Appends a field, making an Array inline if it can be.
  void add(Field field);
};

/// Element `index`, extended to 64 bits.
uint64_t loadElement(const std::byte* data, Storage storage, uint64_t index);
void storeElement(std::byte* data, Storage storage, uint64_t index, uint64_t word);
/// What a stored word stands for.
Value valueOfElement(Heap& heap, Storage storage, uint64_t word);

}  // namespace lockstep::core
