#pragma once

#include "events/context.h"

namespace lockstep::core {

/// The creator or an export of an abstract stobj, with the names of the theorems about it.
struct ExportSpec {
  Form form;
  Function* function = nullptr;
  Value correspondence;
  Value preserved;
  Value guardTheorem;
  /// A :GUARD-THM that is named is required even if it is a tautology.
  bool guardTheoremNamed = false;
};

/// An abstract stobj that has passed the static checks, and is not in the world yet.
struct Abstraction {
  Stobj* stobj = nullptr;
  ExportSpec creator;
  std::vector<ExportSpec> exports;
};

/// Reads a DEFABSSTOBJ form, fills in its defaults and makes every check but that of its obligations.
Abstraction readAbstraction(Context& context, const Form& event);

/// The guard of an export's :LOGIC function, over the export's own formals.
TermPtr logicGuardOf(World& world, const Function& exported);

/// The obligations, in ACL2's form and order.
std::vector<Obligation> obligationsOf(World& world, const Abstraction& abstraction);

/// The DEFTHM that states an obligation.
Value theoremForm(World& world, const Obligation& obligation);

/// Whether a call of `function` may update the stobj that is its `position`th argument more than once.
bool mayUpdateTwice(const Function& function, size_t position);

}  // namespace lockstep::core
