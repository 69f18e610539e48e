#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "value/error.h"
#include "value/heap.h"

namespace lockstep::core {

struct Function;
struct Stobj;
struct Term;
using TermPtr = std::shared_ptr<const Term>;

enum class TermKind : uint8_t {
  // The logic has only these five; `logicalForm` removes the others.
  Variable,  ///< `value` is its name
  Constant,  ///< `value`
  Call,      ///< `function` on `args`
  If,        ///< test, then, else. For (or a b) the first two are the same pointer: evaluate it once
  Let,       ///< binds `names` in parallel to the leading `args`; the last is the body. Scope is lexical

  Mv,          ///< returns `args` as several values
  MvLet,       ///< binds `names` to the values of args[0] in args[1]
  MvList,      ///< the values of args[0] as a list
  Mbe,         ///< logic arm, exec arm
  Sequence,    ///< args[0] for its effect, then args[1]
  Declared,    ///< a type declaration: args[0] is a guard on going on to args[1]
  Required,    ///< as Declared, but checked in every mode that has live stobjs
  LocalStobj,  ///< args[0], an MvLet, with a fresh `stobj` bound to its name; the producer alone uses it
  StobjLet,    ///< binds `children`, binds `names` to the values of args[0], stores back, then args[1]
  SwapStobjs,  ///< exchanges the contents of two stobj variables, and returns both
  EcCall,      ///< args[0], a Call whose guard is checked even in verified code
  NonExec,     ///< args[0] in the logic; an error to run, so it may stand for any outputs. `value` is T round
               ///< a call of a non-executable function, whose guards count, and NIL for NON-EXEC itself
  Timed,       ///< args[0], reporting how long it took
  GuardChecking,  ///< args[0] with guard checking set to `value`
};

/// One binding of a stobj-let.
struct ChildBinding {
  Value name;
  /// A call of the parent's accessor. Its arguments are variables and constants, apart from a creator call
  /// that ends a stobj-table read.
  TermPtr access;
  /// The call of the parent's updater that stores the child back; null if the child is only read.
  TermPtr update;
};

/// A translated term. Immutable, and freely shared.
struct Term {
  TermKind kind = TermKind::Constant;
  Root value;
  const Function* function = nullptr;
  const Stobj* stobj = nullptr;
  std::vector<TermPtr> args;
  std::vector<Value> names;
  std::vector<ChildBinding> children;
  SourcePosition where;

  bool is(TermKind other) const { return kind == other; }
  bool isConstant(Value immediate) const { return kind == TermKind::Constant && value.get() == immediate; }
  bool calls(const Function& callee) const { return kind == TermKind::Call && function == &callee; }
  const TermPtr& body() const { return args.back(); }
};

/// Terms made by this, or by the functions below, are freed without recursion, however deep they are.
std::shared_ptr<Term> makeTerm(Term term);
TermPtr makeVariable(Heap& heap, Value name);
TermPtr makeConstant(Heap& heap, Value value);
TermPtr makeCall(const Function& function, std::vector<TermPtr> args, SourcePosition where = {});
TermPtr makeIf(TermPtr test, TermPtr then, TermPtr otherwise);
TermPtr makeLet(std::vector<Value> names, std::vector<TermPtr> values, TermPtr body);
/// Nested (if a b nil), as AND expands; T for no conjuncts.
TermPtr makeConjunction(Heap& heap, std::span<const TermPtr> conjuncts);
/// `term` with other arguments.
TermPtr withArgs(const Term& term, std::vector<TermPtr> args);

bool sameTerm(const TermPtr& a, const TermPtr& b);
/// In order of first occurrence.
std::vector<Value> freeVariables(const TermPtr& term);
/// In order of first occurrence, both arms of MBE included.
std::vector<const Function*> calledFunctions(const TermPtr& term);

using Substitution = std::vector<std::pair<Value, TermPtr>>;
/// Simultaneous, and without capture. `term` is in logical form.
TermPtr substitute(Heap& heap, const TermPtr& term, const Substitution& substitution);
/// `term`, which is in logical form, with every Let replaced by its body. Repeated subterms are shared.
TermPtr expandLets(const TermPtr& term);

}  // namespace lockstep::core
