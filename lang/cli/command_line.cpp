#include "cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <cstdio>
#include <cstdlib>

#include "cli/common_options.h"
#include "cli/program.h"

namespace lockstep::cli {
namespace {

/// Decimal, or hexadecimal after 0x. CLI11's own conversion would take -1 and read 010 as eight.
uint64_t parseCount(const std::string& name, std::string_view text) {
  const bool hex = text.starts_with("0x") || text.starts_with("0X");
  uint64_t count = 0;
  const char* end = text.data() + text.size();
  const auto [stop, problem] = std::from_chars(text.data() + (hex ? 2 : 0), end, count, hex ? 16 : 10);
  if (problem != std::errc() || stop != end) {
    throw CLI::ValidationError(name, "'" + std::string(text) + "' is not a natural number below 2^64");
  }
  return count;
}

void store(const Parameter& parameter, const std::vector<std::string>& given) {
  if (auto* const* list = std::get_if<std::vector<std::string>*>(&parameter.target)) {
    **list = given;
  } else if (auto* const* count = std::get_if<uint64_t*>(&parameter.target)) {
    **count = parseCount(parameter.names, given.back());
  } else {
    const std::vector<std::string>& choices = parameter.choices;
    if (!choices.empty() && std::find(choices.begin(), choices.end(), given.back()) == choices.end()) {
      throw CLI::ValidationError(parameter.names,
                                 "'" + given.back() + "' is not one of " + CLI::detail::join(choices, ", "));
    }
    *std::get<std::string*>(parameter.target) = given.back();
  }
}

CLI::Option* addParameter(CLI::App& app, const Parameter& parameter) {
  if (bool* const* flag = std::get_if<bool*>(&parameter.target)) {
    return app.add_flag_callback(
        parameter.names, [flag = *flag] { *flag = true; }, parameter.help);
  }
  const CLI::callback_t callback = [&parameter](const CLI::results_t& given) {
    store(parameter, given);
    return true;
  };
  CLI::Option* option = app.add_option(parameter.names, callback, parameter.help);
  option->type_name(parameter.choices.empty() ? parameter.valueName
                                              : CLI::detail::join(parameter.choices, "|"));
  option->required(parameter.required);
  if (option->nonpositional()) {
    option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  } else if (std::holds_alternative<std::vector<std::string>*>(parameter.target)) {
    option->expected(1, -1)->allow_extra_args();
  }
  return option;
}

void describe(CLI::App& app, const Subcommand& subcommand, const std::vector<Parameter>& common) {
  if (!subcommand.examples.empty()) app.footer("Examples:\n" + subcommand.examples);
  for (const Parameter& parameter : subcommand.parameters) addParameter(app, parameter);
  for (const Parameter& parameter : common) addParameter(app, parameter)->group("Common options");
  app.require_subcommand(subcommand.run ? 0 : 1, 1);
  for (const Subcommand& child : subcommand.children) {
    describe(*app.add_subcommand(child.name, child.summary), child, common);
  }
}

const Subcommand& chosen(const CLI::App& app, const Subcommand& subcommand) {
  for (const Subcommand& child : subcommand.children) {
    if (app.got_subcommand(child.name)) return chosen(*app.get_subcommand(child.name), child);
  }
  return subcommand;
}

int runReportingErrors(const Subcommand& subcommand, Program& program) {
  try {
    return subcommand.run(program);
  } catch (const Error& error) {
    program.report(error);
  } catch (const std::bad_alloc&) {
    program.report(Error(ErrorKind::Limit, "out of memory"));
  } catch (const std::exception& problem) {
    program.report(Error(ErrorKind::Runtime, problem.what()));
  }
  return kInputAtFault;
}

}  // namespace

int runCommandLine(const Subcommand& root, int argumentCount, const char* const* arguments) {
  CommonOptions common;
  const std::vector<Parameter> commonParameters = common.parameters();
  CLI::App app(root.summary, root.name);
  app.get_formatter()->column_width(36);
  app.set_version_flag("--version", root.name + " " + std::string(version()), "Print the version and exit");
  describe(app, root, commonParameters);
  try {
    app.parse(argumentCount, arguments);
  } catch (const CLI::ParseError& problem) {
    return app.exit(problem) == 0 ? kSuccess : kWrongUsage;
  }
  const Subcommand& subcommand = chosen(app, root);
  Program program(common.sessionOptions(subcommand.proofs));
  const int status = program.finish(runReportingErrors(subcommand, program));
#ifndef LOCKSTEP_SANITIZE
  // Destroying the Session would wait for native code that is still being compiled. Only a leak check needs
  // it.
  std::fflush(nullptr);
  std::_Exit(status);
#endif
  return status;
}

}  // namespace lockstep::cli
