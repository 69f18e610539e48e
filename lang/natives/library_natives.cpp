#include "natives/library_natives.h"

#include <vector>

#include "natives/alist_cache.h"
#include "natives/format.h"
#include "natives/list_natives.h"

namespace lockstep::core {

namespace {

AlistShape shapeOf(Value alist, void* cache) { return static_cast<AlistCache*>(cache)->shape(alist); }

Value findPair(Heap&, const Value* arguments, void* cache) {
  return static_cast<AlistCache*>(cache)->find(arguments[0], arguments[1]);
}

Value arrayLength(Heap&, const Value* arguments, void* cache) {
  return Value::fixnum(static_cast<int64_t>(shapeOf(arguments[0], cache).length));
}

/// Whether `last`, the largest index in use or -1 for none, is below `bound`.
bool within(int64_t last, Value bound) { return last < 0 || last < bound.asFixnum(); }

Value indicesBelow(Heap&, const Value* arguments, void* cache) {
  if (!arguments[1].isFixnum()) return Value::absent();
  const AlistShape shape = shapeOf(arguments[0], cache);
  return Value::boolean(shape.trueList && shape.indexKeys && within(shape.lastRow, arguments[1]));
}

Value indexPairsBelow(Heap&, const Value* arguments, void* cache) {
  if (!arguments[1].isFixnum() || !arguments[2].isFixnum()) return Value::absent();
  const AlistShape shape = shapeOf(arguments[0], cache);
  return Value::boolean(shape.trueList && shape.pairKeys && within(shape.lastRow, arguments[1]) &&
                        within(shape.lastColumn, arguments[2]));
}

}  // namespace

struct LibraryNatives::State {
  State(Heap& heap, const ReaderContext& context) : context(context), alists(heap) {}

  static Value formatText(Heap& heap, const Value* arguments, void* state) {
    FormatOptions options{.package = static_cast<State*>(state)->context.currentPackage()};
    if (arguments[3].isString()) options.package = stringOf(arguments[3]);
    const Value column = arguments[2];
    options.fill = column.isTrue();
    if (column.isFixnum() && column.asFixnum() > 0) options.column = static_cast<size_t>(column.asFixnum());
    return heap.string(formatMessage(heap.symbols(), arguments[0], arguments[1], options));
  }

  const ReaderContext& context;
  AlistCache alists;
  std::vector<Native> natives;
};

LibraryNatives::LibraryNatives(Heap& heap, const ReaderContext& context)
    : state_(std::make_unique<State>(heap, context)) {
  void* cache = &state_->alists;
  state_->natives = {
      {"LOCKSTEP::FORMAT-TEXT", 4, State::formatText, false, state_.get()},
      {"HONS-GET", 2, findPair, true, cache},
      {"LOCKSTEP::ARRAY-LENGTH", 1, arrayLength, true, cache},
      {"LOCKSTEP::INDICES-BELOW-P", 2, indicesBelow, true, cache},
      {"LOCKSTEP::INDEX-PAIRS-BELOW-P", 3, indexPairsBelow, true, cache},
  };
  state_->natives.insert(state_->natives.end(), listNatives().begin(), listNatives().end());
}

LibraryNatives::~LibraryNatives() = default;

std::span<const Native> LibraryNatives::all() const { return state_->natives; }

}  // namespace lockstep::core
