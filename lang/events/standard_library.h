#pragma once

#include <deque>
#include "events/context.h"
#include "natives/library_natives.h"

namespace lockstep::core {

/// The built-in names. Start-up only indexes stdlib/core by name; a definition is read and translated when it
/// is first referred to, so the size of the library costs nothing.
class StandardLibrary : public Library {
 public:
  explicit StandardLibrary(Context& context);

  void load(Value name) override;
  std::vector<std::string_view> names() const override;
  /// A definition with the comment lines above it; empty if `name` has none in Lisp.
  std::string_view source(std::string_view name) const;

 private:
  struct Entry {
    std::string_view file;
    /// Where the top-level form that holds the definition starts.
    size_t start = 0;
  };

  /// What runs in place of a function that books mention but that only ACL2 itself could implement.
  struct Refusal {
    std::string message;
    Native native;
  };

  void index(std::string_view file);
  const Native& refusalOf(const Function& function);
  const Native* nativeFor(Value name) const;
  void define(Value name, Meaning meaning, Value event);
  void loadFunctions(const std::vector<Form>& forms);
  void loadPrimitive(const Form& form);
  void loadState();

  Context& context_;
  LibraryNatives libraryNatives_;
  std::vector<Native> hostNatives_;
  std::deque<Refusal> refusals_;
  /// By name as written there, in lower case.
  std::unordered_map<std::string_view, Entry> entries_;
  mutable std::vector<std::string> upperCaseNames_;
};

}  // namespace lockstep::core
