#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "term/claim.h"
#include "term/term.h"
#include "value/natives.h"

namespace lockstep::core {

/// A term that is translated when first needed.
class LazyTerm {
 public:
  LazyTerm() = default;
  LazyTerm(TermPtr term) : term_(std::move(term)) {}
  explicit LazyTerm(std::function<TermPtr()> make) : make_(std::move(make)) {}

  /// Null if there is no term.
  const TermPtr& get() const {
    if (!term_ && make_) term_ = make_();
    return term_;
  }

 private:
  mutable TermPtr term_;
  std::function<TermPtr()> make_;
};

/// Per input or output: the stobj there, or null for an ordinary value.
using Signature = std::vector<const Stobj*>;

enum class FunctionKind : uint8_t {
  Defined,         ///< `body`; a built-in may also have a `native`, to run when the guard holds
  Primitive,       ///< `native` within the guard; `body`, if any, gives the value outside it
  Constrained,     ///< known only by theorems or `choice`; runs only through `attachment`
  StobjPrimitive,  ///< `operation` on a live stobj; `body` is the logical definition
  Export,          ///< of an abstract stobj: `exec` on a live stobj; `body` calls `logic`
};

enum class StobjOperation : uint8_t {
  Recognize,  ///< also the recognizer of an abstract stobj
  Create,     ///< also the creator of an abstract stobj
  Read,
  Write,
  Length,
  Resize,
  ReadElement,
  WriteElement,
  Get,
  GetWithFlag,
  Put,
  Bound,
  Remove,
  Count,
  Clear,  ///< also F-init, which ignores its other arguments
};

/// What DEFCHOOSE and DEFUN-SK say of a witness function: if `matrix` holds of the formals and some values of
/// `variables`, it holds when those are the witness (its elements by MV-NTH, if there are several).
/// For FORALL the matrix is the negated body.
struct Choice {
  std::vector<Value> variables;
  TermPtr matrix;
};

struct Function {
  Value name;
  FunctionKind kind = FunctionKind::Defined;
  std::vector<Value> formals;
  Signature inputs;
  /// An output stobj is the one passed at the input that has the same stobj.
  Signature outputs;
  /// Never null: the stobj recognizers, then types and :guard as written.
  LazyTerm guard;
  /// With :SPLIT-TYPES, the declared types, which the guard must imply.
  TermPtr splitTypes;
  LazyTerm body;
  const Native* native = nullptr;

  bool builtIn = false;
  bool programMode = false;
  bool guardsVerified = false;
  /// DEFUN-NX or DEFUN-SK: the body is for the logic only.
  bool nonExecutable = false;
  /// The functions of its recursion, itself included, which all share one list; empty if it is not recursive.
  std::span<const Function* const> clique;
  const Function* attachment = nullptr;

  /// For a stobj primitive or an export.
  const Stobj* stobj = nullptr;
  StobjOperation operation = StobjOperation::Read;
  uint32_t field = 0;
  const Function* logic = nullptr;
  const Function* exec = nullptr;
  bool protect = false;
  /// For the accessor of a child stobj.
  const Function* updater = nullptr;

  /// As declared; null if the prover is to find one.
  TermPtr measure;
  /// The XARGS as written, a list of keywords and values, for :HINTS, :GUARD-HINTS and the like.
  Root xargs;
  std::optional<Choice> choice;
  /// For a DEFUN-SK function, even a constrained one. Its body is the quantified formula at the witness.
  const Function* witness = nullptr;
  /// Null if there is nothing to claim: built in, generated, not recursive or not guard-verified.
  const Claim* termination = nullptr;
  const Claim* guardClaim = nullptr;
  SourcePosition where;

  bool recursive() const { return !clique.empty(); }
  bool recursesWith(const Function& other) const {
    return recursive() && clique.data() == other.clique.data();
  }
};

enum class FieldKind : uint8_t { Scalar, Array, HashTable, StobjTable };

/// Inclusive bounds, each an integer or NIL for none.
struct IntegerBounds {
  Root low;
  Root high;
};

struct StobjField {
  Value name;
  FieldKind kind = FieldKind::Scalar;
  /// The type of the field, or of its elements.
  Root type;
  /// Present if every value of the type is an integer.
  std::optional<IntegerBounds> bounds;
  /// Set if the type is a stobj.
  const Stobj* child = nullptr;
  Root initial;
  uint64_t length = 0;
  bool resizable = false;
  /// For a hash table: EQ, EQL, EQUAL or HONS-EQUAL. It bears only on the guards.
  Value keyTest;
  const Function* recognizer = nullptr;
};

struct Stobj {
  Value name;
  /// Empty for an abstract stobj, whose live object is one of its foundation.
  std::vector<StobjField> fields;
  const Stobj* foundation = nullptr;
  /// The first of the stobjs congruent to this one, which may be itself.
  const Stobj* representative = nullptr;
  /// Whether it has a global instance.
  bool executable = true;
  const Function* recognizer = nullptr;
  const Function* creator = nullptr;
  /// The other generated functions, or the exports.
  std::vector<const Function*> functions;
  const Function* correspondence = nullptr;

  bool isAbstract() const { return foundation != nullptr; }
  bool congruentTo(const Stobj& other) const { return representative == other.representative; }
};

struct Theorem {
  Value name;
  /// In logical form.
  TermPtr formula;
  /// As written; (:REWRITE) if not given.
  Root ruleClasses;
  const Claim* claim = nullptr;
};

struct Macro {
  Value name;
  Root lambdaList;
  /// Takes the variables of the lambda list, in order.
  const Function* expander = nullptr;
};

/// One proof obligation of an abstract stobj.
struct Obligation {
  Value name;
  ClaimKind kind = ClaimKind::Correspondence;
  /// In logical form.
  TermPtr formula;
};

}  // namespace lockstep::core
