#include "cli/depfile.h"

#include <fstream>

#include "lockstep/error.h"

namespace lockstep::cli {
namespace {

std::string escaped(const std::filesystem::path& path) {
  std::string text;
  for (char byte : path.native()) {
    // Make gives these a meaning that no escape known to Ninja takes away.
    if (std::string_view("\n\t;|=").find(byte) != std::string_view::npos) {
      throw Error(ErrorKind::Event,
                  "a depfile cannot name " + path.string() + ", which has a special character");
    }
    if (byte == ' ' || byte == '#' || byte == ':') text += '\\';
    if (byte == '$') text += '$';
    text += byte;
  }
  return text;
}

}  // namespace

void writeDepfile(const std::filesystem::path& depfile, const std::filesystem::path& target,
                  std::span<const std::filesystem::path> inputs) {
  std::string text = escaped(target) + ":";
  for (const std::filesystem::path& input : inputs) text += " \\\n  " + escaped(input);
  text += '\n';
  // An empty rule for each input lets Make go on when one has since been removed.
  for (const std::filesystem::path& input : inputs) text += escaped(input) + ":\n";

  std::ofstream stream(depfile);
  stream << text;
  stream.close();
  if (!stream) throw Error(ErrorKind::Event, "cannot write " + depfile.string());
}

}  // namespace lockstep::cli
