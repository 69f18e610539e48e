#include "cli/special_forms.h"

#include <algorithm>

#include "cli/text.h"

namespace lockstep::cli {
namespace {

constexpr SpecialForm kSpecialForms[] = {
    // Terms
    {"quote", "DATUM", "The datum itself. Also written 'DATUM."},
    {"if", "TEST THEN ELSE", "ELSE if TEST is NIL, and otherwise THEN."},
    {"let", "((VARIABLE TERM)...) DECLARATION... BODY", "Binds the variables all at once."},
    {"let*", "((VARIABLE TERM)...) DECLARATION... BODY", "Binds the variables one after another."},
    {"lambda", "(VARIABLE...) BODY", "Stands in place of a function's name in a call."},
    {"flet", "((NAME FORMALS BODY)...) BODY", "Defines local functions, which cannot recur."},
    {"declare", "(xargs KEY VALUE...) (type TYPE VARIABLE...) (ignore VARIABLE...)",
     "Precedes a body. XARGS takes :guard, :stobjs, :measure, :mode, :verify-guards and hints."},
    {"mv", "TERM TERM...", "Returns several values."},
    {"mv-let", "(VARIABLE...) TERM DECLARATION... BODY", "Binds the several values of TERM."},
    {"mv-list", "COUNT TERM", "The several values of TERM, as a list."},
    {"the", "TYPE TERM", "TERM, with the guard that it has this type."},
    {"mbe", ":logic TERM :exec TERM", "Means :logic. Guard-verified code runs :exec, which must be equal."},
    {"prog2$", "EFFECT TERM", "Runs EFFECT, then gives TERM."},
    {"ec-call", "CALL", "Makes the call with its guard checked at run time instead of proved."},
    {"non-exec", "TERM", "Means TERM, is free of the stobj rules, and is an error to run."},
    {"time$", "TERM", "Gives TERM, and reports how long it took."},
    {"with-guard-checking", "SETTING TERM", "Runs TERM under another setting of guard checking."},
    {"with-local-stobj", "STOBJ (mv-let (VARIABLE...) PRODUCER CONSUMER)",
     "Runs PRODUCER on a fresh instance, which CONSUMER cannot see."},
    {"stobj-let", "((CHILD ACCESSOR-CALL)...) (VARIABLE...) PRODUCER CONSUMER",
     "Takes children out of their parent for PRODUCER, and puts them back before CONSUMER."},
    {"swap-stobjs", "STOBJ STOBJ", "Exchanges the contents of two congruent stobjs."},
    // Events
    {"defun", "NAME (FORMAL...) DECLARATION... BODY",
     "Defines a function, and claims that it terminates and, if it has a guard, that it keeps to guards."},
    {"mutual-recursion", "DEFUN...", "Defines functions that call one another."},
    {"defun-sk", "NAME (FORMAL...) (forall|exists VARIABLES BODY)", "Defines a predicate by a quantifier."},
    {"defchoose", "NAME (VARIABLE...) (FORMAL...) BODY", "Names some values that satisfy BODY, if any do."},
    {"defmacro", "NAME LAMBDA-LIST DECLARATION... BODY", "Defines a macro."},
    {"defconst", "*NAME* TERM", "Names the value of TERM."},
    {"defthm", "NAME FORMULA [:rule-classes CLASSES] [:hints HINTS]",
     "Claims that FORMULA is true of all values. :status says how well that is known."},
    {"defaxiom", "NAME FORMULA", "Assumes FORMULA."},
    {"verify-guards", "NAME [:hints HINTS]", "Claims that a function keeps to the guards of all it calls."},
    {"verify-termination", "NAME", "Moves a :program-mode function into the logic."},
    {"in-theory", "(enable|disable NAME...)", "Says which definitions and theorems proofs may use unasked."},
    {"deftheory", "NAME THEORY", "Names a set of definitions and theorems."},
    {"deflabel", "NAME", "Marks a place in the history."},
    {"progn", "EVENT...", "Admits all of the events, or none."},
    {"local", "EVENT", "An event that is left out when its book or ENCAPSULATE ends."},
    {"encapsulate", "(SIGNATURE...) EVENT...", "Introduces functions known only by the theorems it exports."},
    {"skip-proofs", "EVENT", "Admits an event with its claims assumed."},
    {"include-book", "\"NAME\" [:dir :system]", "Loads NAME.lisp once, without its proofs and LOCAL events."},
    {"add-include-book-dir", "KEYWORD \"FOLDER\"", "Names a folder for the :dir of INCLUDE-BOOK."},
    {"in-package", "\"NAME\"", "Sets the package in which symbols are read and printed."},
    {"defpkg", "\"NAME\" IMPORTS", "Defines a package."},
    {"make-event", "TERM", "Evaluates TERM, and admits its value as an event."},
    {"table", "NAME KEY VALUE", "Stores a value in a table of the world."},
    {"value-triple", "TERM", "Evaluates TERM where an event is expected."},
    {"defattach", "STUB FUNCTION", "Makes calls of a constrained function run another."},
    {"with-output", "KEY VALUE... EVENT", "Admits the event."},
    {"set-guard-checking", "t|nil|:all|:none", "Says whether a violated guard is an error."},
    {"defstobj", "NAME (FIELD [:type TYPE] [:initially VALUE] [:resizable t])...",
     "Defines a single-threaded object, which is updated in place and means a list of its fields."},
    {"defabsstobj",
     "NAME [:foundation STOBJ] [:recognizer SPEC] [:creator SPEC] [:corr-fn NAME] :exports (SPEC...)",
     "Defines a stobj that runs as its foundation and means something simpler.\n"
     "A SPEC is a name, or (NAME [:logic FUNCTION] [:exec FUNCTION] [:protect t])."},
    {"defabsstobj-missing-events", "NAME ARGUMENT...", "Lists what that DEFABSSTOBJ still needs proved."},
    {"reset-stobj", "NAME", "Gives a stobj its initial value, and mends it if it was broken."},
    // The top level
    {"ld", "\"FILE\"", "Runs the forms of a file, up to its first error."},
    {"trace$", "FUNCTION...", "Prints each call and result of the functions. With none, lists those traced."},
    {"untrace$", "FUNCTION...", "Stops tracing the functions. With none, stops all tracing."},
    {"disassemble$", "'FUNCTION", "Prints the function's compiled code."},
};

}  // namespace

std::span<const SpecialForm> specialForms() { return kSpecialForms; }

const SpecialForm* findSpecialForm(std::string_view name) {
  const auto* found = std::ranges::find(kSpecialForms, lowerCase(name), &SpecialForm::name);
  return found == std::end(kSpecialForms) ? nullptr : found;
}

std::string describe(const SpecialForm& form) {
  return "(" + std::string(form.name) + " " + std::string(form.operands) + ")\n" +
         indented(form.summary, "  ") + '\n';
}

}  // namespace lockstep::cli
