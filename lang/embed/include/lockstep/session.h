#pragma once

#include <optional>

#include "lockstep/function.h"
#include "lockstep/options.h"

namespace lockstep {

namespace detail {
struct SessionState;
}

/// Lisp text, with the name and starting place that its errors are to have.
struct Source {
  std::string text;
  std::string name = "<string>";
  uint32_t firstLine = 1;
  uint32_t firstColumn = 1;
};

/// What one top-level form gave.
struct Result {
  /// As a Function returns it. For an event, its name.
  Value value;
  /// As ACL2 prints it, on one line: several values as a list, a stobj as <NAME>.
  std::string printed;
  bool isEvent = false;
  bool redundant = false;
};

/// What a name means.
struct Definition {
  enum class Kind : uint8_t { Function, Macro, Constant, Stobj, Theorem, Other };

  Kind kind = Kind::Other;
  Value name;
  /// The form that introduced it.
  Value event;
  bool builtIn = false;
  /// For a built-in name, its text in the standard library, with the comment above it.
  std::string source;
  /// The formals of a function, or the lambda list of a macro.
  Value formals;
  // The rest are for functions. A signature has the name of the stobj, or "*", for each input or output.
  std::vector<std::string> inputs;
  std::vector<std::string> outputs;
  Value guard;
  bool programMode = false;
  bool guardsVerified = false;
};

/// A top-level form that changed the world.
struct Command {
  Value form;
  /// The names that it introduced.
  std::vector<Value> names;
};

/// One Lisp system, which shares nothing with any other. A Session and its handles are for one thread at a
/// time, apart from `interrupt`. Every failure is an Error.
///
/// Names are read as Lisp reads them, in the current package: "y86-step" means ACL2::Y86-STEP.
///
/// A callback or host function may make and read Values, and call Functions that take no stobj. It may
/// not load, undo or use a Stobj, since an update may be half done.
class LOCKSTEP_API Session {
 public:
  using ResultHandler = std::function<void(const Result&)>;
  using HostFunction = std::function<Value(std::span<const Value> arguments)>;

  explicit Session(Options options = {});
  Session(Session&& other) noexcept;
  Session& operator=(Session&& other) noexcept;
  /// Frees all Lisp data. Handles may outlive the Session, but can no longer be used. From a callback or
  /// host function, it makes the evaluation in progress fail, and frees the data once that has ended.
  ~Session();

  // Loading. Each stops at the first error; the forms before it stand. Text is decoded as by a TextDecoder,
  // whether or not it comes from a file.

  /// Runs the forms of `text`, and returns the value of the last.
  Value eval(std::string_view text);
  void eval(Source source, const ResultHandler& each);
  void load(const std::filesystem::path& file, const ResultHandler& each = {});
  /// As INCLUDE-BOOK: proofs and LOCAL events are skipped, and a second time does nothing. The .lisp of
  /// `book` may be left out.
  void include(const std::filesystem::path& book);
  /// Loads `book` with every claim required, and writes its certificate, whose path it returns.
  std::filesystem::path certify(const std::filesystem::path& book);
  std::vector<std::filesystem::path> filesRead() const;

  // Calling

  Function function(std::string_view name);
  /// The global instance of a stobj, which top-level forms use.
  Stobj stobj(std::string_view name);
  /// A new instance of a stobj, with its initial value.
  Stobj create(std::string_view name);

  /// Makes calls of `stub`, a DEFSTUB or other constrained function, run `body`: any callable whose
  /// parameters and result have a Converter. If it throws, evaluation aborts as for any other error.
  template <class Callable>
  void attach(std::string_view stub, Callable body) {
    attachTyped(stub, std::function(std::move(body)));
  }
  /// As `attach`, for a body that takes its arguments as they come. Stobjs are left out of its arguments,
  /// which number `arity`, and out of its result, which is a list if several values remain.
  void attachVariadic(std::string_view stub, size_t arity, HostFunction body);

  // Making values

  /// From an integer, bool, char, string, Symbol, or a vector, pair, tuple or optional of those.
  template <class T>
  Value value(const T& x) {
    return Converter<std::decay_t<const T>>::toLisp(*this, x);
  }
  template <class... Items>
  Value list(const Items&... items) {
    return listOf(std::array<Value, sizeof...(Items)>{value(items)...});
  }
  Value listOf(std::span<const Value> items);
  Value cons(const Value& head, const Value& tail);
  Value signedInteger(int64_t n);
  Value unsignedInteger(uint64_t n);
  Value string(std::string_view text);
  /// By its exact name, so usually in upper case.
  Value symbol(std::string_view name, std::string_view package = "ACL2");
  /// The one S-expression in `text`, not evaluated. Its bytes are taken as they are, so this undoes `print`.
  Value read(std::string_view text);

  // Looking at the world

  /// Oldest first, those of included books too.
  std::vector<Claim> claims() const;
  std::vector<Obligation> obligations(std::string_view abstractStobj);
  /// Whether `name` means anything.
  bool defines(std::string_view name);
  Definition describe(std::string_view name);
  /// Every name that means something, built-in ones too, printed.
  std::vector<std::string> names() const;
  std::string currentPackage() const;
  /// `form` with all macros expanded, as a term of the logic; or with only its outermost expanded once.
  Value translate(const Value& form);
  Value expandOnce(const Value& form);
  std::vector<Command> history() const;
  /// Undoes `history()[index]` and all later commands. Handles on what they defined can no longer be used.
  void undoThrough(size_t index);

  // Control

  /// Stops the evaluation in progress, or else the next one, with an `interrupt` error. Safe from any
  /// thread, and from a signal handler.
  void interrupt() noexcept;
  /// Withdraws an interrupt that has not yet taken effect.
  void clearInterrupt() noexcept;
  /// As the Options of the same names.
  void setProofs(Proofs proofs);
  void setFileAccess(bool allowed);
  void setStepBudget(uint64_t steps);
  void setMemoryBudget(size_t bytes);
  /// These may be changed between calls.
  Callbacks& callbacks();
  /// Frees all garbage now, which otherwise happens as needed, and returns the bytes still in use.
  size_t collectGarbage();
  /// With Options::profile, the time spent in each function so far, as text for people.
  std::string profile();

 private:
  template <class Returned, class... Parameters>
  void attachTyped(std::string_view stub, std::function<Returned(Parameters...)> body) {
    attachVariadic(stub, sizeof...(Parameters), [body, &state = state()](std::span<const Value> arguments) {
      return [&]<size_t... kIndex>(std::index_sequence<kIndex...>) {
        if constexpr (std::is_void_v<Returned>) {
          body(arguments[kIndex].template as<std::decay_t<Parameters>>()...);
          return Value();
        } else {
          const auto& result = body(arguments[kIndex].template as<std::decay_t<Parameters>>()...);
          return ownerOf(state).value(result);
        }
      }
      (std::index_sequence_for<Parameters...>());
    });
  }
  /// Wherever it has been moved to. Throws if it has been destroyed.
  static Session& ownerOf(detail::SessionState& state);
  detail::SessionState& state() const;

  detail::SessionState* state_;
};

/// The length of the first complete form of `text`, with what precedes it; empty if more text is needed.
/// For a host that reads forms from a stream.
LOCKSTEP_API std::optional<size_t> completeFormLength(std::string_view text);

/// The installed books, such as `booksDirectory() / "y86/abstract"`. Empty if they cannot be found.
LOCKSTEP_API std::filesystem::path booksDirectory();

/// Such as "0.1.0".
LOCKSTEP_API std::string_view version();

}  // namespace lockstep
