#pragma once

#include <map>
#include <optional>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "events/certificate.h"
#include "events/engine.h"
#include "events/expansion_trail.h"
#include "events/system_books.h"
#include "prove/prover.h"
#include "term/forms.h"
#include "value/rebind.h"

namespace lockstep::core {

class DeferredLocals;

/// Forms with what they expanded to, in order.
class Expansions {
 public:
  size_t size() const { return entries_.size(); }
  void add(Value form, Value expansion) { entries_.emplace_back(form, expansion); }
  void addAll(const Expansions& others) {
    entries_.insert(entries_.end(), others.entries_.begin(), others.entries_.end());
  }
  void set(size_t position, Value expansion) { entries_[position].second = expansion; }
  /// Removes and returns the first expansion of `form`; absent if there is none.
  Value take(Value form);

 private:
  std::vector<std::pair<Value, Value>> entries_;
};

/// What a pass with the local events found, for the pass without them to reuse.
struct FirstPass {
  std::map<std::pair<uint64_t, ClaimKind>, Verdict> verdicts;
  Expansions ofMakeEvents;
  /// Of the macro calls that led to a MAKE-EVENT. As in ACL2, those macros may be local.
  Expansions ofMacros;

  void addExpansionsOf(const FirstPass& inner) {
    ofMakeEvents.addAll(inner.ofMakeEvents);
    ofMacros.addAll(inner.ofMacros);
  }
};

/// What the meaning of an included book rested on, apart from its text.
struct IncludedBook {
  /// The digest of its MAKE-EVENT expansions, and of the books that it includes.
  uint64_t expansions = 0;
  /// How many of its events needed a local macro. There are fewer in a world that has its own of that name.
  uint64_t localMacroCalls = 0;
  /// The files on disk that were read for it and for those books.
  std::set<std::filesystem::path> files;

  uint64_t digest() const { return expansions + localMacroCalls; }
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
  /// How many ENCAPSULATEs are in their first pass.
  size_t firstPasses = 0;
  BookFolder folder;
  FirstPass* recording = nullptr;
  FirstPass* replaying = nullptr;
  DeferredLocals* deferred = nullptr;
  /// The functions that enclosing ENCAPSULATEs are in the middle of constraining.
  std::vector<const Function*> constraining;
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

/// Makes ACL2 the current package until the end of the block.
class InAcl2Package {
 public:
  explicit InAcl2Package(World& world) : world_(world), outer_(world.currentPackage()) {
    world.setCurrentPackage("ACL2");
  }
  InAcl2Package(const InAcl2Package&) = delete;
  InAcl2Package& operator=(const InAcl2Package&) = delete;
  ~InAcl2Package() { world_.setCurrentPackage(std::move(outer_)); }

 private:
  World& world_;
  std::string outer_;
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
  /// For each function that may have an attachment, the formulas that were introduced with it.
  std::unordered_map<const Function*, std::shared_ptr<const std::vector<TermPtr>>> constraints;
  /// Those defined by the system books that are built in.
  std::unordered_set<const Function*> libraryFunctions;
  /// By structural hash.
  std::unordered_multimap<size_t, Root> encapsulates;

  SystemBooks systemBooks;
  std::unordered_map<std::string, IncludedBook> includedBooks;
  /// The innermost book that is being included, if any.
  IncludedBook* currentBook = nullptr;
  ExpansionTrail expansions{world};
  std::vector<std::string> booksBeingIncluded;
  size_t failedIncludes = 0;
  std::vector<std::filesystem::path> filesRead;
  /// Set while a book is being certified.
  FileHashes* hashesWhenRead = nullptr;

  std::unordered_map<Value, Root> stateGlobals;
  /// Why the error triple that is being returned is an error.
  std::optional<Error> softError;
  bool everAttached = false;
  /// Never undone, so that MUST-FAIL can tell an event that ACL2 would have failed to prove.
  int64_t unprovedClaims = 0;

  void notice(std::string_view text) const;
  /// Tells the user of an error that is being passed over, and of what is done `instead`.
  void warn(const Error& error, std::string_view instead) const;
  /// Whether the listener is told what happens here: in the user's own forms, met for the first time.
  bool isReporting() const { return !scope.including && !scope.tentative && scope.replaying == nullptr; }
  void report(const Claim& claim) const;
  /// Whether local events have been left out for good, their work having been checked, or taken on trust.
  bool mayLackLocalEvents() const { return scope.including || scope.replaying != nullptr; }
  /// The effort spent on a claim that is met here.
  ProofEffort effort() const;
  std::vector<Value> evaluate(const Expression& expression, bool attachments = true,
                              std::span<const std::pair<Value, Value>> bindings = {});
  /// As `evaluate`, for an expression inside an event. Any events that it runs are undone.
  std::vector<Value> evaluateAside(const Expression& expression, bool attachments = true,
                                   std::span<const std::pair<Value, Value>> bindings = {});
  /// The value of a form that is to become part of the world: one ordinary value, from no stobj or
  /// attachment. The form cannot read the world, so it gives the same wherever its book is included.
  Value evaluateClosed(const Form& form);
  /// The same for a value that no claim rests on, such as an entry of a table. The form may read WORLD.
  Value evaluateInWorld(const Form& form);
  /// The value of the variable WORLD.
  Value worldToken() const;
};

[[noreturn]] void refuseEvent(const Form& form, std::string message, ErrorKind kind = ErrorKind::Event);
/// `argumentsOf`, with `event` errors.
std::vector<Form> eventArguments(Context& context, const Form& event, size_t least, size_t most,
                                 std::string_view usage);
/// Throws unless `name` is a symbol that an event may introduce and that is not in use.
void requireNewName(World& world, const Form& name);
Outcome eventOutcome(Value name, bool redundant = false);
}  // namespace lockstep::core
