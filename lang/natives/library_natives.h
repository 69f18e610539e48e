#pragma once

#include <memory>
#include <span>

#include "syntax/reader.h"
#include "value/natives.h"

namespace lockstep::core {

/// The natives of the standard library that need the printer, or a cache of their own.
class LibraryNatives {
 public:
  LibraryNatives(Heap& heap, const ReaderContext& context);
  ~LibraryNatives();

  std::span<const Native> all() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lockstep::core
