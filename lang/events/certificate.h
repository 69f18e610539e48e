#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>

namespace lockstep::core {

/// The SHA-256 of a file, in hexadecimal; empty if it cannot be read.
std::string hashOf(const std::filesystem::path& file);

/// By resolved path.
using FileHashes = std::map<std::filesystem::path, std::string>;

/// Says that all the claims of a book are proved, given certain files and expansions.
struct Certificate {
  uint64_t digest = 0;
  /// Of the book, and of every file that was read in certifying it.
  std::set<std::string> hashes;
};

/// Writes the certificate beside `book`, and returns its path. `files`, which include the book, are as they
/// were when they were read; it is an error if one has changed since.
std::filesystem::path writeCertificate(const std::filesystem::path& book, const FileHashes& files,
                                       uint64_t digest);

/// Empty if `book` has none, or if it or a dependency has changed since.
std::optional<Certificate> currentCertificate(const std::filesystem::path& book);

}  // namespace lockstep::core
