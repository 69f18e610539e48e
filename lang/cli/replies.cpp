#include "cli/replies.h"

#include "cli/json.h"

namespace lockstep::cli {
namespace {

class TextReplies : public Replies {
 public:
  explicit TextReplies(Program& program) : program_(program) {}

  void output(std::string_view text) override { program_.print(text); }

  void value(const Result& result) override {
    if (result.redundant) program_.say("redundant: this event is in the world already");
    program_.printLine(result.printed);
  }

  void commandDone() override { program_.freshLine(); }

  void error(const Error& error) override {
    program_.freshLine();
    program_.report(error);
  }

 private:
  Program& program_;
};

class JsonReplies : public Replies {
 public:
  explicit JsonReplies(Program& program) : program_(program) {}

  void output(std::string_view text) override { output_ += text; }
  void value(const Result& result) override { succeed(result.printed); }
  void commandDone() override { succeed("NIL"); }

  void error(const Error& error) override {
    std::string message = error.message;
    for (const Note& note : error.notes) message += '\n' + note.text;
    JsonObject json;
    json.add("status", "error").add("kind", nameOf(error.kind)).add("message", message);
    json.add("line", error.where.line).add("column", error.where.column);
    if (error.where.known() && error.where.file != kReplSourceName) json.add("file", error.where.file);
    if (!output_.empty()) json.add("output", std::exchange(output_, {}));
    program_.printLine(json.dump());
  }

 private:
  void succeed(std::string_view value) {
    JsonObject json;
    json.add("status", "ok").add("value", value).add("output", std::exchange(output_, {}));
    program_.printLine(json.dump());
  }

  Program& program_;
  std::string output_;
};

}  // namespace

std::unique_ptr<Replies> makeTextReplies(Program& program) { return std::make_unique<TextReplies>(program); }
std::unique_ptr<Replies> makeJsonReplies(Program& program) { return std::make_unique<JsonReplies>(program); }

}  // namespace lockstep::cli
