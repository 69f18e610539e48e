#include "lockstep/text.h"

#include "state.h"
#include "syntax/lookalikes.h"
#include "syntax/text_decoder.h"

namespace lockstep {

using detail::forHost;

struct TextDecoder::State : core::TextDecoder {};

TextDecoder::TextDecoder() : state_(forHost([] { return std::make_unique<State>(); })) {}
TextDecoder::~TextDecoder() = default;

void TextDecoder::decode(std::string_view bytes, std::string& text) {
  forHost([&] { state_->decode(bytes, text); });
}

void TextDecoder::finish(std::string& text) {
  forHost([&] { state_->finish(text); });
}

std::string readTextFile(const std::filesystem::path& file) {
  return forHost([&] { return core::readSourceFile(file)->text; });
}

std::optional<std::string> describeLookalike(std::string_view text) {
  return forHost([&] { return core::describeLookalike(text); });
}

std::optional<size_t> completeFormLength(std::string_view text) { return core::completeFormLength(text); }

}  // namespace lockstep
