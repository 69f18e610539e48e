#include "prove/test/sparse_lists.h"

#include <algorithm>

#include "value/error.h"
#include "value/lists.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

constexpr int64_t kLongestBuilt = 1 << 14;
/// Well short of the largest fixnum, so that a length stays one after more elements are put in front.
constexpr int64_t kLongest = int64_t{1} << 60;

// A node of the tree is (ENTRY LEFT . RIGHT), where ENTRY is NIL or a list of the element. Key 0 is at the
// root, and the lowest bit of KEY - 1 chooses the subtree.
Value childOf(Value tree, uint64_t side) { return side != 0 ? cdr(cdr(tree)) : car(cdr(tree)); }

void collectKeys(Value tree, uint64_t key, uint64_t stride, std::vector<int64_t>& keys) {
  if (tree.isNil()) return;
  if (car(tree).isCons()) keys.push_back(static_cast<int64_t>(key));
  for (const uint64_t side : {0, 1})
    collectKeys(childOf(tree, side), key + (side + 1) * stride, stride * 2, keys);
}

}  // namespace

SparseLists::SparseLists(Heap& heap)
    : heap_(heap), marker_(heap.symbols().intern("sparse list", "LOCKSTEP")) {}

SparseLists::Parts SparseLists::partsOf(Value x) {
  return {core::nth(1, x).asFixnum(), core::nth(2, x).asFixnum(), core::nth(3, x).asFixnum(), core::nth(4, x),
          nthCdr(5, x)};
}

Value SparseLists::assemble(const Parts& parts) const {
  if (parts.start == parts.end) return kNil;
  return makeList(heap_,
                  {marker_, Value::fixnum(parts.start), Value::fixnum(parts.filled), Value::fixnum(parts.end),
                   parts.fill},
                  parts.writes);
}

Value SparseLists::insert(Value tree, uint64_t key, Value element) const {
  if (key == 0) return heap_.cons(heap_.cons(element, kNil), core::cdr(tree));
  Value children[] = {childOf(tree, 0), childOf(tree, 1)};
  Value& child = children[(key - 1) & 1];
  child = insert(child, (key - 1) >> 1, element);
  return heap_.cons(core::car(tree), heap_.cons(children[0], children[1]));
}

Value SparseLists::cdr(Value x) const {
  if (!isSparse(x)) return core::cdr(x);
  Parts parts = partsOf(x);
  parts.filled = std::max(parts.filled, ++parts.start);
  return assemble(parts);
}

Value SparseLists::nth(int64_t index, Value x) const {
  for (; index > 0 && x.isCons() && !isSparse(x); --index) x = core::cdr(x);
  if (!isSparse(x)) return core::car(x);
  const Parts parts = partsOf(x);
  if (index >= parts.end - parts.start) return kNil;
  Value tree = parts.writes;
  for (uint64_t key = parts.start + index; key > 0 && tree.isCons(); key = (key - 1) >> 1)
    tree = childOf(tree, (key - 1) & 1);
  if (core::car(tree).isCons()) return core::car(core::car(tree));
  return parts.start + index < parts.filled ? parts.fill : kNil;
}

Value SparseLists::updateNth(int64_t index, Value element, Value x) const {
  std::vector<Value> front;
  for (; index > 0 && !isSparse(x); --index, x = core::cdr(x)) {
    if (!x.isCons() && index > kShortest) return Value::absent();
    front.push_back(core::car(x));
  }
  if (!isSparse(x)) return makeList(heap_, front, heap_.cons(element, core::cdr(x)));
  Parts parts = partsOf(x);
  if (parts.start + index >= kLongest) return Value::absent();
  parts.end = std::max(parts.end, parts.start + index + 1);
  parts.writes = insert(parts.writes, parts.start + index, element);
  return makeList(heap_, front, assemble(parts));
}

int64_t SparseLists::length(Value x) const {
  int64_t count = 0;
  for (; x.isCons() && !isSparse(x); x = core::cdr(x)) ++count;
  return x.isCons() ? count + partsOf(x).end - partsOf(x).start : count;
}

bool SparseLists::isTrueList(Value x) const {
  while (x.isCons() && !isSparse(x)) x = core::cdr(x);
  return x.isCons() || x.isNil();
}

Value SparseLists::repeat(int64_t count, Value element) const {
  if (count > kLongest) return Value::absent();
  if (count >= kShortest) return assemble({0, count, count, element, kNil});
  return makeList(heap_, std::vector<Value>(count, element));
}

