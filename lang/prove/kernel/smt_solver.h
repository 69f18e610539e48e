#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

/// The interface of the optional module that holds Z3.
namespace lockstep::core::prove {

struct SmtQuery {
  /// SMT-LIB declarations and assertions.
  std::string script;
  /// Boolean constants that are assumed true.
  std::vector<std::string> assumptions;
  /// In Z3's deterministic resource units.
  uint32_t steps = 0;
  /// A quantifier is instantiated while its weight, added to those that produced its trigger, is within this.
  uint32_t depth = 0;
};

struct SmtReply {
  bool unsatisfiable = false;
  uint64_t steps = 0;
  /// If unsatisfiable, the assumptions that were needed.
  std::vector<std::string> core;
  /// Otherwise a candidate model: for each constant its constructor, if any, and its numeral.
  std::map<std::string, std::pair<std::string, std::string>> model;
  /// What Z3 said, if it refused the script.
  std::string error;
};

class SmtSolver {
 public:
  virtual ~SmtSolver() = default;
  virtual SmtReply check(const SmtQuery& query) = 0;
};

using NewSmtSolver = SmtSolver* (*)();
inline constexpr const char* kSmtSolverEntry = "lockstep_new_smt_solver";

}  // namespace lockstep::core::prove
