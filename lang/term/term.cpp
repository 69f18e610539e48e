#include "term/term.h"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "term/contains.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

struct SharedTerm : Term {
  explicit SharedTerm(Term&& term) : Term(std::move(term)) {}
  SharedTerm(const SharedTerm&) = delete;
  SharedTerm& operator=(const SharedTerm&) = delete;

  // `args` is the list of what is left to free. Nothing is allocated: when a subterm's arguments become that
  // list, the subterm itself keeps the old one, and goes to the bottom of the new.
  ~SharedTerm() {
    while (!args.empty()) {
      TermPtr last = std::move(args.back());
      args.pop_back();
      if (last.use_count() != 1 || last->args.empty()) continue;
      std::vector<TermPtr>& kept = const_cast<Term&>(*last).args;
      args.swap(kept);
      if (!kept.empty()) kept.push_back(std::exchange(args.front(), std::move(last)));
    }
  }
};

class Comparison {
 public:
  bool same(const TermPtr& a, const TermPtr& b) {
    if (a == b) return true;
    if (a->kind != b->kind || a->function != b->function || a->stobj != b->stobj || a->names != b->names ||
        a->args.size() != b->args.size() || a->children.size() != b->children.size() ||
        !equal(a->value, b->value)) {
      return false;
    }
    if (a->args.empty()) return true;
    // A pair seen before was equal, or the comparison would have ended.
    if (a.use_count() > 1 && !seen_.emplace(a.get(), b.get()).second) return true;
    checkStack("comparing terms");
    for (size_t i = 0; i < a->children.size(); ++i) {
      if (a->children[i].name != b->children[i].name || !same(a->children[i].access, b->children[i].access)) {
        return false;
      }
    }
    for (size_t i = 0; i < a->args.size(); ++i) {
      if (!same(a->args[i], b->args[i])) return false;
    }
    return true;
  }

 private:
  std::set<std::pair<const Term*, const Term*>> seen_;
};

class FreeVariables {
 public:
  std::vector<Value> found;

  void visit(const TermPtr& term) {
    if (term->is(TermKind::Variable)) {
      if (!contains(bound_, term->value) && !contains(found, term->value)) found.push_back(term->value);
      return;
    }
    if (term->args.empty()) return;
    if (bound_.empty() && term.use_count() > 1 && !seen_.insert(term.get()).second) return;
    checkStack("reading a term");
    const size_t outer = bound_.size();
    for (const ChildBinding& child : term->children) visit(child.access);
    for (const ChildBinding& child : term->children) bound_.push_back(child.name);
    if (term->is(TermKind::LocalStobj)) bound_.push_back(term->value);
    for (size_t i = 0; i + 1 < term->args.size(); ++i) {
      if (i == 0 || term->args[i] != term->args[i - 1]) visit(term->args[i]);
    }
    bound_.insert(bound_.end(), term->names.begin(), term->names.end());
    visit(term->body());
    bound_.resize(outer);
  }

 private:
  std::vector<Value> bound_;
  std::unordered_set<const Term*> seen_;
};

/// Replaces variables in one scope; a Let starts another.
class Replacement {
 public:
  /// With no heap, each Let is expanded; with one, it is kept, and its variables renamed where they capture.
  Replacement(Heap* heap, Substitution substitution) : heap_(heap), substitution_(std::move(substitution)) {}

  TermPtr apply(const TermPtr& term) {
    if (term->is(TermKind::Variable)) {
      const auto entry =
          std::ranges::find(substitution_, term->value.get(), &Substitution::value_type::first);
      return entry == substitution_.end() ? term : entry->second;
    }
    if (term->args.empty()) return term;
    if (term.use_count() == 1) return rebuild(term);
    if (const auto known = done_.find(term.get()); known != done_.end()) return known->second;
    TermPtr result = rebuild(term);
    return done_[term.get()] = std::move(result);
  }

 private:
  TermPtr rebuild(const TermPtr& term) {
    checkStack("substituting into a term");
    const bool isLet = !term->names.empty();
    std::vector<TermPtr> args;
    args.reserve(term->args.size());
    for (size_t i = 0; i < term->args.size() - (isLet ? 1 : 0); ++i) args.push_back(apply(term->args[i]));
    if (!isLet) return args == term->args ? term : withArgs(*term, std::move(args));

    Substitution inner = substitution_;
    std::erase_if(inner, [&](const auto& entry) { return contains(term->names, entry.first); });
    if (heap_ == nullptr) {
      for (size_t i = 0; i < args.size(); ++i) inner.emplace_back(term->names[i], args[i]);
      return Replacement(nullptr, std::move(inner)).apply(term->body());
    }
    std::vector<Value> names = renameCapturing(*term, inner);
    args.push_back(Replacement(heap_, std::move(inner)).apply(term->body()));
    return makeTerm(
        {.kind = term->kind, .args = std::move(args), .names = std::move(names), .where = term->where});
  }

