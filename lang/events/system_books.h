#pragma once

#include <filesystem>
#include <optional>

namespace lockstep::core {

/// Finds the folder of ACL2's own books.
class SystemBooks {
 public:
  /// The resolved path of `named`; if that is empty, `enclosing`, or else where Debian's acl2-books-source
  /// puts them. Empty if there is none.
  const std::filesystem::path& folder(const std::filesystem::path& named);

  /// The ACL2 books folder that holds `file`, if any does.
  static std::filesystem::path holding(const std::filesystem::path& file);

  /// The folder that holds the book being loaded.
  std::filesystem::path enclosing;

 private:
  std::filesystem::path lastNamed_;
  std::filesystem::path lastResolved_;
  std::optional<std::filesystem::path> packaged_;
};

}  // namespace lockstep::core
