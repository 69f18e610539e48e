#include <unistd.h>

#include <fstream>

#include "fixture.h"

namespace lockstep::core {
namespace {

std::string textOf(const std::string& bytes) {
  const auto path =
      std::filesystem::temp_directory_path() / ("caf\u00E9 book " + std::to_string(getpid()) + ".lisp");
  std::ofstream(path, std::ios::binary) << bytes;
  std::string text;
  try {
    text = readSourceFile(path)->text;
  } catch (const Error& error) {
    text = error.message.substr(error.message.rfind(": ") + 2);
  }
  std::filesystem::remove(path);
  return text;
}

template <typename Unit>
std::string bytesOf(std::basic_string_view<Unit> units, bool bigEndian) {
  std::string bytes;
  for (const Unit unit : units) {
    for (size_t i = 0; i < sizeof(Unit); ++i)
      bytes += static_cast<char>(unit >> 8 * (bigEndian ? sizeof(Unit) - 1 - i : i));
  }
  return bytes;
}

}  // namespace

TEST_CASE("a file reads the same however it was saved") {
  const std::string clean = "(a) ; \u00E9\U0001F600\n(b)\n";
  CHECK(textOf(clean) == clean);
  CHECK(textOf("\uFEFF" + clean + "\x1A") == clean);
  CHECK(textOf("(a) ; \u00E9\U0001F600\r\n(b)\r\n") == clean);
  CHECK(textOf("(a) ; \u00E9\U0001F600\r(b)") == clean);
  for (const bool bigEndian : {false, true}) {
    CHECK(textOf(bytesOf<char16_t>(u"\uFEFF(a) ; \u00E9\U0001F600\r\n(b)", bigEndian)) == clean);
    CHECK(textOf(bytesOf<char16_t>(u"(a) ; \u00E9\U0001F600\n(b)", bigEndian)) == clean);
    CHECK(textOf(bytesOf<char32_t>(U"\uFEFF(a) ; \u00E9\U0001F600\n(b)", bigEndian)) == clean);
  }
  CHECK(textOf("; caf\xE9\n") == "; caf\xE9\n");
  CHECK(textOf("").empty());
}

TEST_CASE("a file that cannot be read says why") {
  CHECK(textOf(bytesOf<char16_t>(u"\uFEFFa\xD800z", false)) ==
        "the text starts as UTF-16 but is not valid at byte 4");
  CHECK_THROWS_WITH(readSourceFile("/no/such.lisp"), "cannot read /no/such.lisp: No such file or directory");
  CHECK_THROWS_WITH(readSourceFile("/"), "cannot read /: Is a directory");
}

}  // namespace lockstep::core
