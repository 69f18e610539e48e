#include <algorithm>
#include <set>

#include "prove/symbolic/symbolic.h"
#include "value/lists.h"

namespace lockstep::core::symbolic {
namespace {

[[noreturn]] void refuse(World& world, Value binding, const std::string& why) {
  throw Error(ErrorKind::Event, "the binding " + world.show(binding) + " " + why);
}

Binding parseBinding(World& world, Value entry) {
  if (!isTrueList(entry) || lengthOf(entry) != 2 || !car(entry).isSymbol()) {
    refuse(world, entry, "is not of the form (variable shape)");
  }
  Binding binding{.variable = car(entry), .constant = nth(1, entry)};
  const Value shape = binding.constant;
  if (!shape.isCons()) return binding;

  Value indices = cdr(shape);
  if (car(shape) == world.keyword("G-CONCRETE")) {
    binding.constant = cdr(shape);
    return binding;
  }
  binding.shape = Binding::Shape::Integer;
  if (car(shape) == world.keyword("G-BOOLEAN")) {
    binding.shape = Binding::Shape::Boolean;
    indices = makeList(world.heap(), {cdr(shape)});
  } else if (car(shape) == world.keyword("G-NUMBER")) {
    if (cdr(indices).isTrue()) refuse(world, entry, "asks for a fraction, but only integers can be symbolic");
    indices = car(indices);
  } else if (car(shape) != world.keyword("G-INTEGER")) {
    refuse(world, entry, "has none of the shapes :G-INTEGER, :G-NUMBER, :G-BOOLEAN, :G-CONCRETE and an atom");
  }
  if (!indices.isCons() || !isTrueList(indices))
    refuse(world, entry, "needs a list of indices, one for each bit");
  for (Value index : Elements(indices)) {
    if (!index.isFixnum() || index.asFixnum() < 0) {
      refuse(world, entry, "has the index " + world.show(index) + ", which is not a natural number");
    }
    binding.indices.push_back(index.asFixnum());
  }
  return binding;
}

}  // namespace

std::vector<Binding> parseBindings(World& world, Value bindings) {
  if (!isTrueList(bindings)) {
    throw Error(ErrorKind::Event, "bindings must be a list of (variable shape), not " + world.show(bindings));
  }
  std::vector<Binding> parsed;
  std::set<uint64_t> used;
  for (Value entry : Elements(bindings)) {
    Binding binding = parseBinding(world, entry);
    if (std::ranges::count(parsed, binding.variable, &Binding::variable) > 0) {
      refuse(world, entry, "is the second for its variable");
    }
    for (uint64_t index : binding.indices) {
      if (used.insert(index).second) continue;
      refuse(world, entry,
             "uses the index " + std::to_string(index) + " again, which would tie two bits together");
    }
    parsed.push_back(std::move(binding));
  }
  return parsed;
}

}  // namespace lockstep::core::symbolic
