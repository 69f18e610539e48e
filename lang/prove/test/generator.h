#pragma once

#include <random>

#include "prove/test/evaluator.h"

namespace lockstep::core::prove {

/// Makes values for variables: first at random, then mended until they satisfy given formulas. To mend, it
/// follows a formula down through its definitions to a test that has the wrong truth, and changes the part of
/// the variable that the test looks at. The sequence is the same on every run and every machine.
class Generator {
 public:
  Generator(Catalog& catalog, Evaluator& evaluator);

  /// Starts afresh, favouring the constants in `formula` and in the user's functions that it calls.
  void aimAt(Expr formula);
  size_t below(size_t bound) { return random_() % bound; }
  bool oneIn(size_t n) { return below(n) == 0; }
  /// Chooses the style of the values to come.
  void startCase(bool ofCalls);
  /// Often one of `recent`, or near one.
  Value value(const std::vector<Value>& recent);

  /// Changes the variables of `assignment` from position `firstFree` on, so that all `formulas` may be true.
  /// Returns false if one is known to be false still.
  bool satisfy(const Exprs& formulas, Assignment& assignment, size_t firstFree = 0);
  /// Changes the variables so that each term of `model` has its value there, as far as possible.
  void adopt(const Bindings& model, Assignment& assignment);
  /// Values that are simpler than `x`, the simplest first.
  std::vector<Value> simplerThan(Value x, int depth = 0);

 private:
  /// A wide value is a large integer, which mending brings to anywhere within its bounds.
  enum class Style : uint8_t { Mixed, Tiny, Wide };

  bool hasFuel() { return --fuel_ >= 0 && evaluator_.steps() < lastStep_; }
  Value integer();
  Value integerBelow(Value bound);
  Value atom();
  Value structure(int depth);
  Value tiny(int depth);
  Value valueOfType(TypeSet types);

  bool make(Expr e, bool truth);
  bool makeIf(Expr e, bool truth);
  bool makeOrdered(Expr low, Expr high, bool strict);
  bool assign(Expr place, Value value);
  bool assignNumber(Expr place, Value value);
  bool assignLength(Expr list, Value length);
  Value evaluate(Expr e) { return evaluator_.valueOf(e, *assignment_); }
  Expr unfold(Expr call);

  Catalog& catalog_;
  Bank& bank_;
  Heap& heap_;
  Evaluator& evaluator_;
  const SparseLists& lists_;
  std::mt19937_64 random_;
  std::vector<Value> integers_;
  std::vector<Value> others_;
  std::unordered_map<Expr, Expr> unfolded_;
  Assignment* assignment_ = nullptr;
  size_t firstFree_ = 0;
  int fuel_ = 0;
  uint64_t aims_ = 0;
  uint64_t lastStep_ = 0;
  Style style_ = Style::Mixed;
};

}  // namespace lockstep::core::prove
