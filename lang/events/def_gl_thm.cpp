// LOCKSTEP::SYMBOLIC-THEOREM, to which DEF-GL-THM and DEF-GL-PARAM-THM expand.

#include "events/claims.h"
#include "events/events.h"
#include "prove/symbolic/symbolic.h"
#include "value/numbers.h"

namespace lockstep::core {
namespace {

using symbolic::Conjecture;
using symbolic::Finding;
using symbolic::Report;

class SymbolicTheorem {
 public:
  SymbolicTheorem(Context& context, const Form& event, std::span<const Form> args)
      : context_(context),
        world_(context.world),
        event_(event),
        name_(args[0].value),
        options_(world_, args.subspan(1),
                 {"HYP", "CONCL", "G-BINDINGS", "PARAM-HYP", "PARAM-BINDINGS", "COV-BINDINGS", "RULE-CLASSES",
                  "CONCL-CLK", "STEPS", "ROUNDS", "BACK-END"}) {
    if (options_.find("CONCL") == nullptr) refuseEvent(event, world_.show(name_) + " needs a :CONCL");
    if (isSplit() != (options_.find("PARAM-HYP") != nullptr) ||
        options_.find(isSplit() ? "G-BINDINGS" : "COV-BINDINGS") != nullptr) {
      refuseEvent(event, "give either :G-BINDINGS, or :PARAM-HYP and :PARAM-BINDINGS with :COV-BINDINGS");
    }
    hypothesis_ = formulaAt("HYP");
    conclusion_ = formulaAt("CONCL");
    formula_ = makeCall(world_.builtIn("IMPLIES"), {hypothesis_, conclusion_});
  }

  Outcome admit() {
    const Value ruleClasses =
        options_.get("RULE-CLASSES", makeList(context_.heap, {world_.keyword("REWRITE")}));
    return admitTheorem(context_, event_, name_, formula_, ruleClasses,
                        [&](ProofEffort effort) { return judge(effort); });
  }

 private:
  bool isSplit() const { return options_.find("PARAM-BINDINGS") != nullptr; }

  TermPtr formulaAt(std::string_view key) {
    const Form* form = options_.find(key);
    return form != nullptr ? translateFormula(world_, context_.executor, *form)
                           : makeConstant(context_.heap, kT);
  }

  Value valueAt(std::string_view key) {
    const Form* form = options_.find(key);
    return form != nullptr ? context_.evaluateInWorld(*form) : kNil;
  }

  void readLimit(std::string_view key, uint64_t greatest, uint64_t& limit) {
    if (options_.find(key) == nullptr) return;
    const Value given = valueAt(key);
    if (!given.isInteger() || num::sign(given) <= 0) {
      refuseEvent(*options_.find(key),
                  ":" + std::string(key) + " must be a positive integer, not " + world_.show(given));
    }
    limit = std::min(num::toUint64(given).value_or(greatest), greatest);
  }

  void readLimits() {
    constexpr uint64_t kEndless = uint64_t{1} << 56;
    constexpr uint64_t kMostRounds = 12;
    readLimit("CONCL-CLK", kEndless, limits_.depth);
    readLimit("STEPS", kEndless, limits_.steps);
    readLimit("ROUNDS", kMostRounds, limits_.rounds);
    const Form* backEnd = options_.find("BACK-END");
    if (backEnd == nullptr || isKeyword(world_, backEnd->value, "AUTO")) return;
    const bool bdd = isKeyword(world_, backEnd->value, "BDD");
    if (!bdd && !isKeyword(world_, backEnd->value, "SAT"))
      refuseEvent(*backEnd, ":BACK-END must be :AUTO, :BDD or :SAT");
    limits_.backEnd = bdd ? symbolic::BackEnd::Bdd : symbolic::BackEnd::Sat;
  }

