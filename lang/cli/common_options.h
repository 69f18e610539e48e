#pragma once

#include "cli/subcommand.h"

namespace lockstep::cli {

/// The options that every subcommand takes.
class CommonOptions {
 public:
  /// They fill this object.
  std::vector<Parameter> parameters();
  Options sessionOptions(Proofs defaultProofs) const;

 private:
  std::string proofs_;
  std::string protect_;
  std::string jit_;
  std::string systemBooks_;
  uint64_t stepBudget_ = 0;
  uint64_t memoryBudget_ = 0;
  bool lockstep_ = false;
  bool profile_ = false;
};

}  // namespace lockstep::cli
