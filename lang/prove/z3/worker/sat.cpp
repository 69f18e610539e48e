// The SAT back end: Z3's incremental solver, given each gate's clauses when a question first depends on it.
#include <z3.h>

#include <cstring>

#include "solvers.h"

namespace lockstep::core::symbolic {
namespace {

/// Z3's resource units, which do not depend on the machine: how many take as long as a BDD node, and how
/// many one call of the solver may take.
constexpr uint64_t kUnitsPerEffort = 2;
constexpr unsigned kUnitsPerSlice = 1'000'000;
/// Work that Z3 does not count.
constexpr uint64_t kUnitsPerGate = 50;

class SatDecider final : public Decider {
 public:
  explicit SatDecider(uint64_t effort) : allowance_(effort * kUnitsPerEffort) {
    Z3_config config = Z3_mk_config();
    z3_ = Z3_mk_context(config);
    Z3_del_config(config);
    Z3_set_error_handler(z3_, nullptr);
    solver_ = Z3_mk_solver_for_logic(z3_, Z3_mk_string_symbol(z3_, "QF_FD"));
    Z3_solver_inc_ref(z3_, solver_);
    Z3_params params = Z3_mk_params(z3_);
    Z3_params_inc_ref(z3_, params);
    Z3_params_set_uint(z3_, params, Z3_mk_string_symbol(z3_, "rlimit"), kUnitsPerSlice);
    Z3_solver_set_params(z3_, solver_, params);
    Z3_params_dec_ref(z3_, params);
    variables_.push_back(Z3_mk_false(z3_));
  }

  ~SatDecider() override {
    Z3_solver_dec_ref(z3_, solver_);
    Z3_del_context(z3_);
  }

  Answer decide(std::span<const Gate> gates, Bit assumption, Bit goal, std::vector<bool>& model) override {
    variables_.resize(gates.size());
    std::vector<Z3_ast> assumed;
    for (Bit bit : {assumption, goal}) {
      const bool encoded = buildCone(
          gates, bit, [&](uint32_t index) { return variables_[index] != nullptr; },
          [&](uint32_t index) { return encode(index, gates[index]); });
      if (!encoded) return Answer::OutOfEffort;
      if (bit != kTrue) assumed.push_back(literal(bit));
    }
    while (uncounted_ + counted() < allowance_) {
      const Z3_lbool result = Z3_solver_check_assumptions(z3_, solver_, assumed.size(), assumed.data());
      if (result == Z3_L_FALSE) return Answer::Unsatisfiable;
      uncounted_ += encoded_;
      if (result == Z3_L_TRUE) return readModel(model) ? Answer::Satisfiable : Answer::OutOfEffort;
      uncounted_ += kUnitsPerSlice / 16;  // so that a solver that fails at once is not asked for ever
    }
    return Answer::OutOfEffort;
  }

 private:
  Z3_ast literal(Bit bit) const {
    return bit.negated() ? Z3_mk_not(z3_, variables_[bit.gate()]) : variables_[bit.gate()];
  }

  void addClause(std::initializer_list<Bit> bits) {
    std::vector<Z3_ast> literals;
    for (Bit bit : bits) {
      if (bit == kTrue) return;
      if (bit != kFalse) literals.push_back(literal(bit));
    }
    Z3_solver_assert(z3_, solver_, Z3_mk_or(z3_, literals.size(), literals.data()));
  }

  bool encode(uint32_t index, const Gate& gate) {
    variables_[index] =
        Z3_mk_const(z3_, Z3_mk_int_symbol(z3_, static_cast<int>(index)), Z3_mk_bool_sort(z3_));
    const Bit output{index << 1};
    if (gate.isInput()) {
      inputs_.emplace_back(gate.inputNumber(), variables_[index]);
    } else {
      addClause({!gate.test, !gate.then, output});
      addClause({gate.isAnd() ? kFalse : !gate.test, gate.then, !output});
      addClause({gate.test, !gate.otherwise, output});
      addClause({gate.test, gate.otherwise, !output});
    }
    ++encoded_;
    uncounted_ += kUnitsPerGate;
    return uncounted_ < allowance_ && Z3_get_error_code(z3_) == Z3_OK;
  }

  uint64_t counted() const {
    Z3_stats statistics = Z3_solver_get_statistics(z3_, solver_);
    if (statistics == nullptr) return allowance_;
    Z3_stats_inc_ref(z3_, statistics);
    uint64_t units = 0;
    for (unsigned i = 0; i < Z3_stats_size(z3_, statistics); ++i) {
      if (std::strcmp(Z3_stats_get_key(z3_, statistics, i), "rlimit count") != 0) continue;
      units = Z3_stats_is_uint(z3_, statistics, i)
                  ? Z3_stats_get_uint_value(z3_, statistics, i)
                  : static_cast<uint64_t>(Z3_stats_get_double_value(z3_, statistics, i));
    }
    Z3_stats_dec_ref(z3_, statistics);
    return units;
  }

  bool readModel(std::vector<bool>& model) const {
    Z3_model found = Z3_solver_get_model(z3_, solver_);
    if (found == nullptr) return false;
    Z3_model_inc_ref(z3_, found);
    for (const auto& [number, variable] : inputs_) {
      Z3_ast value = nullptr;
      Z3_model_eval(z3_, found, variable, true, &value);
      model[number] = value != nullptr && Z3_get_bool_value(z3_, value) == Z3_L_TRUE;
    }
    Z3_model_dec_ref(z3_, found);
    return true;
  }

  uint64_t allowance_;
  Z3_context z3_ = nullptr;
  Z3_solver solver_ = nullptr;
  std::vector<Z3_ast> variables_;
  std::vector<std::pair<uint32_t, Z3_ast>> inputs_;
  uint64_t encoded_ = 0;
  uint64_t uncounted_ = 0;
};

}  // namespace

std::unique_ptr<Decider> makeSatDecider(uint64_t effort) { return std::make_unique<SatDecider>(effort); }

}  // namespace lockstep::core::symbolic