  Verdict judge(ProofEffort effort) {
    readLimits();
    const auto test = [&] { return context_.prover.judgeTheorem(name_, formula_, kNil, ProofEffort::Test); };
    if (effort == ProofEffort::Test) return test();
    const Report report =
        isSplit() ? decideByCases() : decide({hypothesis_, conclusion_, bindingsAt("G-BINDINGS")});
    const Verdict verdict = symbolic::verdictOf(world_, formula_, report);
    if (report.finding != Finding::Undecided) return context_.prover.provingTermination(verdict);
    Verdict tested = test();
    if (tested.status != ClaimStatus::Refuted) tested.explanation = verdict.explanation;
    return tested;
  }

  std::vector<symbolic::Binding> bindingsAt(std::string_view key) {
    return symbolic::parseBindings(world_, valueAt(key));
  }

  void tell(std::string_view line) const { context_.notice(world_.show(name_) + ": " + std::string(line)); }

  Report decide(const Conjecture& conjecture) {
    Report report =
        symbolic::decide(world_, context_.executor, conjecture, limits_, [&](auto line) { tell(line); });
    if (report.finding == Finding::Uncovered) refuseUncovered(report.reason);
    if (report.finding == Finding::Valid && !report.reason.empty()) tell(report.reason);
    return report;
  }

  [[noreturn]] void refuseUncovered(const std::string& reason) const {
    refuseEvent(event_, world_.show(name_) + " is not proved: " + reason, ErrorKind::Unproved);
  }

  /// The condition of one entry of :PARAM-BINDINGS, which is (((parameter value)...) bindings).
  TermPtr caseCondition(Value entry, const TermPtr& general) {
    bool wellFormed = isTrueList(entry) && lengthOf(entry) == 2 && isTrueList(car(entry));
    std::vector<Value> parameters;
    std::vector<TermPtr> values;
    for (Value setting : Elements(car(entry))) {
      wellFormed = wellFormed && isTrueList(setting) && lengthOf(setting) == 2 && car(setting).isSymbol() &&
                   !contains(parameters, car(setting));
      parameters.push_back(car(setting));
      values.push_back(makeConstant(context_.heap, nth(1, setting)));
    }
    if (!wellFormed) {
      refuseEvent(*options_.find("PARAM-BINDINGS"),
                  "the case " + world_.show(entry) + " is not of the form (((parameter value)...) bindings)");
    }
    return parameters.empty() ? general : makeLet(std::move(parameters), std::move(values), general);
  }

  Report decideByCases() {
    const TermPtr general = formulaAt("PARAM-HYP");
    const TermPtr no = makeConstant(context_.heap, kNil);
    std::vector<Conjecture> cases;
    TermPtr anyCase = no;
    for (Value entry : Elements(valueAt("PARAM-BINDINGS"))) {
      const TermPtr condition = caseCondition(entry, general);
      cases.push_back(
          {makeIf(hypothesis_, condition, no), conclusion_, symbolic::parseBindings(world_, nth(1, entry))});
      anyCase = makeIf(condition, makeConstant(context_.heap, kT), anyCase);
    }
    Report report = decide({hypothesis_, anyCase, bindingsAt("COV-BINDINGS")});
    if (report.finding == Finding::Falsified) {
      std::string values;
      for (const auto& [variable, value] : report.assignment) {
        values += (values.empty() ? " when " : ", ") + world_.show(variable) + " = " + world_.show(value);
      }
      refuseUncovered("none of its cases applies" + values);
    }
    for (const Conjecture& one : cases) {
      if (report.finding == Finding::Valid) report = decide(one);
    }
    return report;
  }

  Context& context_;
  World& world_;
  const Form& event_;
  Value name_;
  KeywordArguments options_;
  TermPtr hypothesis_;
  TermPtr conclusion_;
  TermPtr formula_;
  symbolic::Limits limits_;
};

}  // namespace

Outcome symbolicTheorem(Context& context, const Form& event) {
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(def-gl-thm NAME [KEYWORD VALUE]...)");
  return SymbolicTheorem(context, event, args).admit();
}

}  // namespace lockstep::core
