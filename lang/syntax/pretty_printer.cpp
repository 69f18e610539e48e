// Two passes without recursion: the first flattens the value into pieces and measures each list, and the
// second writes them, breaking the lists that do not fit.

#include "syntax/pretty_printer.h"

#include <algorithm>
#include <vector>

#include "value/printer.h"

namespace lockstep::core {
namespace {

/// A call of an operator with a longer name has its arguments indented, not aligned after it.
constexpr size_t kLongestAlignedHead = 12;

struct Piece {
  enum class Kind : uint8_t { Atom, Keyword, Quote, Open, Close };
  Kind kind;
  /// For an Open: how many arguments stay beside the operator, as the name does in a DEFTHM.
  uint8_t headerArguments = 0;
  /// For an Open: whether a symbol comes first, and whether no list is inside.
  bool isCall = false;
  bool onlyAtoms = true;
  /// Its text within the one-line form. An Open or Quote extends over all that belongs to it.
  uint32_t begin = 0;
  uint32_t end = 0;
};

uint8_t headerArgumentsOf(std::string_view name) {
  if (name == "DEFUN" || name == "DEFUND" || name == "DEFUN-NX" || name == "DEFUN-SK" || name == "DEFMACRO" ||
      name == "MV-LET")
    return 2;
  const bool binds = name == "LET" || name == "LET*" || name == "B*" || name == "LAMBDA" || name == "CASE";
  return binds || name.starts_with("DEF") || name == "ENCAPSULATE" ? 1 : 0;
}

bool isQuotation(Value x) { return car(x) == sym::kQuote && cdr(x).isCons() && cdr(cdr(x)).isNil(); }

/// The value on one line, and the pieces of that line.
class Flattened {
 public:
  Flattened(const SymbolTable& symbols, Value x, std::string_view package)
      : symbols_(symbols), options_{package} {
    for (;;) {
      for (; x.isCons(); x = car(x)) open(x);
      addAtom(x);
      while (!unfinished_.empty() && !unfinished_.back().rest.isCons()) close();
      if (unfinished_.empty()) return;
      line += ' ';
      x = car(unfinished_.back().rest);
      unfinished_.back().rest = cdr(unfinished_.back().rest);
    }
  }

  std::string line;
  std::vector<Piece> pieces;

 private:
  struct Unfinished {
    size_t piece;
    Value rest;
  };

  Piece& add(Piece::Kind kind, std::string_view text) {
    // A piece costs more memory than its text.
    checkPrintedLength(line.size() + text.size() + pieces.size() * 8);
    const auto begin = static_cast<uint32_t>(line.size());
    line += text;
    return pieces.emplace_back(
        Piece{.kind = kind, .begin = begin, .end = static_cast<uint32_t>(line.size())});
  }

  void addAtom(Value x) {
    add(symbols_.isKeyword(x) ? Piece::Kind::Keyword : Piece::Kind::Atom, print(symbols_, x, options_));
  }

  /// Leaves `x` as the cons whose car comes next.
  void open(Value& x) {
    if (!unfinished_.empty()) pieces[unfinished_.back().piece].onlyAtoms = false;
    if (isQuotation(x)) {
      add(Piece::Kind::Quote, "'");
      x = cdr(x);
    } else {
      Piece& piece = add(Piece::Kind::Open, "(");
      piece.isCall = car(x).isSymbol() && !symbols_.isKeyword(car(x));
      if (piece.isCall) piece.headerArguments = headerArgumentsOf(symbols_.name(car(x)));
    }
    unfinished_.push_back({pieces.size() - 1, cdr(x)});
  }

  void close() {
    const Unfinished list = unfinished_.back();
    unfinished_.pop_back();
    if (!list.rest.isNil()) {
      line += ' ';
      add(Piece::Kind::Atom, ". " + print(symbols_, list.rest, options_));
    }
    if (pieces[list.piece].kind == Piece::Kind::Open) add(Piece::Kind::Close, ")");
    pieces[list.piece].end = static_cast<uint32_t>(line.size());
  }

  const SymbolTable& symbols_;
  PrintOptions options_;
  std::vector<Unfinished> unfinished_;
};

class Layout {
 public:
  Layout(const Flattened& flat, const PrettyOptions& options)
      : flat_(flat), width_(options.width), column_(options.column) {}

  std::string run() {
    const std::vector<Piece>& pieces = flat_.pieces;
    for (size_t i = 0; i < pieces.size();) {
      const Piece& piece = pieces[i];
      const bool isQuoted = i > 0 && pieces[i - 1].kind == Piece::Kind::Quote;
      if (piece.kind == Piece::Kind::Close) {
        lists_.pop_back();
      } else if (!lists_.empty() && !isQuoted) {
        separate(piece, pieces[i - 1]);
      }
      const bool opens = piece.kind == Piece::Kind::Open || piece.kind == Piece::Kind::Quote;
      const uint32_t end = opens && !fits(piece) ? piece.begin + 1 : piece.end;
      if (piece.kind == Piece::Kind::Open && end != piece.end) breakList(piece, pieces[i + 1]);
      write(std::string_view(flat_.line).substr(piece.begin, end - piece.begin));
      while (i < pieces.size() && pieces[i].begin < end) ++i;
    }
    return std::move(out_);
  }

 private:
  /// A list that takes more than one line.
  struct BrokenList {
    size_t indent;
    /// How many elements go on the first line.
    size_t leading;
    bool filled;
    size_t written = 0;
  };

  /// Counts the closing parentheses that follow.
  bool fits(const Piece& piece, size_t gap = 0) const {
    const std::string_view after = std::string_view(flat_.line).substr(piece.end, width_ / 4);
    const size_t closers = std::min(after.find_first_not_of(')'), after.size());
    return column_ + gap + (piece.end - piece.begin) + closers <= width_;
  }

  void breakList(const Piece& list, const Piece& head) {
    const size_t headWidth = head.end - head.begin;
    BrokenList broken = {column_ + 1, 1, list.onlyAtoms};
    if (list.headerArguments > 0) {
      broken = {column_ + 2, size_t{1} + list.headerArguments, list.onlyAtoms};
    } else if (list.isCall && headWidth <= kLongestAlignedHead && column_ + headWidth < width_ / 2) {
      broken = {column_ + headWidth + 2, 2, list.onlyAtoms};
    }
    // Indentation stops growing, or deep nesting would make the output quadratic.
    broken.indent = std::min(broken.indent, width_ * 3 / 4);
    lists_.push_back(broken);
  }

  void separate(const Piece& piece, const Piece& previous) {
    BrokenList& list = lists_.back();
    const size_t index = list.written++;
    if (index == 0) return;
    const bool isAtom = piece.kind != Piece::Kind::Open && piece.kind != Piece::Kind::Quote;
    const bool follows = index < list.leading || previous.kind == Piece::Kind::Keyword;
    if ((follows && !isAtom && column_ < width_ * 3 / 4) || ((follows || list.filled) && fits(piece, 1)))
      return write(" ");
    out_ += '\n';
    column_ = 0;
    write(std::string(list.indent, ' '));
  }

  void write(std::string_view text) {
    out_ += text;
    column_ += text.size();
    checkPrintedLength(out_.size());
  }

  const Flattened& flat_;
  size_t width_;
  size_t column_;
  std::string out_;
  std::vector<BrokenList> lists_;
};

}  // namespace

std::string prettyPrint(const SymbolTable& symbols, Value x, const PrettyOptions& options) {
  return Layout(Flattened(symbols, x, options.package), options).run();
}

}  // namespace lockstep::core
