#pragma once

#include <filesystem>
#include <span>

namespace lockstep::core {

/// Records beside `book` that all its claims are proved, given the present contents of it and of
/// `dependencies`: every file that was read in loading it. Returns the certificate's path.
std::filesystem::path writeCertificate(const std::filesystem::path& book,
                                       std::span<const std::filesystem::path> dependencies);

/// Whether `book` has a certificate, and neither it nor a dependency has changed since.
bool hasCurrentCertificate(const std::filesystem::path& book);

}  // namespace lockstep::core
