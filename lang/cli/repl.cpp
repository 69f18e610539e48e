#include "cli/repl.h"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "cli/claim_report.h"
#include "cli/form_stream.h"
#include "cli/line_editor.h"
#include "cli/repl_commands.h"
#include "cli/replies.h"
#include "cli/special_forms.h"
#include "cli/subcommand.h"
#include "cli/text.h"

namespace lockstep::cli {
namespace {

constexpr size_t kPipeChunkBytes = size_t{1} << 16;
constexpr int kPipePatienceMilliseconds = 5;
/// How much of what follows a command is shown in its errors.
constexpr size_t kMaxLineTail = 200;

/// Waits for some input. Then, as an unfinished form is scanned again after each piece, takes up to `wanted`
/// bytes if they keep coming.
std::optional<std::string> readAvailable(size_t wanted) {
  std::string piece;
  pollfd input{.fd = STDIN_FILENO, .events = POLLIN};
  do {
    std::array<char, kPipeChunkBytes> chunk;
    ssize_t length = 0;
    while ((length = ::read(STDIN_FILENO, chunk.data(), chunk.size())) < 0 &&
           (errno == EINTR || errno == EAGAIN)) {
      poll(&input, 1, -1);
    }
    if (length <= 0) break;
    piece.append(chunk.data(), static_cast<size_t>(length));
  } while (wanted > kPipeChunkBytes && piece.size() < wanted &&
           poll(&input, 1, kPipePatienceMilliseconds) > 0);
  if (piece.empty()) return std::nullopt;
  return piece;
}

/// The word that follows the first character of a form.
std::string_view firstWord(std::string_view form) {
  return form.substr(1, form.find_first_of(" \t\n()", 1) - 1);
}

/// What a keyword call must pass: for each required argument the name of its stobj, or else "*".
std::vector<std::string> requiredArguments(const Definition& definition) {
  if (definition.kind == Definition::Kind::Function) return definition.inputs;
  std::vector<std::string> required;
  for (Value rest = definition.formals; rest.isCons(); rest = rest.cdr()) {
    const std::string formal = rest.car().print();
    if (formal == "&WHOLE") {
      rest = rest.cdr();
    } else if (formal.starts_with('&')) {
      break;
    } else {
      required.emplace_back("*");
    }
  }
  return required;
}

class Repl {
 public:
  Repl(Program& program, bool json)
      : program_(program),
        session_(program.session()),
        formerCallbacks_(session_.callbacks()),
        replies_(json ? makeJsonReplies(program) : makeTextReplies(program)),
        input_(std::string(kReplSourceName), [this](bool midForm) { return supply(midForm); }) {
    if (!json && isatty(STDIN_FILENO))
      editor_.emplace([this](std::string_view prefix) { return complete(prefix); });
    session_.callbacks().output = [this](std::string_view text) { replies_->output(text); };
    session_.callbacks().claim = [this](const Claim& claim) { sayClaim(claim); };
  }
  Repl(const Repl&) = delete;
  ~Repl() { session_.callbacks() = std::move(formerCallbacks_); }

  int run() {
    if (editor_)
      program_.say("Lockstep " + std::string(version()) + ". :help lists the commands, and :q leaves.");
    while (!exitStatus_) {
      try {
        const std::optional<Source> form = input_.next();
        if (!form) break;
        answer(*form);
      } catch (const LineEditor::Cancelled&) {
        input_.discard();
      }
    }
    if (editor_) editor_->endEntry();
    return exitStatus_.value_or(kSuccess);
  }

 private:
  std::optional<std::string> supply(bool midForm) {
    if (!editor_) return readAvailable(input_.pending().size());
    const std::string prompt = session_.currentPackage() + "> ";
    if (midForm) return editor_->read(std::string(prompt.size() - 2, '.') + "  ");
    editor_->endEntry();
    return editor_->read(prompt);
  }

  void answer(const Source& form) {
    session_.clearInterrupt();
    const std::string following(input_.pending().substr(0, kMaxLineTail));
    try {
      dispatch(form);
    } catch (Error& error) {
      // Text that a command made up is no place to point at.
      if (!error.where.known() || error.where.file == Source().name) {
        const std::string text = form.text + following;
        error.where = {form.name, form.firstLine, form.firstColumn, text.substr(0, text.find('\n'))};
      }
      replies_->error(error);
      // Ctrl-C means "back to the prompt", not "on to the next form of the line".
      if (editor_ && error.kind == ErrorKind::Interrupt) input_.discard();
    } catch (const std::bad_alloc&) {
      replies_->error(Error(ErrorKind::Limit, "out of memory"));
    }
    program_.flush();
  }

