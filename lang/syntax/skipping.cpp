// Finding where a form ends without building it: for #+ and #-, for the REPL, and after an error.

#include "syntax/skipping.h"

#include <algorithm>
#include <string>

#include "syntax/atoms.h"
#include "syntax/reader.h"

namespace lockstep::core {
namespace {

constexpr std::string_view kFeatures[] = {"LOCKSTEP", "ACL2",  "HONS", "COMMON-LISP",
                                          "ANSI-CL",  "CLTL2", "UNIX"};
constexpr int kDeepestFeature = 100;

std::string_view withoutPackage(std::string_view word) { return word.substr(word.rfind(':') + 1); }

std::optional<bool> evaluateFeature(Tokens& tokens, Token first, int depth) {
  if (first.kind == TokenKind::Word) {
    const std::string_view name = withoutPackage(tokens.textOf(first));
    return std::ranges::any_of(kFeatures,
                               [&](std::string_view known) { return equalIgnoringCase(name, known); });
  }
  if (first.kind != TokenKind::Open || depth == kDeepestFeature) return std::nullopt;
  const Token head = tokens.next();
  if (head.kind == TokenKind::Close) return false;

  size_t operands = 0;
  size_t holding = 0;
  for (Token token = tokens.next(); token.kind != TokenKind::Close; token = tokens.next(), ++operands) {
    const std::optional<bool> holds = evaluateFeature(tokens, token, depth + 1);
    if (!holds) return std::nullopt;
    if (*holds) ++holding;
  }
  const std::string_view connective = withoutPackage(tokens.textOf(head));
  if (equalIgnoringCase(connective, "AND")) return holding == operands;
  if (equalIgnoringCase(connective, "OR")) return holding > 0;
  if (equalIgnoringCase(connective, "NOT") && operands == 1) return holding == 0;
  return std::nullopt;
}

bool isPrefix(TokenKind kind) { return kind >= TokenKind::Quote && kind <= TokenKind::UnsupportedPrefix; }

}  // namespace

std::optional<bool> readCondition(Tokens& tokens, TokenKind conditional) {
  const std::optional<bool> holds = evaluateFeature(tokens, tokens.next(), 0);
  if (!holds) return std::nullopt;
  return *holds == (conditional == TokenKind::IfFeature);
}

Skipped skipForm(Tokens& tokens) {
  size_t depth = 0;
  for (size_t forms = 1;;) {
    const Token token = tokens.next();
    if (token.kind == TokenKind::End || token.kind == TokenKind::Unfinished) return {token};
    if (token.kind == TokenKind::Close && depth == 0) return {token, true};
    if (token.kind == TokenKind::Open) ++depth;
    if (token.kind == TokenKind::Close) --depth;
    if (depth > 0 || isPrefix(token.kind)) continue;

    if (token.kind == TokenKind::InPackage) {
      ++forms;
    } else if (token.kind == TokenKind::IfFeature || token.kind == TokenKind::UnlessFeature) {
      Tokens ahead = tokens;
      const std::optional<bool> counts = readCondition(ahead, token.kind);
      // A faulty condition is skipped as one more form.
      if (counts) tokens = ahead;
      if (counts != true) ++forms;
    } else if (--forms == 0) {
      return {token};
    }
  }
}

std::optional<size_t> completeFormLength(std::string_view text) {
  Tokens tokens(text, 0);
  switch (const Token last = skipForm(tokens).last; last.kind) {
    case TokenKind::End:
    case TokenKind::Unfinished: return std::nullopt;
    case TokenKind::Word:
    case TokenKind::SharpWord:
    case TokenKind::Character: return tokens.atEnd() ? std::nullopt : std::optional<size_t>(last.end);
    default: return last.end;
  }
}

}  // namespace lockstep::core
