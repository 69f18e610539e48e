#pragma once

#include "lockstep/value.h"

namespace lockstep {

/// A handle on one live stobj; copies of the handle mean the same object, and the last one frees it. It can
/// be read and changed only by passing it to a Function that takes such a stobj, so an abstract stobj is
/// reached only through its guard-checked exports.
class LOCKSTEP_API Stobj {
 public:
  /// Refers to nothing, until it is assigned to.
  Stobj() = default;

  std::string name() const;
  /// A new, independent instance with the same contents.
  Stobj snapshot() const;
  /// Takes on the contents of `snapshot`, an instance of the same or a congruent stobj. This mends a stobj
  /// that an aborted export broke.
  void restore(const Stobj& snapshot) const;
  /// The fields as text for people, one a line, with at most `maxEntries` of each array and table.
  std::string show(size_t maxEntries = 16) const;

 private:
  friend struct detail::Access;
  friend class Function;
  Value live_;
};

}  // namespace lockstep
