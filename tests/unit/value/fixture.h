#pragma once

#include <doctest/doctest.h>

#include <string>

#include "value/error.h"
#include "value/lists.h"
#include "value/numbers.h"
#include "value/printer.h"

namespace lockstep::core {

struct WithHeap {
  Heap heap;

  Value number(std::string_view text) { return num::parse(heap, text); }
  std::string show(Value x) const { return print(heap.symbols(), x); }
};

/// The kind of error that `action` throws, or "none".
template <typename Action>
std::string failureOf(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return std::string(nameOf(error.kind));
  }
  return "none";
}

}  // namespace lockstep::core
