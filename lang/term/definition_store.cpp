#include "term/definition_store.h"

namespace lockstep::core {

DefinitionStore::Mark DefinitionStore::mark() const {
  return std::apply([](const auto&... lists) { return Mark{lists.size()...}; }, lists_);
}

void DefinitionStore::moveSince(const Mark& mark, DefinitionStore& receiver) noexcept {
  const size_t* kept = mark.data();
  const auto moveTail = [&]<typename List>(List& from) {
    List& to = std::get<List>(receiver.lists_);
    while (from.size() > *kept) to.splice(to.end(), from, std::prev(from.end()));
    ++kept;
  };
  std::apply([&](auto&... lists) { (moveTail(lists), ...); }, lists_);
}

}  // namespace lockstep::core
