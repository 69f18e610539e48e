#pragma once

#include "prove/symbolic/lists.h"
#include "term/world.h"

namespace lockstep::core::symbolic {

/// What primitives compute with.
struct Algebra {
  Algebra(Heap& heap, Budget& budget, const Limits& limits)
      : budget(budget), circuit(budget), solver(circuit, budget, limits), objects(heap, circuit, budget) {}

  Budget& budget;
  Circuit circuit;
  Solver solver;
  Objects objects;
  Paths paths{objects, solver};
  Integers integers{objects, paths};
  Lists lists{objects, paths, integers};
  /// Told of a merged integer that is being used as an address. It may throw.
  std::function<void(const Integer&)> onAddress;
};

/// A built-in function that works on objects directly, with the value that its definition has.
struct Primitive {
  static constexpr size_t kMaxArity = 3;
  using Arguments = std::array<Object, kMaxArity>;

  std::string_view name;
  /// A mask of the arguments that reach `body` as integers. The function must take what is not a number as 0.
  unsigned integerArguments;
  /// May return no object.
  Object (*body)(Algebra& algebra, const Arguments& arguments);
};

std::span<const Primitive> allPrimitives();
/// Null if there is none.
const Primitive* primitiveFor(World& world, const Function& function);

/// Returns no object if the arguments are beyond the primitive, as fractions are.
Object apply(const Primitive& primitive, Algebra& algebra, std::span<const Object> arguments);

}  // namespace lockstep::core::symbolic
