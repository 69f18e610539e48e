#include "term/logic.h"

#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

TermPtr listOf(World& world, const std::vector<TermPtr>& items) {
  const Function& cons = world.builtIn("CONS");
  TermPtr list = makeConstant(world.heap(), kNil);
  for (size_t i = items.size(); i > 0; --i) list = makeCall(cons, {items[i - 1], std::move(list)});
  return list;
}

TermPtr bindValues(World& world, const std::vector<Value>& names, TermPtr producer, TermPtr body) {
  if (names.size() == 1) return makeLet(names, {std::move(producer)}, std::move(body));
  // The list is held in a variable that is about to be bound anyway, so it captures nothing.
  const Value all = names[0];
  const TermPtr variable = makeVariable(world.heap(), all);
  const Function& mvNth = world.builtIn("MV-NTH");
  std::vector<TermPtr> parts;
  for (size_t i = 0; i < names.size(); ++i) {
    parts.push_back(
        makeCall(mvNth, {makeConstant(world.heap(), Value::fixnum(static_cast<int64_t>(i))), variable}));
  }
  return makeLet({all}, {std::move(producer)}, makeLet(names, std::move(parts), std::move(body)));
}

TermPtr logicalStobjLet(World& world, const Term& term, Effects effects) {
  TermPtr consumer = logicalForm(world, term.body(), effects);
  std::vector<Value> children;
  std::vector<TermPtr> accesses;
  for (const ChildBinding& child : term.children) {
    children.push_back(child.name);
    accesses.push_back(child.access);
  }
  for (size_t i = term.children.size(); i > 0; --i) {
    const TermPtr& update = term.children[i - 1].update;
    if (update) consumer = makeLet({term.value}, {update}, std::move(consumer));
  }
  return makeLet(
      std::move(children), std::move(accesses),
      bindValues(world, term.names, logicalForm(world, term.args[0], effects), std::move(consumer)));
}

/// Keeps the sharing of an OR's first two arguments.
template <typename Map>
std::vector<TermPtr> mapArguments(const Term& term, Map map) {
  std::vector<TermPtr> args;
  args.reserve(term.args.size());
  for (size_t i = 0; i < term.args.size(); ++i) {
    args.push_back(i > 0 && term.args[i] == term.args[i - 1] ? args.back() : map(term.args[i]));
  }
  return args;
}

std::vector<TermPtr> logicalArguments(World& world, const Term& term, Effects effects) {
  return mapArguments(term, [&](const TermPtr& arg) { return logicalForm(world, arg, effects); });
}

TermPtr negation(World& world, const TermPtr& term) {
  const Function& logicalNot = world.builtIn("NOT");
  if (term->is(TermKind::Constant))
    return makeConstant(world.heap(), Value::boolean(term->value.get().isNil()));
  return term->calls(logicalNot) ? term->args[0] : makeCall(logicalNot, {term});
}

void addConjuncts(World& world, const TermPtr& term, std::vector<TermPtr>& conjuncts) {
  checkStack("reading a conjunction");
  if (term->is(TermKind::If) && term->args[2]->isConstant(kNil)) {
    addConjuncts(world, term->args[0], conjuncts);
    if (term->args[1] != term->args[0]) addConjuncts(world, term->args[1], conjuncts);
  } else if (term->is(TermKind::If) && term->args[1]->isConstant(kNil)) {
    addConjuncts(world, negation(world, term->args[0]), conjuncts);
    addConjuncts(world, term->args[2], conjuncts);
  } else if (!term->isConstant(kT)) {
    for (const TermPtr& earlier : conjuncts) {
      if (sameTerm(earlier, term)) return;
    }
    conjuncts.push_back(term);
  }
}

}  // namespace

TermPtr logicalForm(World& world, const TermPtr& term, Effects effects) {
  if (term->args.empty()) return term;
  checkStack("reading a term");
  switch (term->kind) {
    case TermKind::Mv: return listOf(world, logicalArguments(world, *term, effects));
    case TermKind::SwapStobjs: return listOf(world, {term->args[1], term->args[0]});
    case TermKind::MvLet:
      return bindValues(world, term->names, logicalForm(world, term->args[0], effects),
                        logicalForm(world, term->body(), effects));
    case TermKind::LocalStobj:
      return makeLet({term->stobj->name}, {makeCall(*term->stobj->creator, {})},
                     logicalForm(world, term->body(), effects));
    case TermKind::StobjLet: return logicalStobjLet(world, *term, effects);
    case TermKind::Mbe: return logicalForm(world, term->args[0], effects);
    case TermKind::Sequence:
      if (effects == Effects::Dropped) return logicalForm(world, term->body(), effects);
      return makeLet({world.symbols().intern("UNUSED VALUE", "LOCKSTEP")},
                     {logicalForm(world, term->args[0], effects)}, logicalForm(world, term->body(), effects));
    case TermKind::Call:
    case TermKind::If:
    case TermKind::Let: break;
    default: return logicalForm(world, term->body(), effects);
  }
  std::vector<TermPtr> args = logicalArguments(world, *term, effects);
  // THE leaves (let ((x e)) x) behind.
  if (term->names.size() == 1 && args[1]->is(TermKind::Variable) && args[1]->value.get() == term->names[0]) {
    return args[0];
  }
  return args == term->args ? term : withArgs(*term, std::move(args));
}

TermPtr replaceFunctions(const TermPtr& term,
                         const std::unordered_map<const Function*, const Function*>& replacements) {
  checkStack("reading a term");
  std::vector<TermPtr> args =
      mapArguments(*term, [&](const TermPtr& arg) { return replaceFunctions(arg, replacements); });
  const auto replacement = replacements.find(term->function);
  if (replacement != replacements.end()) return makeCall(*replacement->second, std::move(args), term->where);
  return args == term->args ? term : withArgs(*term, std::move(args));
}

std::vector<TermPtr> conjunctsOf(World& world, const TermPtr& term) {
  std::vector<TermPtr> conjuncts;
  addConjuncts(world, term, conjuncts);
  return conjuncts;
}

}  // namespace lockstep::core