Value SparseLists::resize(Value x, int64_t count, Value padding) const {
  if (count > kLongest) return Value::absent();
  const int64_t kept = std::min(count, length(x));
  std::vector<int64_t> positions;
  Value fill = padding;
  if (count >= kShortest && isUniform(x) && (kept == count || equal(partsOf(x).fill, padding))) {
    positions = written(x);
    fill = partsOf(x).fill;
  } else {
    if (kept > kLongestBuilt) return Value::absent();
    for (int64_t i = 0; i < kept; ++i) positions.push_back(i);
  }
  if (count < kShortest) {
    std::vector<Value> items(count, padding);
    for (int64_t i = 0; i < kept; ++i, x = cdr(x)) items[i] = car(x);
    return makeList(heap_, items);
  }
  Value writes = kNil;
  for (int64_t position : positions)
    writes = position < kept ? insert(writes, position, nth(position, x)) : writes;
  return assemble({0, count, count, fill, writes});
}

std::vector<int64_t> SparseLists::written(Value x) const {
  const Parts parts = partsOf(x);
  std::vector<int64_t> keys;
  collectKeys(parts.writes, 0, 1, keys);
  std::erase_if(keys, [&](int64_t key) { return key < parts.start || key >= parts.end; });
  for (int64_t& key : keys) key -= parts.start;
  std::ranges::sort(keys);
  return keys;
}

Value SparseLists::sample(Value x) const {
  std::vector<Value> items;
  const Parts parts = partsOf(x);
  int64_t fills = parts.filled - parts.start;
  int64_t nils = parts.end - parts.filled;
  for (int64_t position : written(x)) {
    items.push_back(nth(position, x));
    --(parts.start + position < parts.filled ? fills : nils);
  }
  if (fills > 0) items.push_back(parts.fill);
  if (nils > 0) items.push_back(kNil);
  return makeList(heap_, items);
}

bool SparseLists::equal(Value a, Value b) const {
  checkStack("testing a claim");
  int64_t expanded = 0;
  for (; a != b && a.isCons() && b.isCons(); a = cdr(a), b = cdr(b)) {
    if (isSparse(a) && isSparse(b) && ++expanded > kLongestBuilt)
      throw Error(ErrorKind::Limit, "two arrays are too long to compare");
    if (isSparse(a) && isSparse(b) && equal(partsOf(a).fill, partsOf(b).fill) &&
        partsOf(a).filled - partsOf(a).start == partsOf(b).filled - partsOf(b).start) {
      const auto same = [&](int64_t position) { return equal(nth(position, a), nth(position, b)); };
      return length(a) == length(b) && std::ranges::all_of(written(a), same) &&
             std::ranges::all_of(written(b), same);
    }
    if (!equal(car(a), car(b))) return false;
  }
  return core::equal(a, b);
}

Value SparseLists::formFor(Value x) const {
  checkStack("testing a claim");
  SymbolTable& symbols = heap_.symbols();
  bool anySparse = false;
  const auto formOrQuote = [&](Value part) {
    const Value form = part.isCons() ? formFor(part) : Value::absent();
    anySparse = anySparse || !form.isAbsent();
    const bool selfEvaluating = !part.isCons() && (!part.isSymbol() || part.isNil());
    return !form.isAbsent() ? form : selfEvaluating ? part : makeList(heap_, {sym::kQuote, part});
  };
  if (isSparse(x)) {
    Value form =
        makeList(heap_, {symbols.intern("MAKE-LIST"), Value::fixnum(partsOf(x).filled - partsOf(x).start),
                         symbols.keyword("INITIAL-ELEMENT"), formOrQuote(partsOf(x).fill)});
    for (int64_t position : written(x)) {
      form = makeList(heap_, {symbols.intern("UPDATE-NTH"), Value::fixnum(position),
                              formOrQuote(nth(position, x)), form});
    }
    return form;
  }
  std::vector<Value> forms;
  for (; x.isCons() && !isSparse(x); x = core::cdr(x)) forms.push_back(formOrQuote(core::car(x)));
  if (!x.isNil()) forms.push_back(formOrQuote(x));
  return anySparse ? heap_.cons(symbols.intern(x.isNil() ? "LIST" : "LIST*"), makeList(heap_, forms))
                   : Value::absent();
}

}  // namespace lockstep::core::prove
