#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "compile/executor.h"

namespace lockstep::core {

/// Any of these may be empty.
struct EngineListener {
  /// What Lisp code prints.
  std::function<void(std::string_view)> output;
  /// Warnings, timings and the prover's progress, a line at a time.
  std::function<void(std::string_view)> notice;
  /// Each claim outside included books once it is judged, rejected ones too.
  std::function<void(const Claim&)> claim;
  /// Each DEFABSSTOBJ outside included books, with all its obligations.
  std::function<void(Value name, std::span<const Obligation>)> obligations;
};

struct EngineOptions {
  ProofEffort proofs = ProofEffort::Prove;
  ExecutorOptions executor;
  std::filesystem::path systemBooks;
  /// If off, only the system books that are built in can be included.
  bool fileAccess = true;
  /// Admits an abstract stobj whose obligations are not stated, in order to list them.
  bool assumeObligations = false;
  /// Admits an event whose claim is refuted or unproved, in order to report on those after it. A refuted
  /// claim keeps that status.
  bool keepGoing = false;
  EngineListener listener;
};

/// The result of one top-level form. Its values are valid until the next `collectGarbage`.
struct Outcome {
  /// For an event, its name.
  std::vector<Value> values;
  Signature outputs;
  bool isEvent = false;
  bool redundant = false;
};

/// A top-level form that changed the world.
struct Command {
  Root form;
  World::Boundary before;
  /// How many of `World::names` there were before it.
  size_t namesBefore = 0;
};

/// One Lisp system: heap, world, standard library, executor and prover.
class Engine {
 public:
  explicit Engine(EngineOptions options);
  ~Engine();

  World& world();
  Executor& executor();
  /// `executor` is read only at construction; the rest may be changed between forms.
  EngineOptions& options();
  GuardChecking guardChecking() const;

  /// Runs an event or expression. If it throws, the world is as it was, and the error has a position.
  Outcome submit(const Form& form);
  /// Submits each form of a text, and stops at the first error. A file's packages are first read from the
  /// .acl2 file beside it, its includes are relative to it, and its IN-PACKAGE lasts. Collects between forms,
  /// unless a form is being run. With proofs skipped, a book's local events wait until a form needs them.
  void load(const std::filesystem::path& file, const std::function<void(const Outcome&)>& each = {});
  void load(std::shared_ptr<const SourceText> text, const std::function<void(const Outcome&)>& each = {});
  /// Loads `book` with every claim required, and writes its certificate, whose path it returns. The
  /// world is left as it was.
  std::filesystem::path certify(const std::filesystem::path& book);
  /// Every file read so far.
  const std::vector<std::filesystem::path>& filesRead() const;

  /// As ACL2 prints it, on one line: several values as a list, a stobj as <NAME>.
  std::string show(const Outcome& outcome);
  /// The DEFTHM form of an obligation, ready to paste.
  std::string show(const Obligation& obligation);
  /// All the obligations of an abstract stobj in the world, each with the claim that met it.
  std::vector<std::pair<Obligation, const Claim*>> obligationsOf(const Stobj& abstract);
  /// The claims in the world, those of included books too, oldest first.
  const std::vector<const Claim*>& claims() const;

  const std::vector<Command>& history() const;
  /// Undoes `history()[index]` and all later commands.
  void undoThrough(size_t index);

  /// Makes calls of a constrained function run `native`, which must outlive the engine.
  void attach(const Function& constrained, const Native& native);
  /// Adds a built-in operator whose arguments are not evaluated, such as TRACE$, for use at the top level.
  void addCommand(std::string_view name, std::function<Outcome(const Form&)> command);
  /// The names that the standard library defines.
  std::vector<std::string_view> builtInNames() const;
  /// A built-in's definition with the comment lines above it; empty if it is not written in Lisp.
  std::string_view builtInSource(std::string_view name) const;

  /// Frees the definitions of undone and failed forms, and Lisp data if enough garbage has built up. Only a
  /// Root keeps a value across it. Does nothing while a form is being run.
  void collectGarbage();
  /// The same, however little garbage there is.
  void collectAllGarbage();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lockstep::core
