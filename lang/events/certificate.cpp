#include "events/certificate.h"

#include <sha2.h>

#include <array>
#include <sstream>

#include "events/files.h"
#include "syntax/reader.h"

namespace lockstep::core {
namespace {

namespace fs = std::filesystem;

// A certificate is this line, the book's hash, the digest of its expansions, a line "HASH PATH" for each
// dependency, and the last line. Paths are relative to the book, so a certified tree can be moved.
constexpr std::string_view kFirstLine = "lockstep certificate, version 1";
constexpr std::string_view kLastLine = "every claim is proved";
constexpr size_t kHashLength = SHA256_DIGEST_STRING_LENGTH - 1;

fs::path certificateOf(fs::path book) { return book.replace_extension(".lcert"); }

/// Empty if there is no such file to read.
std::string textOf(const fs::path& file) {
  try {
    return isFile(file) ? readSourceFile(file)->text : "";
  } catch (const Error&) {
    return "";
  }
}

}  // namespace

std::string hashOf(const fs::path& file) {
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digest{};
  return isFile(file) && SHA256File(file.c_str(), digest.data()) ? digest.data() : "";
}

fs::path writeCertificate(const fs::path& book, const FileHashes& files, uint64_t digest) {
  const fs::path self = resolved(book);
  std::string text = std::string(kFirstLine) + "\n" + files.at(self) + "\n" + std::to_string(digest) + "\n";
  for (const auto& [file, hash] : files) {
    if (hash != hashOf(file))
      throw Error(ErrorKind::Event, file.string() + " changed while the book was being certified");
    if (hash.empty() || file.string().find_first_of("\r\n") != std::string::npos)
      throw Error(ErrorKind::Event, "cannot record " + file.string() + " in a certificate");
    if (file != self) text += hash + " " + file.lexically_proximate(self.parent_path()).string() + "\n";
  }
  fs::path certificate = certificateOf(book);
  replaceFile(certificate, text.append(kLastLine) + "\n");
  return certificate;
}

std::optional<Certificate> currentCertificate(const fs::path& book) {
  std::istringstream in(textOf(certificateOf(book)));
  // Or else a failure to allocate would pass for the end of the text.
  in.exceptions(std::ios::badbit);
  std::string line;
  if (!std::getline(in, line) || line != kFirstLine) return std::nullopt;
  if (!std::getline(in, line) || line.empty() || line != hashOf(book)) return std::nullopt;
  Certificate certificate{.hashes = {line}};
  if (!(in >> certificate.digest >> std::ws)) return std::nullopt;
  const fs::path folder = resolved(book).parent_path();
  while (std::getline(in, line)) {
    if (line == kLastLine) return certificate;
    if (line.size() <= kHashLength + 1) return std::nullopt;
    std::string hash = line.substr(0, kHashLength);
    if (hash != hashOf(folder / line.substr(kHashLength + 1))) return std::nullopt;
    certificate.hashes.insert(std::move(hash));
  }
  return std::nullopt;
}

}  // namespace lockstep::core
