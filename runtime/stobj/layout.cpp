#include "stobj/layout.h"

#include <cstring>

#include "value/numbers.h"

namespace lockstep::core {
namespace {

/// SWAP-STOBJS copies inline arrays, so they stay short.
constexpr size_t kMaxInlineBytes = 2048;

}  // namespace

void Layout::add(Field field) {
  size_t bytes = sizeof(uint64_t);
  if (field.shape == Shape::Array) {
    bytes = sizeof(ArrayHeader);
    if (!field.resizable && field.length <= kMaxInlineBytes / widthOf(field.storage)) {
      field.shape = Shape::InlineArray;
      bytes = (field.length * widthOf(field.storage) + 7) & ~size_t{7};
    }
  }
  field.offset = size;
  size += bytes;
  fields.push_back(field);
}

uint64_t loadElement(const std::byte* data, Storage storage, uint64_t index) {
  const size_t width = widthOf(storage);
  uint64_t word = 0;
  std::memcpy(&word, data + index * width, width);
  const size_t spare = 64 - 8 * width;
  return isSigned(storage) ? static_cast<int64_t>(word << spare) >> spare : word;
}

void storeElement(std::byte* data, Storage storage, uint64_t index, uint64_t word) {
  std::memcpy(data + index * widthOf(storage), &word, widthOf(storage));
}

Value valueOfElement(Heap& heap, Storage storage, uint64_t word) {
  if (!isRaw(storage)) return Value::fromBits(word);
  return isSigned(storage) ? num::fromInt64(heap, static_cast<int64_t>(word)) : num::fromUint64(heap, word);
}

}  // namespace lockstep::core
