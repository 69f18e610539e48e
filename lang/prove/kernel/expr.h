#pragma once

#include <array>
#include <deque>
#include <functional>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "prove/kernel/type_set.h"
#include "term/contains.h"
#include "term/world.h"

namespace lockstep::core::prove {

/// What a node is. All from `Call` on are calls, of any other function or of the built-in one named.
enum class Op : uint8_t {
  Variable,
  Constant,
  If,
  Call,
  Recognizer,  ///< CONSP, INTEGERP and the other primitive tests of a type
  Cons,
  Car,
  Cdr,
  Equal,
  Add,
  Multiply,
  Negate,
  Reciprocal,
  Less,
  Floor,
  Expt,
  Ash,
  LogAnd,
  LogIor,
  LogXor,
  TrueListp,
  Len,
  Nth,
  UpdateNth,
  MakeList,
  ResizeList,
};

struct Node;
/// A term of the logic without LET. Equal terms are the same pointer.
using Expr = const Node*;
using Exprs = std::vector<Expr>;

struct Node {
  Op op = Op::Constant;
  /// For a recognizer or TRUE-LISTP, the values that it accepts.
  TypeSet accepts = 0;
  bool ground = true;
  uint32_t id = 0;
  /// As a tree; it saturates.
  uint32_t size = 1;
  const Function* function = nullptr;
  /// A variable's name, or a constant.
  Root value;
  Exprs args;

  bool is(Op other) const { return op == other; }
  bool isCall() const { return op >= Op::Call; }
  bool isConstant() const { return op == Op::Constant; }
  bool isNil() const { return isConstant() && value.get().isNil(); }
  bool isTrueConstant() const { return isConstant() && value.get().isTrue(); }
  bool isArithmetic() const { return op == Op::Add || op == Op::Multiply || op == Op::Negate; }
  /// X, if this is (if x nil t); otherwise null.
  Expr negated() const {
    return op == Op::If && args[1]->isNil() && args[2]->isConstant() && args[2]->value.get() == kT ? args[0]
                                                                                                   : nullptr;
  }
};

/// Terms, each with what replaces it.
using Bindings = std::vector<std::pair<Expr, Expr>>;
/// Null if `key` is not bound.
Expr lookUp(const Bindings& bindings, Expr key);

/// Makes and owns nodes.
class Bank {
 public:
  explicit Bank(World& world);

  World& world() const { return world_; }
  Heap& heap() const { return world_.heap(); }
  size_t size() const { return nodes_.size(); }

  Expr variable(Value name);
  /// A variable named after `stem` that is not one of `taken`.
  Expr freshVariable(std::string_view stem, const Exprs& taken);
  Expr constant(Value value);
  Expr integer(int64_t n) { return constant(Value::fixnum(n)); }
  Expr nil() const { return nil_; }
  Expr t() const { return t_; }
  Expr call(const Function& function, Exprs args);
  Expr call(std::string_view builtIn, Exprs args) { return call(world_.builtIn(builtIn), std::move(args)); }
  Expr call(Op op, Exprs args);
  Expr ite(Expr test, Expr then, Expr otherwise);
  Expr withArgs(Expr e, Exprs args);
  /// Whether a call of the function named has ever been made.
  bool hasSeen(Value name) const { return seen_.contains(name); }

  // Connectives. They keep the truth of their arguments, but not always the values.
  Expr negation(Expr e) {
    return e->negated() ? e->negated() : e->isConstant() ? (e->isNil() ? t_ : nil_) : ite(e, nil_, t_);
  }
  Expr conjunction(const Exprs& conjuncts);
  Expr implication(Expr hypothesis, Expr conclusion);
  /// LOW <= x < HIGH, for an integer X.
  Expr inRange(Expr x, Expr low, Expr high);
  /// That the type of `e` is in `types`; null if no short term says so.
  Expr hasType(Expr e, TypeSet types);

  /// `term` is in logical form. Its free variables are replaced as `bindings` says.
  Expr import(const TermPtr& term, const Bindings& bindings = {});
  TermPtr toTerm(Expr e);
  /// Replaces terms simultaneously, outermost first.
  Expr replace(Expr e, const Bindings& bindings);
  Exprs formalsOf(const Function& function);
  Bindings bindFormals(const Function& function, const Exprs& actuals);

 private:
  struct Hash {
    size_t operator()(Expr e) const;
  };
  struct Same {
    bool operator()(Expr a, Expr b) const;
  };
  struct Meaning {
    Op op = Op::Call;
    TypeSet accepts = 0;
  };
  Expr intern(Node node);
  Expr importCall(const Function& function, Exprs args);
  Meaning meaningOf(const Function& function);

  World& world_;
  std::deque<Node> nodes_;
  std::unordered_set<Expr, Hash, Same> index_;
  std::unordered_map<const Function*, Meaning> meanings_;
  std::unordered_set<Value> seen_;
  std::array<const Function*, static_cast<size_t>(Op::ResizeList) + 1> operators_{};
  Expr nil_;
  Expr t_;
};

/// The distinct subterms of `e`, each after its own subterms.
Exprs subtermsOf(Expr e);
Exprs variablesOf(Expr e);
bool occursIn(Expr part, Expr whole);
bool mentions(Expr e, const Function& function);
/// Adds to `conjuncts` terms that are all true just when `e` is.
void flattenConjunction(Bank& bank, Expr e, Exprs& conjuncts);
/// A total order: constants first, then smaller terms.
bool precedes(Expr a, Expr b);
/// Extends `bindings` so that they turn `pattern` into `e`, if they can.
bool match(Bank& bank, Expr pattern, Expr e, Bindings& bindings);

/// The hypotheses imply the conclusion, for all values of the variables.
struct Goal {
  Exprs hypotheses;
  Expr conclusion = nullptr;

  Expr formula(Bank& bank) const { return bank.implication(bank.conjunction(hypotheses), conclusion); }
  /// With conjunctions among the hypotheses flattened, and an implication in the conclusion taken apart.
  Goal flattened(Bank& bank) const;
  Goal replaced(Bank& bank, const Bindings& bindings) const;
  Goal assuming(Expr hypothesis) const;
  friend bool operator==(const Goal&, const Goal&) = default;
};

}  // namespace lockstep::core::prove
