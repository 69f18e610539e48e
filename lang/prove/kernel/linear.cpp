#include "prove/kernel/linear.h"

#include <algorithm>
#include <map>

#include "value/numbers.h"

namespace lockstep::core::prove {
namespace {

constexpr size_t kMostCombinations = 150;

class Eliminator {
 public:
  Eliminator(Heap& heap, const std::function<bool(Expr)>& isInteger) : heap_(heap), isInteger_(isInteger) {}

  /// Returns false if `inequality` is absurd.
  bool add(Inequality inequality) {
    Polynomial& sum = inequality.sum;
    if (sum.isConstant()) return num::sign(sum.constant) >= (inequality.strict ? 1 : 0);
    const Value one = Value::fixnum(1);
    if (const Value scale = primitiveScale(heap_, sum); scale != one) sum = scaled(heap_, scale, sum);
    if (std::ranges::all_of(sum.addends, isInteger_, &Polynomial::Addend::monomial)) {
      const bool gap = inequality.strict && sum.constant.isInteger();
      sum.constant = gap ? num::subtract(heap_, sum.constant, one) : num::floor(heap_, sum.constant, one);
      inequality.strict = false;
    }
    for (Inequality& known : system_) {
      if (!std::ranges::equal(known.sum.addends, sum.addends, sameAddend)) continue;
      const int order = num::compare(sum.constant, known.sum.constant);
      if (order < 0 || (order == 0 && inequality.strict)) known = std::move(inequality);
      return true;
    }
    system_.push_back(std::move(inequality));
    return true;
  }

  /// `sum` is not zero, so if it is known not to be negative it is positive.
  void exclude(Polynomial sum) {
    sum = scaled(heap_, primitiveScale(heap_, sum), sum);
    const auto bounds = [&](const Inequality& known) {
      return equal(known.sum.constant, sum.constant) &&
             std::ranges::equal(known.sum.addends, sum.addends, sameAddend);
    };
    if (std::ranges::any_of(system_, bounds)) add({std::move(sum), true});
  }

  bool findsContradiction(uint64_t& work) {
    while (Expr unknown = cheapestUnknown()) {
      std::vector<Inequality> lower;
      std::vector<Inequality> upper;
      for (Inequality& inequality : std::exchange(system_, {})) {
        const int sign = num::sign(inequality.sum.coefficientOf(unknown));
        (sign == 0 ? system_ : sign > 0 ? lower : upper).push_back(std::move(inequality));
      }
      work += 1 + lower.size() * upper.size();
      for (const Inequality& low : lower) {
        for (const Inequality& high : upper) {
          const Polynomial part = scaled(heap_, low.sum.coefficientOf(unknown), high.sum);
          const Value factor = num::negate(heap_, high.sum.coefficientOf(unknown));
          if (!add({addMultiple(heap_, part, factor, low.sum), low.strict || high.strict})) return true;
        }
      }
    }
    return false;
  }

 private:
  static bool sameAddend(const Polynomial::Addend& a, const Polynomial::Addend& b) {
    return a.monomial == b.monomial && equal(a.coefficient, b.coefficient);
  }

  /// Unknowns with large coefficients go last, when rounding their bounds gains the most.
  Expr cheapestUnknown() const {
    struct Uses {
      Expr unknown = nullptr;
      size_t lower = 0, upper = 0;
      bool scaled = false;
    };
    std::map<uint32_t, Uses> uses;
    for (const Inequality& inequality : system_) {
      for (const auto& [monomial, coefficient] : inequality.sum.addends) {
        Uses& use = uses[monomial->id];
        use.unknown = monomial;
        ++(num::sign(coefficient) > 0 ? use.lower : use.upper);
        use.scaled = use.scaled || (coefficient != Value::fixnum(1) && coefficient != Value::fixnum(-1));
      }
    }
    Expr best = nullptr;
    size_t least = 0;
    for (const auto& [id, use] : uses) {
      const size_t combinations = use.lower * use.upper;
      const size_t cost = combinations + (use.scaled && combinations > 0 ? kMostCombinations : 0);
      if (combinations <= kMostCombinations && (!best || cost < least))
        std::tie(best, least) = std::pair(use.unknown, cost);
    }
    return system_.size() <= kMostCombinations ? best : nullptr;
  }

  Heap& heap_;
  const std::function<bool(Expr)>& isInteger_;
  std::vector<Inequality> system_;
};

}  // namespace

bool contradictory(Heap& heap, std::vector<Inequality> system, const std::vector<Polynomial>& nonzero,
                   const std::function<bool(Expr)>& isInteger, uint64_t& work) {
  Eliminator eliminator(heap, isInteger);
  work += system.size();
  for (Inequality& inequality : system) {
    if (!eliminator.add(std::move(inequality))) return true;
  }
  for (const Polynomial& sum : nonzero) {
    for (const int64_t sign : {1, -1}) eliminator.exclude(scaled(heap, Value::fixnum(sign), sum));
  }
  return eliminator.findsContradiction(work);
}

}  // namespace lockstep::core::prove
