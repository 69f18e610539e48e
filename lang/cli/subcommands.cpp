#include "cli/subcommands.h"

#include <algorithm>
#include <memory>

#include "cli/claim_report.h"
#include "cli/depfile.h"
#include "cli/repl.h"
#include "cli/text.h"

namespace lockstep::cli {

#define LOCKSTEP_SUBCOMMAND(function) Subcommand function();
#include "added_subcommands.inc"
#undef LOCKSTEP_SUBCOMMAND

namespace {

struct Arguments {
  std::string file;
  std::vector<std::string> files;
  std::vector<std::string> forms;
  std::string depfile;
  bool json = false;
};

/// Keeps what Lisp code prints out of a report that owns standard output.
void divertOutput(Program& program) {
  program.options().callbacks.output = [&program](std::string_view text) { program.printAside(text); };
}

void sayClaim(Program& program, const Claim& claim) {
  program.say(claimLine(claim, /*explain=*/claim.status != ClaimStatus::Proved, program.colourOnError()));
}

int repl(Program& program, const Arguments& arguments) { return runRepl(program, arguments.json); }

int run(Program& program, const Arguments& arguments) {
  if (arguments.files.empty() && arguments.forms.empty()) {
    program.say("run needs a FILE or -e FORM\nRun with --help for more information.");
    return kWrongUsage;
  }
  const auto assumedTheorems = std::make_shared<size_t>(0);
  program.options().callbacks.claim = [&program, assumedTheorems](const Claim& claim) {
    if (program.options().proofs != Proofs::Skip) {
      program.say(claimLine(claim, /*explain=*/false, program.colourOnError()));
    } else if (claim.kind != ClaimKind::Termination && claim.kind != ClaimKind::Guards) {
      ++*assumedTheorems;
    }
  };
  const Session::ResultHandler printValue = [&](const Result& result) {
    if (!result.isEvent) program.printLine(result.printed);
    program.flush();
  };
  for (const std::string& file : arguments.files) program.session().load(file, printValue);
  for (const std::string& form : arguments.forms)
    program.session().eval({form, "<command line>"}, printValue);
  if (*assumedTheorems > 0) {
    program.say("assumed: " + std::to_string(*assumedTheorems) +
                (*assumedTheorems == 1 ? " theorem" : " theorems") +
                ", as proofs are skipped; see lockstep check");
  }
  return kSuccess;
}

int obligations(Program& program, const Arguments& arguments) {
  divertOutput(program);
  program.options().assumeObligations = true;
  std::string lastStobj;
  program.options().callbacks.obligation = [&](const Obligation& obligation) {
    if (arguments.json) {
      JsonObject json;
      json.add("stobj", obligation.stobj).add("name", obligation.name).add("kind", nameOf(obligation.kind));
      program.printLine(json.add("form", obligation.form).dump());
      return;
    }
    if (std::exchange(lastStobj, obligation.stobj) != obligation.stobj) {
      program.printLine(indented("The obligations of " + obligation.stobj, "; ") + '\n');
    }
    program.printLine(indented(obligation.form, "") + '\n');
  };
  program.session().load(arguments.file);
  if (lastStobj.empty() && !arguments.json) program.printLine("; The file has no DEFABSSTOBJ.");
  return kSuccess;
}

int check(Program& program, const Arguments& arguments) {
  divertOutput(program);
  program.options().keepGoing = true;
  std::vector<Claim> claims;
  program.options().callbacks.claim = [&](const Claim& claim) {
    claims.push_back(claim);
    if (!arguments.json) return sayClaim(program, claim);
    program.printLine(claimJson(claim).dump());
    program.flush();
  };

  std::optional<Error> failure;
  try {
    program.session().load(arguments.file);
  } catch (const Error& error) {
    failure = error;
  }
  if (!arguments.json && !(failure && claims.empty()))
    program.print(claimTable(claims, program.colourOnOutput()));
  if (failure) program.report(*failure);

  const bool required = program.options().proofs == Proofs::Require;
  const auto fallsShort = [&](const Claim& claim) {
    return required ? claim.status != ClaimStatus::Proved : claim.status == ClaimStatus::Refuted;
  };
  return failure || std::ranges::any_of(claims, fallsShort) ? kInputAtFault : kSuccess;
}

int certify(Program& program, const Arguments& arguments) {
  if (program.options().proofs != Proofs::Require) {
    program.say(
        "certify takes no --proofs but require; use check for less\nRun with --help for more information.");
    return kWrongUsage;
  }
  divertOutput(program);
  program.options().callbacks.claim = [&](const Claim& claim) {
    program.say(claimLine(claim, /*explain=*/false, program.colourOnError()));
  };
  const std::filesystem::path certificate = program.session().certify(arguments.file);
  if (!arguments.depfile.empty()) {
    // A build tool knows its target by the spelling that it gave us.
    const auto target = std::filesystem::path(arguments.file).replace_filename(certificate.filename());
    writeDepfile(arguments.depfile, target, program.session().filesRead());
  }
  program.printLine(certificate.string());
  return kSuccess;
}

std::vector<Subcommand> builtInSubcommands() {
  const auto given = std::make_shared<Arguments>();
  const auto withArguments = [given](int (*action)(Program&, const Arguments&)) {
    return [given, action](Program& program) { return action(program, *given); };
  };
  const Parameter file{.names = "FILE", .help = "A book", .target = &given->file, .required = true};
  return {
      {.name = "repl",
       .summary = "Read and run forms from standard input (the default)",
       .examples = "  lockstep repl\n"
                   "  echo '(+ 1 2)' | lockstep repl --json",
       .parameters = {{"--json", "Answer each form with one line of JSON", &given->json}},
       .proofs = Proofs::Prove,
       .run = withArguments(repl)},
      {.name = "run",
       .summary = "Load files, evaluate forms and print their values",
       .examples = "  lockstep run model.lisp -e '(update-cell 7 42 ram)' -e '(cell 7 ram)'\n"
                   "  lockstep run -e '(expt 2 100)'",
       .parameters = {{"FILE", "Files to load, in order", &given->files},
                      {"-e,--eval", "A form to evaluate after the files; may be repeated", &given->forms,
                       "FORM"}},
       .run = withArguments(run)},
      {.name = "obligations",
       .summary = "Print the proof obligations of each abstract stobj",
       .examples = "  lockstep obligations model.lisp > obligations.lisp",
       .parameters = {file, {"--json", "One line of JSON for each obligation", &given->json}},
       .run = withArguments(obligations)},
      {.name = "check",
       .summary = "Test and prove every claim, and report each status",
       .examples = "  lockstep check model.lisp\n"
                   "  lockstep check model.lisp --proofs test --json",
       .parameters = {file, {"--json", "One line of JSON for each claim", &given->json}},
       .proofs = Proofs::Prove,
       .run = withArguments(check)},
      {.name = "certify",
       .summary = "Write a certificate, if every claim is proved",
       .examples = "  lockstep certify model.lisp --depfile model.d",
       .parameters = {file,
                      {"--depfile", "List the files read, as a rule for Make or Ninja", &given->depfile,
                       "PATH"}},
       .proofs = Proofs::Require,
       .run = withArguments(certify)},
  };
}

}  // namespace

Subcommand wholeProgram() {
  Subcommand program{
      .name = "lockstep",
      .summary = "An embeddable ACL2-compatible Lisp built around single-threaded objects",
      .examples =
          "  lockstep                                  start the REPL; :help lists its commands\n"
          "  lockstep run model.lisp -e '(f 1 st)'     load a book and call a function\n"
          "  lockstep obligations model.lisp           what must be proved of its abstract stobjs\n"
          "  lockstep check model.lisp                 test and prove its claims\n"
          "\n"
          "Exit status: 0 success, 1 the input is at fault, 2 wrong usage.",
      .proofs = Proofs::Prove,
      .run = [](Program& running) { return runRepl(running); },
      .children = builtInSubcommands()};
#define LOCKSTEP_SUBCOMMAND(function) program.children.push_back(function());
#include "added_subcommands.inc"
#undef LOCKSTEP_SUBCOMMAND
  return program;
}

}  // namespace lockstep::cli
