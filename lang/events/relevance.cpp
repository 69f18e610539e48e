// A formal is relevant if its value can reach a test, a result or the guard other than by being passed, in a
// recursive call, to a formal that is not relevant.

#include <set>

#include "events/definition.h"
#include "term/recursion.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

class Relevance {
 public:
  explicit Relevance(const Function& member) : member_(member) {}

  bool holds(const Function* function, Value formal) const {
    return relevant_.contains({function, formal.bits()});
  }

  /// Returns whether it found a formal that was not known to be relevant.
  bool mark(const Function* owner, const TermPtr& term) {
    const size_t before = relevant_.size();
    std::vector<Value> needed;
    collect(term, needed);
    for (Value variable : needed) relevant_.emplace(owner, variable.bits());
    return relevant_.size() != before;
  }

 private:
  void collect(const TermPtr& term, std::vector<Value>& needed) {
    checkStack("reading a term");
    if (term->is(TermKind::Variable) && !contains(needed, term->value.get())) needed.push_back(term->value);
    if (!term->names.empty()) {
      collectThroughBinding(*term, needed);
      return;
    }
    const bool recursive = term->is(TermKind::Call) && member_.recursesWith(*term->function);
    for (size_t i = 0; i < term->args.size(); ++i) {
      if (term->is(TermKind::If) && i == 1 && term->args[0] == term->args[1]) continue;
      if (!recursive || holds(term->function, term->function->formals[i])) collect(term->args[i], needed);
    }
  }

  // Every bound form counts as needed, which can only err towards accepting a definition.
  void collectThroughBinding(const Term& term, std::vector<Value>& needed) {
    for (const ChildBinding& child : term.children) collect(child.access, needed);
    for (const TermPtr& arg : std::span(term.args).first(term.args.size() - 1)) collect(arg, needed);
    std::vector<Value> inBody;
    collect(term.body(), inBody);
    for (Value variable : inBody) {
      if (!contains(term.names, variable) && !contains(needed, variable)) needed.push_back(variable);
    }
  }

  /// Any function of the recursion.
  const Function& member_;
  std::set<std::pair<const Function*, uint64_t>> relevant_;
};

}  // namespace

void checkRelevance(Context& context, std::span<const Definition> definitions,
                    std::span<const Function* const> functions) {
  World& world = context.world;
  if (world.setting("IRRELEVANT-FORMALS-OK").isTrue()) return;
  Relevance relevance(*functions[0]);
  for (const Function* function : functions) {
    relevance.mark(function, function->guard.get());
    if (function->measure) relevance.mark(function, function->measure);
  }
  propagateToCallers(functions,
                     [&](size_t i) { return relevance.mark(functions[i], functions[i]->body.get()); });
  for (size_t i = 0; i < functions.size(); ++i) {
    const Declarations& declared = definitions[i].declarations;
    const std::vector<Value> used = freeVariables(functions[i]->body.get());
    for (const Form& formal : definitions[i].formalForms) {
      if (relevance.holds(functions[i], formal.value) || !contains(used, formal.value) ||
          contains(declared.irrelevant, formal.value) || contains(declared.ignorable, formal.value)) {
        continue;
      }
      const std::string name = world.show(formal.value);
      refuseEvent(formal, "the formal " + name +
                              " is only passed round the recursion, and never affects the result; " +
                              "if that is meant, add (declare (irrelevant " + name + "))");
    }
  }
}

}  // namespace lockstep::core
