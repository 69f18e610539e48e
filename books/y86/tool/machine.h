#pragma once

#include <functional>
#include <map>
#include <set>

#include "image.h"
#include "lockstep/lockstep.h"
#include "state.h"

namespace lockstep::y86 {

/// One of the books at one width.
struct Model {
  std::string book;
  /// Its stobj, whose name also starts the names of its functions.
  std::string machine;

  /// `name` is basic, two-level or abstract.
  static Model named(const std::string& name, unsigned bits);
};

/// What the book's loader takes.
Value imageToLisp(Session& session, const Image& image);

/// A model's global stobj with a program in it. The book executes; this only asks.
class Machine {
 public:
  Machine(Session& session, const Model& model, const Image& image, std::uint64_t lastAddress);

  /// Runs until the machine stops or `limit` steps are done. `observe`, if given, sees each step.
  Outcome run(std::uint64_t limit, const std::function<void(const Trace&)>& observe);

 private:
  Function function(const std::string& suffix) const;
  std::uint64_t runTraced(std::uint64_t limit, const std::function<void(const Trace&)>& observe);
  std::uint64_t runNotingPages(std::uint64_t limit);
  void notePages(std::uint64_t address, std::uint64_t size);
  /// The aligned words in `pages_` that are not zero.
  std::map<std::uint64_t, std::uint64_t> nonzeroWords() const;

  Session& session_;
  std::string name_;
  unsigned wordSize_;
  bool searchesAllMemory_;
  Stobj stobj_;
  /// The pages that may hold anything but zeros.
  std::set<std::uint64_t> pages_;
};

}  // namespace lockstep::y86