  std::vector<Value> renameCapturing(const Term& let, Substitution& inner) {
    FreeVariables incoming;
    for (const auto& entry : inner) incoming.visit(entry.second);
    std::vector<Value> names = let.names;
    for (Value& name : names) {
      if (!contains(incoming.found, name)) continue;
      const std::vector<Value> inBody = freeVariables(let.body());
      Value fresh = name;
      while (contains(incoming.found, fresh) || contains(inBody, fresh) || contains(names, fresh)) {
        fresh = heap_->symbols().intern(std::string(heap_->symbols().name(fresh)) + "%");
      }
      inner.emplace_back(name, makeVariable(*heap_, fresh));
      name = fresh;
    }
    return names;
  }

  Heap* heap_;
  Substitution substitution_;
  std::unordered_map<const Term*, TermPtr> done_;
};

}  // namespace

std::shared_ptr<Term> makeTerm(Term term) { return std::make_shared<SharedTerm>(std::move(term)); }

TermPtr makeVariable(Heap& heap, Value name) {
  return makeTerm({.kind = TermKind::Variable, .value = Root(heap, name)});
}

TermPtr makeConstant(Heap& heap, Value value) {
  return makeTerm({.kind = TermKind::Constant, .value = Root(heap, value)});
}

TermPtr makeCall(const Function& function, std::vector<TermPtr> args, SourcePosition where) {
  return makeTerm(
      {.kind = TermKind::Call, .function = &function, .args = std::move(args), .where = std::move(where)});
}

TermPtr makeIf(TermPtr test, TermPtr then, TermPtr otherwise) {
  return makeTerm({.kind = TermKind::If, .args = {std::move(test), std::move(then), std::move(otherwise)}});
}

TermPtr makeLet(std::vector<Value> names, std::vector<TermPtr> values, TermPtr body) {
  if (names.empty()) return body;
  values.push_back(std::move(body));
  return makeTerm({.kind = TermKind::Let, .args = std::move(values), .names = std::move(names)});
}

TermPtr makeConjunction(Heap& heap, std::span<const TermPtr> conjuncts) {
  if (conjuncts.empty()) return makeConstant(heap, kT);
  TermPtr result = conjuncts.back();
  for (size_t i = conjuncts.size() - 1; i > 0; --i) {
    result = makeIf(conjuncts[i - 1], std::move(result), makeConstant(heap, kNil));
  }
  return result;
}

TermPtr withArgs(const Term& term, std::vector<TermPtr> args) {
  return makeTerm({term.kind, term.value, term.function, term.stobj, std::move(args), term.names,
                   term.children, term.where});
}

bool sameTerm(const TermPtr& a, const TermPtr& b) { return Comparison().same(a, b); }

std::vector<Value> freeVariables(const TermPtr& term) {
  FreeVariables variables;
  variables.visit(term);
  return std::move(variables.found);
}

std::vector<const Function*> calledFunctions(const TermPtr& term) {
  std::vector<const Function*> found;
  std::unordered_set<const void*> seen;
  std::vector<const TermPtr*> pending{&term};
  while (!pending.empty()) {
    const TermPtr& next = *pending.back();
    pending.pop_back();
    if (next->function != nullptr && seen.insert(next->function).second) found.push_back(next->function);
    if (!next->args.empty() && next.use_count() > 1 && !seen.insert(next.get()).second) continue;
    for (size_t i = next->args.size(); i > 0; --i) pending.push_back(&next->args[i - 1]);
    for (const ChildBinding& child : next->children) {
      if (child.update) pending.push_back(&child.update);
      pending.push_back(&child.access);
    }
  }
  return found;
}

TermPtr substitute(Heap& heap, const TermPtr& term, const Substitution& substitution) {
  return substitution.empty() ? term : Replacement(&heap, substitution).apply(term);
}

TermPtr expandLets(const TermPtr& term) { return Replacement(nullptr, {}).apply(term); }

}  // namespace lockstep::core
