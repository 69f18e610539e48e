#include "prove/symbolic/control.h"

#include <algorithm>
#include <limits>

namespace lockstep::core::symbolic {
namespace {

constexpr size_t kMaxPlacesSearched = 512;
constexpr size_t kMaxValuesOfALocation = 64;
constexpr size_t kMaxStates = 256;
constexpr unsigned kMaxStarts = 16;

}  // namespace

bool Control::adopt(std::span<const Object> arguments, const Integer& integer) {
  std::vector<std::pair<Object, Location>> places;
  for (size_t i = 0; i < arguments.size(); ++i) places.push_back({arguments[i], {i, {}}});
  for (size_t next = 0; next < std::min(places.size(), kMaxPlacesSearched); ++next) {
    const auto [object, location] = places[next];
    if (object == &integer &&
        std::ranges::count(locations, location) + std::ranges::count(rejected, location) == 0) {
      locations.push_back(location);
      return true;
    }
    const auto* pair = object.as<Pair>();
    if (pair == nullptr) continue;
    for (bool head : {true, false}) {
      places.emplace_back(head ? pair->head : pair->tail, location);
      places.back().second.route.push_back(head);
    }
  }
  return false;
}

Object Frontier::fetch(const State& state, const Location& location) {
  Object object = state.arguments[location.argument];
  for (bool head : location.route) {
    if (!object.isPair()) return {};
    object = head ? objects_.head(object) : objects_.tail(object);
  }
  return object;
}

Object Frontier::replaced(Object whole, const Location& location, size_t depth, Object part) {
  if (depth == location.route.size()) return part;
  const Object head = objects_.head(whole);
  const Object tail = objects_.tail(whole);
  return location.route[depth] ? objects_.cons(replaced(head, location, depth + 1, part), tail)
                               : objects_.cons(head, replaced(tail, location, depth + 1, part));
}

void Frontier::startAt(State state) {
  states_.clear();
  locations_ = control_.locations;
  exploredOutOfTurn_ = false;
  ++starts_;
  insert(std::move(state), false);
}

void Frontier::insert(State state, bool isSuccessor) {
  std::vector<int64_t> key;
  for (size_t i = 0; i < locations_.size(); ++i) {
    const Location& location = locations_[i];
    const Object object = fetch(state, location);
    if (object.as<Integer>() == nullptr) {
      key.push_back(object.value().isFixnum() ? object.value().asFixnum()
                                              : std::numeric_limits<int64_t>::max());
      continue;
    }
    const Paths::Scope scope(paths_, state.path);
    std::vector<State> parts;
    for (const Case& one : paths_.values(object, kMaxValuesOfALocation)) {
      State& part = parts.emplace_back(State{one.path, state.arguments, state.iterations});
      part.arguments[location.argument] =
          replaced(state.arguments[location.argument], location, 0, one.object);
    }
    if (parts.empty()) {
      reject(i);
      parts.push_back(std::move(state));
    }
    for (State& part : parts) insert(std::move(part), isSuccessor);
    return;
  }
  if (isSuccessor && !key.empty()) graph_.leadTo(key[0]);
  if (const auto peer = states_.find(key); peer != states_.end()) return merge(peer->second, state);
  states_.emplace(std::move(key), std::move(state));
  if (states_.size() > kMaxStates && !locations_.empty()) reject(locations_.size() - 1);
}

void Frontier::merge(State& into, const State& other) {
  const Paths::Junction junction = paths_.join(other.path, into.path);
  into.path = junction.path;
  into.iterations = std::max(into.iterations, other.iterations);
  for (size_t i = 0; i < into.arguments.size(); ++i) {
    into.arguments[i] = objects_.choose(junction.first, other.arguments[i], into.arguments[i]);
  }
}

void Frontier::reject(size_t location) {
  control_.rejected.push_back(locations_[location]);
  std::erase(control_.locations, locations_[location]);
  locations_.erase(locations_.begin() + static_cast<ptrdiff_t>(location));
  if (location == 0) graph_ = {};
  for (auto& [key, state] : std::exchange(states_, {})) insert(std::move(state), false);
}

State Frontier::takeNext() {
  auto next = states_.begin();
  if (states_.size() > 1) {
    next = std::ranges::find_if(states_, [&](const auto& entry) { return isNew(entry); });
    exploredOutOfTurn_ = exploredOutOfTurn_ || next != states_.end();
    if (next == states_.end()) {
      next = std::ranges::min_element(states_, {},
                                      [&](const auto& entry) { return graph_.rank(entry.first[0]); });
    }
  }
  if (!next->first.empty()) graph_.visit(next->first[0]);
  return std::move(states_.extract(next).mapped());
}

bool Frontier::shouldStartAgain() const {
  return exploredOutOfTurn_ && starts_ < kMaxStarts && !states_.empty() &&
         std::ranges::none_of(states_, [&](const auto& entry) { return isNew(entry); });
}

}  // namespace lockstep::core::symbolic
