#include <cerrno>
#include <cstdio>
#include <system_error>

#include "syntax/reader.h"
#include "syntax/text_decoder.h"

namespace lockstep::core {
namespace {

constexpr size_t kLargestFile = size_t{256} << 20;

[[noreturn]] void failToRead(const std::filesystem::path& path, const std::string& cause,
                             ErrorKind kind = ErrorKind::Event) {
  throw Error(kind, "cannot read " + path.string() + ": " + cause);
}

std::string readBytes(const std::filesystem::path& path) {
  const auto close = [](std::FILE* open) { std::fclose(open); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rbe"));
  if (file == nullptr) failToRead(path, std::generic_category().message(errno));
  std::string bytes;
  char block[1 << 14];
  while (const size_t size = std::fread(block, 1, sizeof block, file.get())) {
    if (bytes.size() + size > kLargestFile)
      failToRead(path, "a source file is limited to 256 MiB", ErrorKind::Limit);
    bytes.append(block, size);
  }
  if (std::ferror(file.get()) != 0) failToRead(path, std::generic_category().message(errno));
  return bytes;
}

}  // namespace

std::shared_ptr<const SourceText> readSourceFile(const std::filesystem::path& path) {
  std::string text = readBytes(path);
  try {
    text = decodeText(text);
  } catch (const Error& error) {
    failToRead(path, error.message);
  }
  if (!text.empty() && text.back() != '\n') text += '\n';
  return std::make_shared<const SourceText>(SourceText{path.string(), std::move(text)});
}

}  // namespace lockstep::core
