#pragma once

#include <algorithm>
#include <iterator>

namespace lockstep::core {

template <typename Range, typename Item>
bool contains(const Range& range, const Item& item) {
  return std::find(std::begin(range), std::end(range), item) != std::end(range);
}

}  // namespace lockstep::core
