#include <z3.h>

#include <memory>

#include "solvers.h"

namespace lockstep::core::prove {
namespace {

class Z3Solver : public SmtSolver {
 public:
  Z3Solver() {
    Z3_config config = Z3_mk_config();
    z3_ = Z3_mk_context_rc(config);
    Z3_del_config(config);
    Z3_set_error_handler(z3_, nullptr);
  }
  Z3Solver(const Z3Solver&) = delete;
  ~Z3Solver() override { Z3_del_context(z3_); }

  SmtReply check(const SmtQuery& query) override {
    SmtReply reply;
    const auto solver = hold(Z3_mk_simple_solver(z3_), Z3_solver_inc_ref, Z3_solver_dec_ref);
    configure(solver.get(), query);
    Z3_solver_from_string(z3_, solver.get(), query.script.c_str());
    if (const Z3_error_code code = Z3_get_error_code(z3_); code != Z3_OK) {
      reply.error = Z3_get_error_msg(z3_, code);
      return reply;
    }
    std::vector<Held<Z3_ast>> held;
    std::vector<Z3_ast> assumptions;
    for (const std::string& name : query.assumptions) {
      held.push_back(
          hold(Z3_mk_const(z3_, symbol(name.c_str()), Z3_mk_bool_sort(z3_)), Z3_inc_ref, Z3_dec_ref));
      assumptions.push_back(held.back().get());
    }
    const Z3_lbool answer =
        Z3_solver_check_assumptions(z3_, solver.get(), assumptions.size(), assumptions.data());
    reply.unsatisfiable = answer == Z3_L_FALSE && Z3_get_error_code(z3_) == Z3_OK;
    reply.steps = stepsSinceLastCheck(solver.get());
    if (reply.unsatisfiable) {
      readCore(solver.get(), reply);
    } else if (reply.steps < query.steps &&
               (answer == Z3_L_TRUE ||
                std::string(Z3_solver_get_reason_unknown(z3_, solver.get())).find("incomplete") !=
                    std::string::npos)) {
      // Asking for the model of a search that was cut short crashes Z3 4.8.
      readModel(solver.get(), reply);
    }
    return reply;
  }

 private:
  template <typename Handle>
  struct Release {
    Z3_context z3;
    void (*release)(Z3_context, Handle);
    void operator()(Handle handle) const { release(z3, handle); }
  };
  template <typename Handle>
  using Held = std::unique_ptr<std::remove_pointer_t<Handle>, Release<Handle>>;

  template <typename Handle>
  Held<Handle> hold(Handle handle, void (*retain)(Z3_context, Handle), void (*release)(Z3_context, Handle)) {
    if (handle) retain(z3_, handle);
    return Held<Handle>(handle, {z3_, release});
  }

  Z3_symbol symbol(const char* name) { return Z3_mk_string_symbol(z3_, name); }
  std::string nameOf(Z3_func_decl declaration) {
    return Z3_get_symbol_string(z3_, Z3_get_decl_name(z3_, declaration));
  }

  void configure(Z3_solver solver, const SmtQuery& query) {
    const auto params = hold(Z3_mk_params(z3_), Z3_params_inc_ref, Z3_params_dec_ref);
    // Soundness needs quantifiers to be instantiated only by matching: see docs/proofs.md.
    Z3_params_set_bool(z3_, params.get(), symbol("mbqi"), false);
    Z3_params_set_bool(z3_, params.get(), symbol("auto_config"), false);
    Z3_params_set_uint(z3_, params.get(), symbol("rlimit"), query.steps);
    Z3_params_set_double(z3_, params.get(), symbol("qi.eager_threshold"), query.depth);
    Z3_params_set_double(z3_, params.get(), symbol("qi.lazy_threshold"), query.depth);
    Z3_params_set_uint(z3_, params.get(), symbol("qi.max_multi_patterns"), 1000);
    Z3_params_set_uint(z3_, params.get(), symbol("qi.max_instances"), query.steps / 50);
    // The older arithmetic solver is the quicker one here, and keeps better to its limit.
    Z3_params_set_uint(z3_, params.get(), symbol("arith.solver"), 2);

    Z3_solver_set_params(z3_, solver, params.get());
  }

  uint64_t stepsSinceLastCheck(Z3_solver solver) {
    const auto statistics = hold(Z3_solver_get_statistics(z3_, solver), Z3_stats_inc_ref, Z3_stats_dec_ref);
    const uint32_t before = steps_;
    for (unsigned i = 0; statistics && i < Z3_stats_size(z3_, statistics.get()); ++i) {
      if (std::string(Z3_stats_get_key(z3_, statistics.get(), i)) == "rlimit count" &&
          Z3_stats_is_uint(z3_, statistics.get(), i)) {
        steps_ = Z3_stats_get_uint_value(z3_, statistics.get(), i);
      }
    }
    return steps_ - before;
  }

  void readCore(Z3_solver solver, SmtReply& reply) {
    const auto core =
        hold(Z3_solver_get_unsat_core(z3_, solver), Z3_ast_vector_inc_ref, Z3_ast_vector_dec_ref);
    reply.unsatisfiable = core != nullptr;
    for (unsigned i = 0; core && i < Z3_ast_vector_size(z3_, core.get()); ++i) {
      reply.core.push_back(
          nameOf(Z3_get_app_decl(z3_, Z3_to_app(z3_, Z3_ast_vector_get(z3_, core.get(), i)))));
    }
  }

  void readModel(Z3_solver solver, SmtReply& reply) {
    const auto model = hold(Z3_solver_get_model(z3_, solver), Z3_model_inc_ref, Z3_model_dec_ref);
    for (unsigned i = 0; model && i < Z3_model_get_num_consts(z3_, model.get()); ++i) {
      Z3_func_decl constant = Z3_model_get_const_decl(z3_, model.get(), i);
      const std::string name = nameOf(constant);
      Z3_ast value = Z3_model_get_const_interp(z3_, model.get(), constant);
      if (!value || !Z3_is_app(z3_, value)) continue;
      std::string constructor;
      if (Z3_app application = Z3_to_app(z3_, value); Z3_get_app_num_args(z3_, application) == 1) {
        constructor = nameOf(Z3_get_app_decl(z3_, application));
        value = Z3_get_app_arg(z3_, application, 0);
      }
      if (Z3_get_ast_kind(z3_, value) == Z3_NUMERAL_AST)
        reply.model.push_back({name, constructor, Z3_get_numeral_string(z3_, value)});
    }
  }

  Z3_context z3_;
  uint32_t steps_ = 0;
};

}  // namespace

std::unique_ptr<SmtSolver> makeZ3Solver() { return std::make_unique<Z3Solver>(); }

}  // namespace lockstep::core::prove
