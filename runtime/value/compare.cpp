// Equality, order and hashing of whole values.

#include <set>
#include <utility>
#include <vector>

#include "value/natives.h"
#include "value/numbers.h"

namespace lockstep::core {
namespace {

/// After this many forks a walk remembers where it has been, or shared structure could take for ever.
constexpr size_t kForksBeforeRemembering = size_t{1} << 25;
/// A hash looks at no more of a value than this, for the same reason.
constexpr size_t kMostHashedConses = size_t{1} << 16;

/// A stack that needs no allocation while it is shallow.
class WordStack {
 public:
  bool empty() const { return size_ == 0; }
  bool nextPushAllocates() const { return size_ >= kNear; }
  void push(Value x) {
    if (size_ < kNear) {
      near_[size_] = x.bits();
    } else {
      far_.push_back(x);
    }
    ++size_;
  }
  Value pop() {
    if (--size_ < kNear) return Value::fromBits(near_[size_]);
    const Value x = far_.back();
    far_.pop_back();
    return x;
  }

 private:
  static constexpr size_t kNear = 64;
  size_t size_ = 0;
  uint64_t near_[kNear];
  std::vector<Value> far_;
};

/// Walks two trees in step, cars first, and returns the first nonzero `compareLeaves(x, y)`, where x and y
/// are not identical and not both conses.
template <typename CompareLeaves>
int firstDifference(Value a, Value b, CompareLeaves compareLeaves) {
  WordStack pending;
  std::set<std::pair<uint64_t, uint64_t>> visited;
  size_t forks = 0;
  for (;;) {
    while (a != b) {
      if (!a.isCons() || !b.isCons()) {
        if (const int order = compareLeaves(a, b)) return order;
        break;
      }
      if (car(a) == car(b)) {
        a = cdr(a);
        b = cdr(b);
        continue;
      }
      if (++forks > kForksBeforeRemembering && !visited.emplace(a.bits(), b.bits()).second) break;
      if (cdr(a) != cdr(b)) {
        pending.push(cdr(a));
        pending.push(cdr(b));
      }
      a = car(a);
      b = car(b);
    }
    if (pending.empty()) return 0;
    b = pending.pop();
    a = pending.pop();
  }
}

/// The bytes of a string, or the limbs of a bignum.
std::string_view bytesOf(const Cell& box) {
  const auto size = static_cast<size_t>(std::abs(box.size()));
  const bool isBignum = box.kind() == BoxKind::Bignum;
  const uint64_t address = isBignum && size == 1 ? reinterpret_cast<uint64_t>(&box.second) : box.second;
  return {reinterpret_cast<const char*>(address), isBignum ? size * sizeof(uint64_t) : size};
}

bool hasParts(Value box) { return !box.isString() && !box.isBignum(); }

bool equalLeaves(Value a, Value b) {
  if (!a.isBox() || !b.isBox() || a.cell()->first != b.cell()->first) return false;
  return hasParts(a) ? equal(partsOf(a), partsOf(b)) : bytesOf(*a.cell()) == bytesOf(*b.cell());
}

uint64_t hashAtom(Value x) {
  if (!x.isBox()) return x.bits();
  return x.cell()->first ^
         (hasParts(x) ? structuralHash(partsOf(x)) : std::hash<std::string_view>()(bytesOf(*x.cell())));
}

uint64_t mix(uint64_t hash, uint64_t word) {
  hash = (hash ^ word) * 0x9E3779B97F4A7C15;
  return hash ^ hash >> 32;
}

int rankOf(Value x) {
  if (x.isNumber()) return x.isRational() ? 0 : 1;
  if (x.isCharacter()) return 2;
  if (x.isString()) return 3;
  if (x.isSymbol()) return 4;
  return x.isCons() ? 6 : 5;
}

int orderLeaves(const SymbolTable& symbols, Value a, Value b) {
  if (const int order = rankOf(a) - rankOf(b)) return order;
  if (a.isNumber()) return num::compare(a, b);
  if (a.isString()) return stringOf(a).compare(stringOf(b));
  if (!a.isSymbol()) return a.bits() < b.bits() ? -1 : 1;
  const int order = symbols.name(a).compare(symbols.name(b));
  return order != 0 ? order : symbols.packageName(a).compare(symbols.packageName(b));
}

}  // namespace

bool equal(Value a, Value b) {
  if (a == b) return true;
  if (!a.isCons() || !b.isCons()) return equalLeaves(a, b);
  return firstDifference(a, b, [](Value x, Value y) { return equalLeaves(x, y) ? 0 : 1; }) == 0;
}

int lexicalOrder(const SymbolTable& symbols, Value a, Value b) {
  return firstDifference(a, b, [&](Value x, Value y) { return orderLeaves(symbols, x, y); });
}

size_t structuralHash(Value x) {
  if (!x.isCons()) return mix(0, hashAtom(x));
  WordStack pending;
  uint64_t hash = 0;
  for (size_t conses = 0; conses < kMostHashedConses;) {
    if (x.isCons()) {
      ++conses;
      hash = mix(hash, Value::kConsTag);
      // What lies this deep goes unhashed, so that a table can be rebuilt without asking for memory.
      if (!pending.nextPushAllocates()) pending.push(cdr(x));
      x = car(x);
    } else {
      hash = mix(hash, hashAtom(x));
      if (pending.empty()) break;
      x = pending.pop();
    }
  }
  return hash;
}

}  // namespace lockstep::core
