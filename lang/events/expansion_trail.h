#pragma once

#include <vector>

#include "term/world.h"

namespace lockstep::core {

/// A book's text fixes its meaning, except that a MAKE-EVENT may expand differently in another world. This
/// digests the expansions as they are admitted, so that a certificate vouches only for those that were
/// proved.
class ExpansionTrail {
 public:
  explicit ExpansionTrail(World& world) : world_(world) {}

  size_t size() const { return digests_.size(); }
  void add(Value expansion);
  /// Adds what an included book's `takeSince` gave.
  void add(uint64_t digest);
  /// Removes the entries from `start` on, and returns their digest, which is the same in every process.
  uint64_t takeSince(size_t start);

 private:
  World& world_;
  std::vector<uint64_t> digests_;
};

}  // namespace lockstep::core
