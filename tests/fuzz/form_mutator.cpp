// Mutations that keep parentheses balanced. Random bytes alone seldom get past the reader.

#include <random>
#include <string>
#include <vector>

#include "fuzzer.h"

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t capacity);

namespace {

using lockstep::fuzz::textOf;

constexpr std::string_view kOddForms[] = {"",
                                          "nil",
                                          "t",
                                          "0",
                                          "-1",
                                          "1/2",
                                          "4611686018427387904",
                                          "18446744073709551616",
                                          "x",
                                          ":k",
                                          "\"\"",
                                          "(nil)",
                                          "(a . b)",
                                          "state",
                                          "(mv 1 2)",
                                          "#\\a"};

/// The text of a random list or atom.
std::string_view pickForm(std::string_view text, std::minstd_rand& random) {
  std::vector<std::string_view> forms = {text.substr(text.size())};
  std::vector<size_t> open;
  for (size_t at = 0, end = 0; at < text.size(); at = std::max(at + 1, end)) {
    end = std::min(text[at] == ';' ? text.find('\n', at) : text.find_first_of("() \n", at), text.size());
    if (text[at] == '(') {
      open.push_back(at);
    } else if (text[at] == ')' && !open.empty()) {
      forms.push_back(text.substr(open.back(), at + 1 - open.back()));
      open.pop_back();
    } else if (text[at] != ';' && end > at) {
      forms.push_back(text.substr(at, end - at));
    }
  }
  return forms[random() % forms.size()];
}

/// Puts `form` in the place of a random form of `text`, or before it.
size_t graft(std::string_view text, std::string_view form, std::minstd_rand& random, uint8_t* out,
             size_t capacity) {
  const std::string_view old = pickForm(text, random);
  std::string result(text);
  result.replace(static_cast<size_t>(old.data() - text.data()), random() % 4 == 0 ? 0 : old.size(),
                 std::string(form) + ' ');
  return result.copy(reinterpret_cast<char*>(out), capacity);
}

}  // namespace

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t capacity, unsigned seed) {
  std::minstd_rand random(seed);
  const std::string_view text = textOf(data, size);
  const size_t choice = random() % 10;
  if (choice == 0) return LLVMFuzzerMutate(data, size, capacity);
  const std::string_view form =
      choice < 5 ? kOddForms[random() % std::size(kOddForms)] : pickForm(text, random);
  return graft(text, form, random, data, capacity);
}

extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t firstSize, const uint8_t* second,
                                            size_t secondSize, uint8_t* out, size_t capacity, unsigned seed) {
  std::minstd_rand random(seed);
  return graft(textOf(first, firstSize), pickForm(textOf(second, secondSize), random), random, out, capacity);
}
