#include "term/suggestions.h"

#include <algorithm>
#include <numeric>

namespace lockstep::core {
namespace {

/// Insertions, deletions, replacements and swaps of neighbours each count one.
size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<size_t> older(b.size() + 1);
  std::vector<size_t> previous(b.size() + 1);
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    older.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

void suggestAmong(World& world, Value name, std::span<const Value> candidates, Error& error) {
  constexpr size_t kLongestName = 200;
  const std::string_view wanted = world.symbols().name(name);
  if (wanted.size() > kLongestName) return;
  size_t nearest = std::min<size_t>(wanted.size() / 3, 2) + 1;
  Value best = Value::absent();
  for (Value candidate : candidates) {
    const std::string_view spelling = world.symbols().name(candidate);
    if (candidate == name ||
        std::max(spelling.size(), wanted.size()) - std::min(spelling.size(), wanted.size()) >= nearest) {
      continue;
    }
    if (const size_t distance = editDistance(wanted, spelling); distance < nearest) {
      nearest = distance;
      best = candidate;
    }
  }
  if (!best.isAbsent()) error.notes.push_back({"did you mean " + world.show(best) + "?"});
}

void suggestDefinedName(World& world, Value name, Error& error) {
  std::vector<Value> candidates(world.names().rbegin(), world.names().rend());
  for (std::string_view builtIn : world.library().names()) candidates.push_back(world.symbol(builtIn));
  suggestAmong(world, name, candidates, error);
}

}  // namespace lockstep::core
