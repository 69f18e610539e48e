#include "cli/json.h"

#include <nlohmann/json.hpp>

namespace lockstep::cli {
namespace {

/// The length of the well-formed UTF-8 character that starts `text`, or 0.
size_t characterLength(std::string_view text) {
  const auto byte = [&](size_t i) { return i < text.size() ? static_cast<uint8_t>(text[i]) : uint8_t{0}; };
  const uint8_t lead = byte(0);
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  // The second byte's range rules out overlong forms, surrogates and what lies past U+10FFFF.
  const uint8_t lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  const uint8_t highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  if (byte(1) < lowest || byte(1) > highest) return 0;
  const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (size_t i = 2; i < length; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
  }
  return length;
}

std::string toUtf8(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const size_t length = characterLength(text);
    if (length == 0) {
      const auto latin1 = static_cast<uint8_t>(text[0]);
      result += {static_cast<char>(0xc0 | latin1 >> 6), static_cast<char>(0x80 | (latin1 & 0x3f))};
    }
    result += text.substr(0, length);
    text.remove_prefix(std::max<size_t>(length, 1));
  }
  return result;
}

}  // namespace

struct JsonObject::Members {
  nlohmann::ordered_json json = nlohmann::ordered_json::object();
};

JsonObject::JsonObject() : members_(std::make_unique<Members>()) {}
JsonObject::JsonObject(JsonObject&&) noexcept = default;
JsonObject::~JsonObject() = default;

JsonObject& JsonObject::add(std::string_view key, std::string_view text) {
  members_->json[toUtf8(key)] = toUtf8(text);
  return *this;
}

JsonObject& JsonObject::add(std::string_view key, uint64_t number) {
  members_->json[toUtf8(key)] = number;
  return *this;
}

JsonObject& JsonObject::add(std::string_view key, const std::vector<std::string>& texts) {
  nlohmann::ordered_json& array = members_->json[toUtf8(key)] = nlohmann::ordered_json::array();
  for (const std::string& text : texts) array.push_back(toUtf8(text));
  return *this;
}

JsonObject& JsonObject::add(std::string_view key, const JsonObject& object) {
  members_->json[toUtf8(key)] = object.members_->json;
  return *this;
}

JsonObject& JsonObject::add(std::string_view key, const std::vector<JsonObject>& objects) {
  nlohmann::ordered_json& array = members_->json[toUtf8(key)] = nlohmann::ordered_json::array();
  for (const JsonObject& object : objects) array.push_back(object.members_->json);
  return *this;
}

std::string JsonObject::dump() const { return members_->json.dump(-1, ' ', /*ensure_ascii=*/true); }

}  // namespace lockstep::cli
