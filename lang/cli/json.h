#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace lockstep::cli {

/// A JSON object whose members keep their order. A string may hold any bytes: those that are not UTF-8 are
/// taken as Latin-1, as ACL2 takes its characters.
class JsonObject {
 public:
  JsonObject();
  JsonObject(JsonObject&&) noexcept;
  ~JsonObject();

  JsonObject& add(std::string_view key, std::string_view text);
  JsonObject& add(std::string_view key, uint64_t number);
  JsonObject& add(std::string_view key, const std::vector<std::string>& texts);
  JsonObject& add(std::string_view key, const JsonObject& object);
  JsonObject& add(std::string_view key, const std::vector<JsonObject>& objects);

  /// One line of ASCII, without a newline.
  std::string dump() const;

 private:
  struct Members;
  std::unique_ptr<Members> members_;
};

}  // namespace lockstep::cli
