#pragma once

#include <utility>

#include "prove/symbolic/objects.h"
#include "prove/symbolic/solver.h"

namespace lockstep::core::symbolic {

/// The tests that lead to a point of the execution. Paths form a tree, whose root has none.
struct Path {
  const Path* parent = nullptr;
  Bit test = kTrue;
  /// The conjunction of all the tests.
  Bit condition = kTrue;
  uint32_t depth = 0;
};

/// An object on one of several paths that exclude each other.
struct Case {
  const Path* path;
  Object object;
};

/// Tracks the current path, and answers questions under it. Some input always takes the current path.
class Paths {
 public:
  Paths(Objects& objects, Solver& solver) : objects_(objects), solver_(solver) {}

  /// Makes a path current while it lives.
  class Scope {
   public:
    Scope(Paths& paths, const Path* path) : paths_(paths), outer_(std::exchange(paths.current_, path)) {}
    Scope(Paths& paths, Bit test) : Scope(paths, paths.extend(paths.current_, test)) {}
    Scope(const Scope&) = delete;
    ~Scope() { paths_.current_ = outer_; }

   private:
    Paths& paths_;
    const Path* outer_;
  };

  const Path* current() const { return current_; }
  /// Whether the current path is `path` or goes on from it.
  bool isWithin(const Path* path) const;
  /// Counts the answers that hold on the current path but not on all.
  uint64_t reliance() const { return reliance_; }
  void rely() { ++reliance_; }

  /// `test`, or a constant if it has only one value on the current path.
  Bit settle(Bit test);

  /// Runs whichever of the two can be reached, each on its own path, and joins the results.
  template <class Then, class Otherwise>
  Object branch(Bit test, Then then, Otherwise otherwise) {
    test = settle(test);
    if (test.isConstant()) return test == kTrue ? Object(then()) : Object(otherwise());
    const Object first = (Scope(*this, test), then());
    const Object second = (Scope(*this, !test), otherwise());
    return objects_.choose(test, first, second);
  }

  /// Runs `each` on the object of every case, on its path, and joins the results.
  template <class Each>
  Object forEach(std::vector<Case> cases, Each each) {
    for (Case& one : cases) one.object = (Scope(*this, one.path), each(one.object));
    return join(cases);
  }

  /// The alternatives of `object` that can occur.
  std::vector<Case> alternatives(Object object);
  /// Each value that an integer can have; empty if there are more than `limit`.
  std::vector<Case> values(Object integer, size_t limit);
  /// The least or greatest value that an integer can have.
  Value extreme(Object integer, bool greatest);
  /// The same integer, with exact bounds and with the bits that cannot vary made constant.
  Object tighten(Object integer);

  struct Junction {
    const Path* path;
    /// On `path`, it holds just where the first of the two was taken.
    Bit first;
  };
  Junction join(const Path* a, const Path* b);
  /// `cases` is not empty.
  Object join(std::span<const Case> cases);

 private:
  const Path* extend(const Path* path, Bit test);
  bool collectValues(std::vector<Bit> bits, size_t unsettled, size_t limit, std::vector<Case>& found);

  Objects& objects_;
  Solver& solver_;
  const Path root_;
  const Path* current_ = &root_;
  uint64_t reliance_ = 0;
};

}  // namespace lockstep::core::symbolic
