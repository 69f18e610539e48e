#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "events/engine.h"
#include "events/expansion_trail.h"
#include "prove/prover.h"
#include "term/forms.h"

namespace lockstep::core {

class DeferredLocals;

/// What the first pass of an ENCAPSULATE found, for the second to reuse.
struct FirstPass {
  std::map<std::pair<uint64_t, ClaimKind>, Verdict> verdicts;
  /// Each MAKE-EVENT with its expansion, in order.
  std::vector<std::pair<Value, Value>> expansions;
};

/// A folder of books: on disk, or among those built in, where it is relative to the system books.
struct BookFolder {
  std::filesystem::path path;
  bool builtIn = false;
};

/// The circumstances in which an event runs. An event that changes them does so for what it encloses.
struct Scope {
  /// In a book that is being included or certified.
  bool inBook = false;
  bool including = false;
  bool certified = false;
  bool skipProofs = false;
  bool skipLocals = false;
  /// Inside PROGN, ENCAPSULATE or a book, where other forms are refused.
  bool eventsOnly = false;
  /// Inside a MAKE-EVENT's expansion, or an alternative that may fail: claims there are not the book's.
  bool tentative = false;

  bool inEncapsulate = false;
  bool inLocal = false;
  BookFolder folder;
  FirstPass* recording = nullptr;
  FirstPass* replaying = nullptr;
  DeferredLocals* deferred = nullptr;
  /// The functions that enclosing ENCAPSULATEs are in the middle of constraining.
  std::vector<const Function*> constraining;
};

/// Gives a variable a value until the end of the block.
template <typename T>
class Rebind {
 public:
  Rebind(T& variable, T value) : variable_(variable), saved_(std::exchange(variable, std::move(value))) {}
  /// Lets the block change the variable freely.
  explicit Rebind(T& variable) : variable_(variable), saved_(variable) {}
  Rebind(const Rebind&) = delete;
  Rebind& operator=(const Rebind&) = delete;
  ~Rebind() { variable_ = std::move(saved_); }

 private:
  T& variable_;
  T saved_;
};

/// Gives the text that a block reads a position table of its own.
class OwnPositions {
 public:
  explicit OwnPositions(World& world) : world_(world), outer_(world.usePositions(own_)) {}
  OwnPositions(const OwnPositions&) = delete;
  OwnPositions& operator=(const OwnPositions&) = delete;
  ~OwnPositions() { world_.usePositions(outer_); }

 private:
  World& world_;
  PositionTable own_;
  PositionTable& outer_;
};

/// All that events work on. What they add here they also log in the world, so that it is undone with it.
struct Context {
  explicit Context(EngineOptions engineOptions);

  EngineOptions options;
  Heap heap;
  World world;
  Executor executor;
  Prover prover;
  GuardChecking guardChecking = GuardChecking::On;
  Scope scope;

  std::vector<const Claim*> claims;
  std::vector<const Stobj*> stobjs;
  std::unordered_map<const Stobj*, std::vector<std::pair<Obligation, const Claim*>>> obligations;
  /// For each constrained function, the theorems that its ENCAPSULATE exports.
  std::unordered_map<const Function*, std::vector<const Theorem*>> constraints;
  /// Those defined by the system books that are built in.
  std::unordered_set<const Function*> libraryFunctions;
  /// By structural hash.
  std::unordered_multimap<size_t, Root> encapsulates;
  /// Each with the digest of its expansions.
  std::unordered_map<std::string, uint64_t> includedBooks;
  ExpansionTrail expansions{world};
  std::vector<std::string> booksBeingIncluded;
  size_t failedIncludes = 0;
  std::vector<std::filesystem::path> filesRead;
  std::unordered_map<Value, Root> stateGlobals;
  /// Why the error triple that is being returned is an error.
  std::optional<Error> softError;
  bool everAttached = false;
  /// Never undone, so that MUST-FAIL can tell an event that ACL2 would have failed to prove.
  int64_t unprovedClaims = 0;

  void notice(std::string_view text) const;
  /// Whether the listener is told what happens here: in the user's own forms, met for the first time.
  bool isReporting() const { return !scope.including && !scope.tentative && scope.replaying == nullptr; }
  void report(const Claim& claim) const;
  /// Whether local events have been left out for good, their work having been checked, or taken on trust.
  bool mayLackLocalEvents() const { return scope.including || scope.replaying != nullptr; }
  /// The effort spent on a claim that is met here.
  ProofEffort effort() const;
  std::vector<Value> evaluate(const Expression& expression, bool attachments = true,
                              std::span<const std::pair<Value, Value>> bindings = {});
  /// The value of a form that is to become part of the world: one ordinary value, from no stobj or
  /// attachment.
  Value evaluateClosed(const Form& form, std::span<const std::pair<Value, Value>> bindings = {});
};

[[noreturn]] void refuseEvent(const Form& form, std::string message, ErrorKind kind = ErrorKind::Event);
/// `argumentsOf`, with `event` errors.
std::vector<Form> eventArguments(Context& context, const Form& event, size_t least, size_t most,
                                 std::string_view usage);
/// Throws unless `name` is a symbol that an event may introduce and that is not in use.
void requireNewName(World& world, const Form& name);
Outcome eventOutcome(Value name, bool redundant = false);
/// Whether `function`, or one that its definition or guard rests on, satisfies `test`.
bool dependsOn(const Function& function, const std::function<bool(const Function&)>& test);
/// Whether `function` rests on one that an enclosing ENCAPSULATE is still constraining.
bool dependsOnOpenConstraint(const Context& context, const Function& function);

}  // namespace lockstep::core
