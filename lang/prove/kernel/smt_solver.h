#pragma once

#include <cstdint>
#include <string>
#include <vector>

/// What the kernel asks of Z3.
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

/// A constant in a model.
struct SmtValue {
  std::string name;
  /// Empty for a plain number.
  std::string constructor;
  std::string numeral;
};

struct SmtReply {
  bool unsatisfiable = false;
  uint64_t steps = 0;
  /// If unsatisfiable, the assumptions that were needed.
  std::vector<std::string> core;
  /// Otherwise a candidate model.
  std::vector<SmtValue> model;
  /// What Z3 said, if it refused the script.
  std::string error;
};

class SmtSolver {
 public:
  virtual ~SmtSolver() = default;
  virtual SmtReply check(const SmtQuery& query) = 0;
};

}  // namespace lockstep::core::prove
