#pragma once

#include "prove/kernel/kernel.h"

namespace lockstep::core::prove {

/// How far the solver follows lemmas, in the units of their weights: twice through a recursive definition.
inline constexpr uint32_t kInstantiationDepth = 40;

/// Chooses the definitions, theorems and laws that the solver is given with a goal.
class LemmaChooser {
 public:
  LemmaChooser(Theory& theory, Kernel& kernel) : theory_(theory), kernel_(kernel), bank_(theory.bank()) {}

  /// Unless `thorough`, leaves out what is more likely to distract than to help.
  std::vector<Lemma> lemmasFor(const Goal& goal, bool thorough);

  /// Facts about the products in `goal`, which let linear arithmetic compare them.
  std::vector<Fact> factsAboutProducts(const Goal& goal);

 private:
  struct Offer {
    Lemma lemma;
    /// The functions of each trigger, and of the formula.
    std::vector<std::vector<const Function*>> needs;
    std::vector<const Function*> brings;
    bool lastResort = false;
    bool unrollsLoop = false;
    bool needsIndexing = false;
  };
  void offer(std::vector<Offer>& offers, const Fact& normal, std::vector<Exprs> triggers, unsigned weight);
  const std::vector<Offer>& offersAbout(const Function& function);
  const std::vector<Offer>& offersOf(const Rule& rule, Expr width);

  Theory& theory_;
  Kernel& kernel_;
  Bank& bank_;
  std::unordered_map<const Function*, std::vector<Offer>> aboutFunction_;
  std::map<std::pair<const Rule*, Expr>, std::vector<Offer>> ofRule_;
};

}  // namespace lockstep::core::prove
