#include "events/certificate.h"

#include <sha2.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <set>
#include <string>

#include "value/error.h"

namespace lockstep::core {
namespace {

namespace fs = std::filesystem;

// A certificate is this line, the book's hash, the digest of its expansions, a line "HASH PATH" for each
// dependency, and the last line. Paths are relative to the book, so a certified tree can be moved.
constexpr std::string_view kFirstLine = "lockstep certificate, version 1";
constexpr std::string_view kLastLine = "every claim is proved";
constexpr size_t kHashLength = SHA256_DIGEST_STRING_LENGTH - 1;

fs::path certificateOf(fs::path book) { return book.replace_extension(".lcert"); }

fs::path resolved(const fs::path& file) {
  std::error_code failure;
  fs::path path = fs::weakly_canonical(fs::absolute(file, failure), failure);
  return failure ? file : path;
}

/// Empty if the file cannot be read.
std::string hashOf(const fs::path& file) {
  std::error_code failure;
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digest{};
  return fs::is_regular_file(file, failure) && SHA256File(file.c_str(), digest.data()) ? digest.data() : "";
}

std::string requiredHashOf(const fs::path& file) {
  std::string hash = hashOf(file);
  if (hash.empty() || file.string().find('\n') != std::string::npos) {
    throw Error(ErrorKind::Event, "cannot record " + file.string() + " in a certificate");
  }
  return hash;
}

}  // namespace

fs::path writeCertificate(const fs::path& book, std::span<const fs::path> dependencies, uint64_t expansions) {
  const fs::path self = resolved(book);
  std::set<fs::path> files;
  for (const fs::path& dependency : dependencies) files.insert(resolved(dependency));
  files.erase(self);

  std::string text =
      std::string(kFirstLine) + "\n" + requiredHashOf(self) + "\n" + std::to_string(expansions) + "\n";
  for (const fs::path& file : files) {
    text += requiredHashOf(file) + " " + file.lexically_proximate(self.parent_path()).string() + "\n";
  }
  text += std::string(kLastLine) + "\n";

  // Renamed into place, so that a parallel build never reads half a certificate.
  const fs::path certificate = certificateOf(book);
  const fs::path draft = certificate.string() + "." + std::to_string(getpid());
  std::ofstream out(draft, std::ios::binary);
  out << text;
  out.close();
  std::error_code failure;
  if (out) fs::rename(draft, certificate, failure);
  if (!out || failure) {
    fs::remove(draft, failure);
    throw Error(ErrorKind::Event, "cannot write the certificate " + certificate.string());
  }
  return certificate;
}

std::optional<uint64_t> certifiedExpansions(const fs::path& book) {
  std::ifstream in(certificateOf(book), std::ios::binary);
  std::string line;
  if (!std::getline(in, line) || line != kFirstLine) return std::nullopt;
  if (!std::getline(in, line) || line.empty() || line != hashOf(book)) return std::nullopt;
  uint64_t expansions = 0;
  if (!(in >> expansions >> std::ws)) return std::nullopt;
  const fs::path folder = resolved(book).parent_path();
  while (std::getline(in, line)) {
    if (line == kLastLine) return expansions;
    if (line.size() <= kHashLength + 1) return std::nullopt;
    if (line.substr(0, kHashLength) != hashOf(folder / line.substr(kHashLength + 1))) return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace lockstep::core
