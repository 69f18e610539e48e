#include "prove/symbolic/shared_recursion.h"

#include <algorithm>

#include "value/stack_guard.h"

namespace lockstep::core::symbolic {
namespace {

class Sharer {
 public:
  // A keyword cannot be the name of one of the user's variables.
  Sharer(World& world, const Function& function)
      : function_(function), result_(makeVariable(world.heap(), world.keyword("RECURSION"))) {}

  TermPtr rewrite(const TermPtr& term, bool inTail) {
    if (!recurses(term)) return term;
    // Tail calls are left to the interpreter's loops, which join them more cleverly.
    if (term->is(TermKind::If) && callsOnce(term) && !(inTail && onlyTailCalls(term))) {
      std::vector<TermPtr> arguments;
      for (size_t i = 0; i < function_.formals.size(); ++i) arguments.push_back(argument(term, i));
      return makeLet({result_->value}, {makeCall(function_, std::move(arguments))}, withoutCall(term));
    }
    std::vector<TermPtr> parts;
    for (size_t i = 0; i < term->args.size(); ++i) {
      const bool repeated = i > 0 && term->args[i] == term->args[i - 1];
      parts.push_back(repeated ? parts.back() : rewrite(term->args[i], inTail && isResult(*term, i)));
    }
    return withArgs(*term, std::move(parts));
  }

 private:
  static bool isResult(const Term& term, size_t part) {
    return term.is(TermKind::If) ? part > 0 : term.is(TermKind::Let) && part == term.names.size();
  }

  bool recurses(const TermPtr& term) {
    checkStack("preparing a definition for symbolic execution");
    if (const auto known = recurses_.find(term.get()); known != recurses_.end()) return known->second;
    const bool found = term->calls(function_) || recursingParts(*term) > 0;
    return recurses_[term.get()] = found;
  }

  ptrdiff_t recursingParts(const Term& term) {
    return std::ranges::count_if(term.args, [&](const TermPtr& part) { return recurses(part); });
  }

  const TermPtr& recursingPart(const Term& term) {
    return *std::ranges::find_if(term.args, [&](const TermPtr& part) { return recurses(part); });
  }

  bool callsOnce(const TermPtr& term) {
    if (term->calls(function_)) return recursingParts(*term) == 0;
    if (term->is(TermKind::If))
      return !recurses(term->args[0]) && callsOnce(term->args[1]) && callsOnce(term->args[2]);
    return recursingParts(*term) == 1 && callsOnce(recursingPart(*term));
  }

  bool onlyTailCalls(const TermPtr& term) {
    if (term->is(TermKind::If)) return onlyTailCalls(term->args[1]) && onlyTailCalls(term->args[2]);
    return term->is(TermKind::Let) ? onlyTailCalls(term->body()) : term->calls(function_);
  }

  TermPtr argument(const TermPtr& term, size_t index) {
    if (term->calls(function_)) return term->args[index];
    if (term->is(TermKind::If)) {
      const TermPtr then = argument(term->args[1], index);
      const TermPtr otherwise = argument(term->args[2], index);
      return sameTerm(then, otherwise) ? then : makeIf(term->args[0], then, otherwise);
    }
    if (!term->is(TermKind::Let) || !recurses(term->body())) return argument(recursingPart(*term), index);
    return makeLet(term->names, {term->args.begin(), term->args.end() - 1}, argument(term->body(), index));
  }

  TermPtr withoutCall(const TermPtr& term) {
    if (term->calls(function_)) return result_;
    if (!recurses(term)) return term;
    std::vector<TermPtr> parts;
    for (const TermPtr& part : term->args) parts.push_back(withoutCall(part));
    return withArgs(*term, std::move(parts));
  }

  const Function& function_;
  TermPtr result_;
  std::unordered_map<const Term*, bool> recurses_;
};

}  // namespace

TermPtr shareRecursion(World& world, const Function& function, const TermPtr& body) {
  return Sharer(world, function).rewrite(body, true);
}

}  // namespace lockstep::core::symbolic
