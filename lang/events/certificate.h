#pragma once

#include <filesystem>
#include <optional>
#include <span>

namespace lockstep::core {

/// Records beside `book` that all its claims are proved, given the present contents of it and of
/// `dependencies`: every file that was read in loading it, and the digest of its `expansions`. Returns the
/// certificate's path.
std::filesystem::path writeCertificate(const std::filesystem::path& book,
                                       std::span<const std::filesystem::path> dependencies,
                                       uint64_t expansions);

/// The digest in the certificate of `book`; empty if it has none, or it or a dependency has changed since.
std::optional<uint64_t> certifiedExpansions(const std::filesystem::path& book);

}  // namespace lockstep::core
