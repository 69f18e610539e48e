#pragma once

#include <array>
#include <list>
#include <tuple>

#include "term/definitions.h"

namespace lockstep::core {

/// Owns what events make, in order of creation and at addresses that never change.
class DefinitionStore {
  using Lists = std::tuple<std::list<Function>, std::list<std::vector<const Function*>>, std::list<Stobj>,
                           std::list<Macro>, std::list<Theorem>, std::list<Claim>>;

 public:
  /// How many there are of each kind.
  using Mark = std::array<size_t, std::tuple_size_v<Lists>>;

  template <typename Kind>
  Kind& add() {
    return std::get<std::list<Kind>>(lists_).emplace_back();
  }
  template <typename Kind>
  const std::list<Kind>& all() const {
    return std::get<std::list<Kind>>(lists_);
  }

  Mark mark() const;
  bool empty() const { return mark() == Mark{}; }
  /// Hands over all that was added since `mark`.
  void moveSince(const Mark& mark, DefinitionStore& receiver) noexcept;
  void clear() noexcept { lists_ = {}; }

 private:
  Lists lists_;
};

}  // namespace lockstep::core
