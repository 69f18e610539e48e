#include "vocabulary.h"

#include <algorithm>

#include "tokens.h"

namespace lockstep::y86 {

bool Vocabulary::knows(std::string_view word) const {
  return operations.contains(word) || std::ranges::find(registers, word) != registers.end();
}

unsigned Vocabularies::detectWidth(const std::vector<std::string>& lines, unsigned otherwise) const {
  long lead = 0;
  for (const std::string& line : lines) {
    for (const Token& token : tokenize(line))
      lead += int{wide.knows(token.text)} - int{narrow.knows(token.text)};
  }
  if (lead == 0) return otherwise;
  return lead > 0 ? 64 : 32;
}

}  // namespace lockstep::y86
