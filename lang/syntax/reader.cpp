// Builds forms from tokens. What is still open, lists and prefixes alike, is kept on an explicit stack.

#include "syntax/reader.h"

#include <map>
#include <string>
#include <vector>

#include "syntax/atoms.h"
#include "syntax/backquote.h"
#include "syntax/skipping.h"
#include "value/lists.h"
#include "value/numbers.h"

namespace lockstep::core {
namespace {

constexpr size_t kDeepestNesting = 200'000;
constexpr size_t kNoDot = ~size_t{0};

/// A list or prefix that is waiting for forms.
struct Frame {
  Token opening;
  /// Where its forms start in the parser's `items`.
  size_t firstItem = 0;
  /// For a list: how many items there were at its dot.
  size_t dot = kNoDot;
  /// For a label: how many commas had been read.
  size_t commas = 0;
  /// For #!: the package to go back to.
  std::string_view outerPackage;
};

}  // namespace

struct Reader::Parser {
  ListBuilder builder;
  ReaderContext& context;
  Tokens tokens;

  // The state of one top-level form.
  std::vector<Frame> frames;
  std::vector<Placed> items;
  std::map<std::string_view, Value> labels;
  std::string_view package;
  size_t backquotes = 0;
  size_t commas = 0;
  size_t backquoteSteps = 0;

  SourcePosition at(size_t offset) const { return {builder.source, static_cast<uint32_t>(offset)}; }
  std::string textOf(Token token) const { return excerpt(tokens.textOf(token)); }

  [[noreturn]] void fail(std::string message, size_t offset) const {
    throw Error(ErrorKind::Syntax, std::move(message), at(offset));
  }

  std::optional<Form> readForm() {
    frames.clear();
    items.clear();
    labels.clear();
    package = context.currentPackage();
    backquotes = backquoteSteps = 0;
    while (items.empty() || !frames.empty()) {
      const Token token = tokens.next();
      if (token.kind == TokenKind::End && frames.empty()) return std::nullopt;
      try {
        take(token);
      } catch (BadToken& bad) {
        fail(std::move(bad.message), token.begin + bad.offset);
      } catch (Error& error) {
        if (!error.where.known()) error.where = at(token.begin);
        throw;
      }
    }
    return Form{items.front().value, at(items.front().offset)};
  }

  void take(Token token) {
    Heap& heap = builder.heap;
    const std::string_view text = tokens.textOf(token);
    switch (token.kind) {
      case TokenKind::End: failAtEnd();
      case TokenKind::Unfinished: failUnfinished(token);
      case TokenKind::Close: return closeList(token);
      case TokenKind::Word:
        return text == "." ? takeDot(token) : finish({readWord(heap, text, package), token.begin});
      case TokenKind::SharpWord: return finish({readSharpWord(heap, text), token.begin});
      case TokenKind::String: return finish({readString(heap, text), token.begin});
      case TokenKind::RawString: return finish({heap.string(text.substr(5, text.size() - 9)), token.begin});
      case TokenKind::Character: return finish({readCharacter(text), token.begin});
      case TokenKind::LabelUse: return finish({labelled(token), token.begin});
      case TokenKind::IfFeature:
      case TokenKind::UnlessFeature: return takeConditional(token);
      case TokenKind::CommaDot: fail("the syntax ,. is not supported; write ,@", token.begin);
      case TokenKind::UnsupportedPrefix:
        fail("the syntax " + textOf({token.kind, token.begin, token.end + 1}) + " is not supported",
             token.begin);
      default: return open(token);
    }
  }

  void open(Token token) {
    if (frames.size() == kDeepestNesting) {
      throw Error(ErrorKind::Limit,
                  "the form is nested more than " + std::to_string(kDeepestNesting) + " deep");
    }
    frames.push_back({token, items.size(), kNoDot, commas, package});
    if (token.kind == TokenKind::Backquote) ++backquotes;
    if (token.kind == TokenKind::InPackage) package = "KEYWORD";
    if (token.kind == TokenKind::Comma || token.kind == TokenKind::CommaAt) {
      if (backquotes == 0) fail("this comma is not inside a backquote", token.begin);
      --backquotes;
      ++commas;
    }
  }

  void takeDot(Token token) {
    Frame* list = frames.empty() ? nullptr : &frames.back();
    if (list == nullptr || list->opening.kind != TokenKind::Open || list->firstItem == items.size() ||
        list->dot != kNoDot) {
      fail("a dot can only stand before the last form of a list, as in (a . b)", token.begin);
    }
    list->dot = items.size();
  }

  void closeList(Token token) {
    if (frames.empty()) fail("this parenthesis closes nothing", token.begin);
    const Frame list = frames.back();
    if (list.opening.kind != TokenKind::Open) failNoForm(list.opening);
    Value tail = kNil;
    if (list.dot != kNoDot) {
      if (items.size() != list.dot + 1) {
        fail("exactly one form must follow the dot in a list",
             items.size() == list.dot ? token.begin : items[list.dot + 1].offset);
      }
      tail = items.back().value;
      items.pop_back();
    }
    const Value value = builder.list(list.opening.begin, std::span(items).subspan(list.firstItem), tail);
    items.resize(list.firstItem);
    frames.pop_back();
    finish({value, list.opening.begin});
  }

  void takeConditional(Token token) {
    const std::optional<bool> counts = readCondition(tokens, token.kind);
    if (!counts)
      fail(textOf(token) + " must be followed by a feature, or an AND, OR or NOT of features", token.begin);
    if (*counts) return open(token);
    const Skipped skipped = skipForm(tokens);
    if (skipped.last.kind == TokenKind::Unfinished) failUnfinished(skipped.last);
    if (skipped.stray || skipped.last.kind == TokenKind::End) failNoForm(token);
  }

