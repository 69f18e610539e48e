#pragma once

#include <optional>

#include "prove/kernel/linear.h"

namespace lockstep::core::prove {

class Theory;

/// What is assumed at some point of a formula, and what follows from it about types and order.
class Context {
 public:
  /// Retracts, when it ends, all that was assumed during its life.
  class Scope {
   public:
    explicit Scope(Context& context);
    Scope(Context& context, Expr e, bool truth) : Scope(context) { context.assume(e, truth); }
    Scope(const Scope&) = delete;
    ~Scope();

   private:
    Context& context_;
    size_t trail_, atoms_, equalities_;
    uint64_t epoch_;
  };

  struct Atom {
    Expr term;
    bool truth;
  };

  explicit Context(Theory& theory);

  void assume(Expr e, bool truth);
  void restrict(Expr e, TypeSet types);

  /// Differs between any two states of the context.
  uint64_t epoch() const { return epoch_; }
  const std::vector<Atom>& atoms() const { return atoms_; }
  /// A simpler term that `e` is assumed to equal, or `e`.
  Expr representative(Expr e) const;

  /// Empty only if the assumptions are contradictory.
  TypeSet typeOf(Expr e);
  bool isInteger(Expr e) { return within(typeOf(e), type::kInteger); }
  std::optional<bool> truthOf(Expr e);
  /// Whether linear arithmetic shows that `sum` is positive, or if not `strict`, is not negative.
  bool showsPositive(const Polynomial& sum, bool strict);

 private:
  void assumeEqual(Expr a, Expr b, bool truth);
  void assumeOrdered(Expr low, Expr high, bool strict);
  TypeSet structuralType(Expr e);
  TypeSet typeOfBranches(Expr e);
  void addBounds(Expr monomial, std::vector<Inequality>& system);
  const std::vector<Inequality>& inequalitiesOf(const Atom& atom);

  Theory& theory_;
  Bank& bank_;
  std::unordered_map<Expr, TypeSet> assumed_;
  std::vector<std::pair<Expr, TypeSet>> trail_;
  std::vector<Atom> atoms_;
  Bindings equalities_;
  std::unordered_map<Expr, std::pair<uint64_t, TypeSet>> types_;
  std::array<std::unordered_map<Expr, std::vector<Inequality>>, 2> inequalities_;
  uint64_t epoch_ = 1;
  uint64_t lastEpoch_ = 1;
  int branchDepth_ = 0;
  int branchesLeft_ = 0;
};

}  // namespace lockstep::core::prove