  void dispatch(const Source& form) {
    const std::string_view word = firstWord(form.text);
    const ReplCommand* command = findReplCommand(word);
    if (form.text.starts_with(':')) {
      if (command)
        return runCommand(*command, readArguments(form, command->requiredCount, command->optionalCount));
      if (callByKeyword(form, word)) return;
      if (editor_)
        program_.say(form.text + " is no command, so it is its own value; :help lists the commands");
    } else if (form.text.starts_with('(') && command && command->callable && !session_.defines(word)) {
      return runCommand(*command, unquotedArguments(*command, read(form)));
    }
    evaluate(form);
  }

  void evaluate(Source form) {
    session_.eval(std::move(form), [this](const Result& result) { replies_->value(result); });
  }

  void runCommand(const ReplCommand& command, const std::vector<Value>& arguments) {
    if (command.run) {
      replies_->output(command.run(session_, arguments));
    } else {
      exitStatus_ = arguments.empty() ? kSuccess : arguments[0].as<uint8_t>();
    }
    replies_->commandDone();
  }

  /// Runs `:NAME A B` as (NAME 'A 'B), if NAME is a function or macro. Stobjs need not be typed.
  bool callByKeyword(const Source& form, std::string_view name) {
    if (!namesOperator(name)) return false;
    std::string call = "(" + std::string(name);
    if (lowerCase(name) == "set-guard-checking") {
      call += " " + readArguments(form, 1, 0)[0].print();
    } else {
      for (const std::string& input : requiredArguments(session_.describe(name))) {
        call += input == "*" ? " '" + readArguments(form, 1, 0)[0].print() : " " + input;
      }
    }
    evaluate({call + ")", form.name, form.firstLine, form.firstColumn});
    return true;
  }

  bool namesOperator(std::string_view name) {
    if (lowerCase(name) == "set-guard-checking") return true;
    try {
      const Definition::Kind kind = session_.describe(name).kind;
      return kind == Definition::Kind::Function || kind == Definition::Kind::Macro;
    } catch (const Error&) {
      return false;  // Then the keyword is an ordinary form.
    }
  }

  /// Required arguments may follow on later lines, and optional ones only on the same line.
  std::vector<Value> readArguments(const Source& command, size_t required, size_t optional) {
    std::vector<Value> arguments;
    while (arguments.size() < required || (arguments.size() < required + optional && input_.moreOnLine())) {
      const std::optional<Source> argument = input_.next(/*midForm=*/true);
      if (!argument) throw Error(ErrorKind::Syntax, "the input ends before the arguments of " + command.text);
      arguments.push_back(read(*argument));
    }
    return arguments;
  }

  std::vector<Value> unquotedArguments(const ReplCommand& command, const Value& call) {
    std::vector<Value> arguments = call.cdr().elements();
    if (arguments.size() < command.requiredCount ||
        arguments.size() > command.requiredCount + command.optionalCount) {
      throw Error(ErrorKind::Translate,
                  call.car().print() + " takes " +
                      std::string(command.parameters.empty() ? "no argument" : command.parameters));
    }
    for (Value& argument : arguments) {
      if (argument.car() == session_.symbol("QUOTE")) argument = argument.cdr().car();
    }
    return arguments;
  }

  Value read(const Source& source) {
    try {
      return session_.read(source.text);
    } catch (Error& error) {
      if (error.where.line == 1) error.where.column += source.firstColumn - 1;
      error.where.line += source.firstLine - 1;
      error.where.file = source.name;
      throw;
    }
  }

  void sayClaim(const Claim& claim) {
    // The error that rejects a claim explains it.
    const bool rejected =
        claim.status == ClaimStatus::Refuted ||
        (claim.status != ClaimStatus::Proved && program_.options().proofs == Proofs::Require);
    if (!rejected)
      program_.say(claimLine(claim, claim.status != ClaimStatus::Proved, program_.colourOnError()));
  }

  std::vector<std::string> complete(std::string_view typed) {
    const std::string prefix = lowerCase(typed);
    std::vector<std::string> words;
    const auto offer = [&](std::string word) {
      if (word.starts_with(prefix)) words.push_back(std::move(word));
    };
    for (const ReplCommand& command : replCommands()) offer(":" + std::string(command.name));
    for (const SpecialForm& form : specialForms()) offer(std::string(form.name));
    for (const std::string& name : session_.names())
      offer(name.find('|') == std::string::npos ? lowerCase(name) : name);
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
    return words;
  }

  Program& program_;
  Session& session_;
  Callbacks formerCallbacks_;
  std::unique_ptr<Replies> replies_;
  FormStream input_;
  std::optional<LineEditor> editor_;
  std::optional<int> exitStatus_;
};

}  // namespace

int runRepl(Program& program, bool json) {
  Program::outlastCtrlC();
  program.flush();
  return Repl(program, json).run();
}

}  // namespace lockstep::cli
