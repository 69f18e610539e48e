#pragma once

#include <optional>
#include <string>

#include "image.h"
#include "text_file.h"
#include "vocabulary.h"

namespace lockstep::y86 {

/// The .yo file of an assembled source, laid out as the textbook's yas does.
std::string formatObjectFile(const Image& image, const TextFile& source);

/// Reads a .yo file, taking labels and, unless it is given, the width from the source text that the file
/// quotes.
Image readObjectFile(TextFile& source, const Vocabularies& vocabularies, std::optional<unsigned> bits);

}  // namespace lockstep::y86