  /// Hands a complete form to the prefixes before it, and then to the list that it is in.
  void finish(Placed form) {
    for (; !frames.empty() && frames.back().opening.kind != TokenKind::Open; frames.pop_back()) {
      const Frame& prefix = frames.back();
      if (prefix.opening.kind == TokenKind::InPackage && items.size() == prefix.firstItem) {
        package = packageNamed(form);
        break;
      }
      form = applyPrefix(prefix, form);
    }
    items.push_back(form);
  }

  Placed applyPrefix(const Frame& prefix, Placed form) {
    const uint32_t begin = prefix.opening.begin;
    const auto wrapped = [&](Value head) { return Placed{builder.wrap({head, begin}, form), begin}; };
    switch (prefix.opening.kind) {
      case TokenKind::Quote: return wrapped(sym::kQuote);
      case TokenKind::Function: return wrapped(builder.heap.symbols().intern("FUNCTION"));
      case TokenKind::Comma: ++backquotes; return wrapped(kUnquote);
      case TokenKind::CommaAt: ++backquotes; return wrapped(kSplice);
      case TokenKind::Backquote:
        --backquotes;
        return {expandBackquote(builder, {form.value, begin}, backquoteSteps), begin};
      case TokenKind::Constant: return {constantNamed(form.value, begin), begin};
      case TokenKind::Complex: return {complexOf(form.value, begin), begin};
      case TokenKind::Label: defineLabel(prefix, form.value); return form;
      case TokenKind::InPackage:
        package = prefix.outerPackage;
        items.pop_back();
        return form;
      default: return form;
    }
  }

  std::string_view packageNamed(Placed form) const {
    const SymbolTable& symbols = builder.heap.symbols();
    if (!form.value.isSymbol() && !form.value.isString())
      fail("#! must be followed by a package's name", form.offset);
    const std::string_view name = form.value.isSymbol() ? symbols.name(form.value) : stringOf(form.value);
    if (!symbols.hasPackage(name)) fail(unknownPackageMessage(name), form.offset);
    return name;
  }

  Value constantNamed(Value name, uint32_t offset) const {
    if (!name.isSymbol()) fail("#. must be followed by the name of a constant, as in #.*size*", offset);
    const Value value = context.constantValue(name);
    if (value.isAbsent()) {
      fail("#. needs a constant, but " + excerpt(builder.heap.symbols().name(name)) +
               " is not defined by DEFCONST",
           offset);
    }
    return value;
  }

  Value complexOf(Value parts, uint32_t offset) const {
    if (!nth(0, parts).isRational() || !nth(1, parts).isRational() || !nthCdr(2, parts).isNil()) {
      fail("#c must be followed by a list of two rationals", offset);
    }
    return num::complex(builder.heap, nth(0, parts), nth(1, parts));
  }

  /// The digits of #1= or #1#.
  std::string_view labelOf(Token token) const {
    return tokens.textOf({token.kind, token.begin + 1, token.end - 1});
  }

  void defineLabel(const Frame& prefix, Value value) {
    const Token label = prefix.opening;
    if (backquotes > 0 && commas != prefix.commas) fail("a labelled form cannot hold a comma", label.begin);
    if (!labels.emplace(labelOf(label), value).second)
      fail("the label " + textOf(label) + " is defined twice", label.begin);
  }

  Value labelled(Token token) const {
    const auto found = labels.find(labelOf(token));
    if (found == labels.end()) {
      fail(textOf(token) +
               " must come after the whole of the form with that label; circular data cannot be read",
           token.begin);
    }
    return found->second;
  }

  [[noreturn]] void failNoForm(Token prefix) const {
    fail("a complete form must follow " + textOf(prefix), prefix.begin);
  }

  [[noreturn]] void failUnfinished(Token token) const {
    const std::string_view text = tokens.textOf(token);
    if (text.starts_with("#|")) fail("this comment is never closed with |#", token.begin);
    if (text.starts_with("#{\"\"\"")) fail("this string is never closed with \"\"\"}", token.begin);
    if (text.starts_with('"')) fail("this string is never closed", token.begin);
    fail("the text ends inside this symbol: a | is never closed, or nothing follows a \\", token.begin);
  }

  /// Blames the outermost list, since the forms after a missing parenthesis all land inside that one.
  [[noreturn]] void failAtEnd() const {
    std::vector<uint32_t> lists;
    for (const Frame& frame : frames) {
      if (frame.opening.kind == TokenKind::Open) lists.push_back(frame.opening.begin);
    }
    if (lists.empty()) failNoForm(frames.back().opening);
    Error error(ErrorKind::Syntax, "this parenthesis is never closed", at(lists.front()));
    if (lists.size() > 1) error.notes.push_back({"nor is this one", at(lists.back())});
    const size_t nextForm = builder.source->text.find("\n(", lists.front());
    if (nextForm != std::string::npos)
      error.notes.push_back({"perhaps a ) is missing before this", at(nextForm + 1)});
    throw Error(std::move(error));
  }
};

Reader::Reader(Heap& heap, PositionTable& positions, ReaderContext& context,
               std::shared_ptr<const SourceText> source, uint32_t offset) {
  if (source->text.size() >= PositionTable::kNowhere)
    throw Error(ErrorKind::Limit, "a text must be under 4 GiB");
  const Tokens tokens(source->text, offset);
  parser_ = std::make_unique<Parser>(Parser{{heap, positions, std::move(source)}, context, tokens});
}

Reader::~Reader() = default;

std::optional<Form> Reader::next() {
  const Tokens start = parser_->tokens;
  try {
    return parser_->readForm();
  } catch (...) {
    parser_->tokens = start;
    skipForm(parser_->tokens);
    throw;
  }
}

}  // namespace lockstep::core
