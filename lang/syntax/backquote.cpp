#include "syntax/backquote.h"

#include <vector>

#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

constexpr size_t kMostSteps = size_t{1} << 20;

struct Expansion {
  Placed form;
  /// If so, `form` is the pattern itself, still to be quoted.
  bool constant = false;
};

class Expander {
 public:
  Expander(const ListBuilder& builder, size_t& steps) : builder_(builder), steps_(steps) {}

  Expansion expand(Placed pattern) {
    checkStack("reading a backquote");
    const size_t first = cells_.size();
    Value rest = pattern.value;
    for (; rest.isCons() && car(rest) != kUnquote; rest = cdr(rest)) {
      if (car(rest) == kSplice)
        fail(ErrorKind::Syntax, ",@ can only stand for elements of a list", carOf(rest));
      if (++steps_ > kMostSteps) fail(ErrorKind::Limit, "the backquoted form is too large", pattern);
      cells_.push_back(rest);
    }
    Expansion result = rest.isCons() ? Expansion{carOf(cdr(rest))} : Expansion{{rest, pattern.offset}, true};
    for (; cells_.size() > first; cells_.pop_back()) {
      result = prepend(cells_.back(), result,
                       cells_.size() == first + 1 ? pattern.offset : carOf(cells_.back()).offset);
    }
    return result;
  }

  Placed formOf(const Expansion& expansion) const {
    const Placed form = expansion.form;
    return expansion.constant ? Placed{builder_.wrap({sym::kQuote, form.offset}, form), form.offset} : form;
  }

 private:
  /// The expansion of `cell`, given that of its cdr.
  Expansion prepend(Value cell, const Expansion& tail, uint32_t offset) {
    if (car(car(cell)) == kSplice) {
      const Placed spliced = carOf(cdr(car(cell)));
      return cdr(cell).isNil() ? Expansion{spliced} : call(sym::kBinaryAppend, spliced, tail, offset);
    }
    const Expansion head = expand(carOf(cell));
    if (head.constant && tail.constant) return {{cell, offset}, true};
    return call(sym::kCons, formOf(head), tail, offset);
  }

  Expansion call(Value function, Placed head, const Expansion& tail, uint32_t offset) const {
    const Placed items[] = {{function, offset}, head, formOf(tail)};
    return {{builder_.list(offset, items), offset}};
  }

  Placed carOf(Value cell) const {
    // A constant brought in by #. may have been read from another text.
    const SourcePosition where = builder_.positions.ofElement(cell);
    return {car(cell), where.source == builder_.source ? where.offset : PositionTable::kNowhere};
  }

  [[noreturn]] void fail(ErrorKind kind, const char* message, Placed at) const {
    const bool known = at.offset != PositionTable::kNowhere;
    throw Error(kind, message, known ? SourcePosition{builder_.source, at.offset} : SourcePosition());
  }

  const ListBuilder& builder_;
  size_t& steps_;
  std::vector<Value> cells_;
};

}  // namespace

Value expandBackquote(const ListBuilder& builder, Placed pattern, size_t& steps) {
  Expander expander(builder, steps);
  return expander.formOf(expander.expand(pattern)).value;
}

}  // namespace lockstep::core
