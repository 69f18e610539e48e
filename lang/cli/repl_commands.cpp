#include "cli/repl_commands.h"

#include <algorithm>

#include "cli/claim_report.h"
#include "cli/special_forms.h"
#include "cli/text.h"

namespace lockstep::cli {
namespace {

using Arguments = std::span<const Value>;

constexpr size_t kHistoryWidth = 72;

// History

std::string historyLine(const std::vector<Command>& history, size_t index) {
  std::string number = std::to_string(index + 1);
  number.insert(0, 5 - std::min<size_t>(number.size(), 4), ' ');
  std::string form = history[index].form.print();
  const size_t end = std::min(form.find('\n'), kHistoryWidth);
  if (form.size() > end) form = form.substr(0, std::min(end, form.rfind(' ', end))) + " ...)";
  return number + "  " + form + '\n';
}

std::string historyFrom(const std::vector<Command>& history, size_t first) {
  std::string text;
  for (size_t index = first; index < history.size(); ++index) text += historyLine(history, index);
  return text;
}

/// A command is meant by its number, by a name that it introduced, or as :X, :X-1 and so on from the last.
size_t findCommand(const std::vector<Command>& history, const Value& meant) {
  if (history.empty()) throw Error(ErrorKind::Event, "no command has changed the world yet");
  const std::string spelling = meant.print();
  for (size_t index = 0; index < history.size(); ++index) {
    const size_t fromLast = history.size() - 1 - index;
    const bool isLast = fromLast == 0 && (spelling == ":X" || spelling == ":MAX" || spelling == ":HERE");
    if (isLast || spelling == std::to_string(index + 1) || spelling == ":X-" + std::to_string(fromLast) ||
        std::ranges::count(history[index].names, meant) > 0) {
      return index;
    }
  }
  throw Error(ErrorKind::Event, spelling +
                                    " is neither a command's number nor a name that a command introduced; "
                                    ":pbt lists the commands");
}

std::string printBackThrough(Session& session, Arguments arguments) {
  const std::vector<Command> history = session.history();
  const bool all = arguments.empty() || arguments[0] == Value::small(0);
  return historyFrom(history, all ? 0 : findCommand(history, arguments[0]));
}

std::string undoFrom(Session& session, const std::vector<Command>& history, size_t first) {
  if (first == history.size()) return "Nothing to undo.\n";
  session.undoThrough(first);
  return "Undone:\n" + historyFrom(history, first);
}

std::string undoBackThrough(Session& session, Arguments arguments) {
  const std::vector<Command> history = session.history();
  const Value meant = arguments.empty() ? session.symbol("X", "KEYWORD") : arguments[0];
  return undoFrom(session, history, findCommand(history, meant));
}

std::string undoBackUpTo(Session& session, Arguments arguments) {
  const std::vector<Command> history = session.history();
  return undoFrom(session, history, findCommand(history, arguments[0]) + 1);
}

// Names

std::string printEvent(Session& session, Arguments arguments) {
  const std::string name = arguments[0].print();
  if (const SpecialForm* form = findSpecialForm(name)) return name + " is built in:\n" + describe(*form);
  const Definition definition = session.describe(name);
  return indented(definition.source.empty() ? definition.event.pretty() : definition.source, "") + '\n';
}

std::string printArguments(Session& session, Arguments arguments) {
  const std::string name = arguments[0].print();
  if (const SpecialForm* form = findSpecialForm(name)) return describe(*form);
  const Definition definition = session.describe(name);
  if (definition.kind == Definition::Kind::Macro) {
    return "Macro      " + name + "\nArguments  " + definition.formals.print() + '\n';
  }
  if (definition.kind != Definition::Kind::Function) {
    throw Error(ErrorKind::Translate, name + " is neither a function nor a macro; try :pe");
  }
  std::vector<std::string> call = definition.inputs;
  call.insert(call.begin(), name);
  const std::string outputs = joined(definition.outputs, " ");
  const std::string margin(11, ' ');
  return "Function   " + name + "\nFormals    " + definition.formals.print() + "\nSignature  (" +
         joined(call, " ") + ") => " + (definition.outputs.size() == 1 ? outputs : "(MV " + outputs + ")") +
         "\nGuard      " +
         indented(definition.guard.pretty(80 - margin.size()), margin).substr(margin.size()) +
         "\nMode       " +
         (definition.programMode      ? ":program\n"
          : definition.guardsVerified ? ":logic, guards verified\n"
                                      : ":logic, guards not verified\n");
}

std::string helpLine(const ReplCommand& command) {
  std::string line = "  :" + std::string(command.name) + " " + std::string(command.parameters);
  line.resize(std::max<size_t>(line.size() + 1, 24), ' ');
  return line + std::string(command.summary) + '\n';
}

std::string help(Session&, Arguments) {
  std::string text = "Enter a form, or one of these commands:\n";
  for (const ReplCommand& command : replCommands()) {
    if (!command.summary.empty()) text += helpLine(command);
  }
  return text +
         "  :NAME ARGUMENT...     call any function or macro, with its arguments quoted\n"
         "A COMMAND is its number, a name that it introduced, or :x for the last.\n"
         "(trace$ f) shows each call of f, and (disassemble$ 'f) its compiled code.\n"
         "Tab completes a name, Ctrl-R searches the history, and Ctrl-C stops a form.\n";
}

/// The strings between the formals and the body of a definition.
std::string documentationStrings(const Value& event) {
  std::string text;
  for (Value rest = event.cdr().cdr().cdr(); rest.cdr().isCons(); rest = rest.cdr()) {
    if (rest.car().type() == Value::Type::String) text += std::string(rest.car().text()) + '\n';
  }
  return text;
}

std::string document(Session& session, Arguments arguments) {
  if (arguments.empty()) return help(session, arguments);
  const std::string name = arguments[0].print();
  if (const SpecialForm* form = findSpecialForm(name)) return describe(*form);
  const ReplCommand* command = findReplCommand(name.substr(name.starts_with(':') ? 1 : 0));
  if (command && !session.defines(name)) return helpLine(*command);

  const Definition definition = session.describe(name);
  if (definition.kind != Definition::Kind::Function && definition.kind != Definition::Kind::Macro) {
    return printEvent(session, arguments);
  }
  if (definition.builtIn) return printArguments(session, arguments) + '\n' + printEvent(session, arguments);
  return documentationStrings(definition.event) + printArguments(session, arguments);
}

std::string translate(Session& session, Arguments arguments) {
  return session.translate(arguments[0]).pretty() + '\n';
}

std::string expandOnce(Session& session, Arguments arguments) {
  return session.expandOnce(arguments[0]).pretty() + '\n';
}

// Claims and stobjs

std::string printObligations(Session& session, Arguments arguments) {
  std::vector<std::string> entries;
  for (const Obligation& obligation : session.obligations(arguments[0].print())) {
    const std::string status = obligation.claim ? claimLine(*obligation.claim, false, false) : "not stated";
    entries.push_back(indented(status, "; ") + '\n' + indented(obligation.form, "") + '\n');
  }
  return joined(entries, "\n");
}

std::string printStatus(Session& session, Arguments arguments) {
  std::vector<Claim> claims = session.claims();
  if (arguments.empty()) {
    std::erase_if(claims, [](const Claim& claim) { return claim.fromLibrary; });
    return claimTable(claims, /*colour=*/false);
  }
  const std::string name = session.describe(arguments[0].print()).name.print();
  std::string text;
  for (const Claim& claim : claims) {
    if (claim.name == name) text += claimLine(claim, /*explain=*/true, /*colour=*/false) + '\n';
  }
  return text.empty() ? "No claim is named " + name + ".\n" : text;
}

std::string showStobj(Session& session, Arguments arguments) {
  const Stobj stobj = session.stobj(arguments[0].print());
  return arguments.size() == 1 ? stobj.show() : stobj.show(arguments[1].as<size_t>());
}

std::string loadFile(Session& session, Arguments arguments) {
  session.eval("(acl2::ld " + arguments[0].print() + ")");
  return {};
}

constexpr ReplCommand kCommands[] = {
    {"pe", "NAME", "print the event that introduced a name", 1, 0, printEvent, true},
    {"args", "NAME", "print a function's formals, signature and guard", 1, 0, printArguments, true},
    {"doc", "[NAME]", "print what is known of a name", 0, 1, document, true},
    {"trans", "FORM", "print a form with every macro expanded", 1, 0, translate, true},
    {"trans1", "FORM", "expand the outermost macro once", 1, 0, expandOnce, true},
    {"pbt", "[COMMAND]", "list the commands from this one on", 0, 1, printBackThrough, true},
    {"u", "", "undo the last command", 0, 0, undoBackThrough, true},
    {"ubt", "COMMAND", "undo this command and all later ones", 1, 0, undoBackThrough, true},
    {"ubu", "COMMAND", "undo all later commands", 1, 0, undoBackUpTo, true},
    {"ld", "\"FILE\"", "run the forms of a file", 1, 0, loadFile},
    {"obligations", "STOBJ", "print an abstract stobj's obligations, with statuses", 1, 0, printObligations},
    {"status", "[NAME]", "list every claim's status, or explain one", 0, 1, printStatus},
    {"show", "STOBJ [N]", "print a live stobj's fields, N entries of each", 1, 1, showStobj},
    {"help", "", "print this list", 0, 0, help},
    {"q", "", "leave; so do Ctrl-D, (exit), (quit) and (good-bye)"},
    {"exit", "[STATUS]", "", 0, 1, nullptr, true},
    {"quit", "[STATUS]", "", 0, 1, nullptr, true},
    {"good-bye", "[STATUS]", "", 0, 1, nullptr, true},
};

}  // namespace

std::span<const ReplCommand> replCommands() { return kCommands; }

const ReplCommand* findReplCommand(std::string_view name) {
  const auto* found = std::ranges::find(kCommands, lowerCase(name), &ReplCommand::name);
  return found == std::end(kCommands) ? nullptr : found;
}

}  // namespace lockstep::cli
