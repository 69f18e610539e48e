#include "assembler.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "object_file.h"
#include "parser.h"

namespace lockstep::y86 {
namespace {

Vocabulary readVocabulary(Session& session, unsigned bits) {
  Vocabulary words{bits};
  for (const Value& row : session.function("instruction-set")(bits).elements()) {
    auto& kinds = words.operations[spelling(row.car())];
    for (const Value& operand : row.cdr().cdr().elements()) {
      const std::string_view kind = operand.symbolName();
      kinds.push_back(kind == "VALUE"    ? OperandKind::Value
                      : kind == "MEMORY" ? OperandKind::Memory
                                         : OperandKind::Register);
    }
  }
  for (const Value& row : session.function("data-directives")(bits).elements()) {
    words.operations["." + spelling(row.car())] = {OperandKind::Value};
  }
  words.operations[".pos"] = words.operations[".align"] = {OperandKind::Number};
  for (const Value& name : session.function("register-names")(bits).elements()) {
    words.registers.push_back(spelling(name));
  }
  return words;
}

Value symbolFor(Session& session, std::string word) {
  if (word.starts_with('.')) word.erase(0, 1);
  for (char& c : word) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return session.symbol(word);
}

Value toLisp(Session& session, const Operand& operand) {
  if (operand.kind == OperandKind::Register) return symbolFor(session, operand.reg);
  Value value = !operand.label.empty() ? session.value(operand.label)
                : operand.negative     ? session.value(static_cast<std::int64_t>(-operand.magnitude))
                                       : session.value(operand.magnitude);
  if (operand.kind != OperandKind::Memory) return value;
  return operand.reg.empty() ? session.list(value) : session.list(value, symbolFor(session, operand.reg));
}

Value toLisp(Session& session, const Item& item) {
  if (item.isLabel) return session.value(item.name);
  std::vector<Value> parts{symbolFor(session, item.name)};
  for (const Operand& operand : item.operands) parts.push_back(toLisp(session, operand));
  return session.listOf(parts);
}

// Words one of the book's (operand-number cause) problems.
void explain(TextFile& source, const Item& item, const Value& problem) {
  const auto [number, keyword] = problem.as<std::tuple<std::size_t, Value>>();
  const std::string cause = spelling(keyword);
  const Place place = number == 0 ? item.place : item.operands[number - 1].place;
  if (cause == "duplicate-label") {
    source.warn(place, fmt::format("label '{}' is already defined; its first definition is used", item.name));
  } else if (cause == "cut-to-fit") {
    source.warn(place, fmt::format("the value is too large for {}, and is cut to fit", item.name));
  } else if (cause == "undefined-label") {
    source.error(place, fmt::format("undefined label '{}'", item.operands[number - 1].label));
  } else if (cause == "bad-address") {
    source.error(place, "an address cannot be negative");
  } else if (cause == "bad-alignment") {
    source.error(place, "an alignment must be at least 1");
  } else if (cause == "beyond-memory") {
    source.error(place, "this passes the end of the address space");
  } else {
    source.error(place, "the assembler refuses this: " + cause);
  }
}

}  // namespace

void includeBook(Session& session, const std::string& book) {
  const std::filesystem::path books = booksDirectory();
  if (books.empty()) throw Failure("cannot find the books that are installed with this program");
  session.include(books / "y86" / book);
}

std::string spelling(const Value& symbol) {
  std::string word(symbol.symbolName());
  for (char& c : word) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return word;
}

Assembler::Assembler(cli::Program& program, std::optional<unsigned> bits) : program_(program), bits_(bits) {
  Session& session = program.session();
  includeBook(session, "isa/assembler");
  vocabularies_ = {readVocabulary(session, 32), readVocabulary(session, 64)};
  listing_ = session.function("listing");
}

Image Assembler::assemble(TextFile& source) {
  Image image = translate(source);
  report(source);
  return image;
}

Image Assembler::load(TextFile& file, std::uint64_t lastAddress) {
  Image image = file.isObjectFile() ? readObjectFile(file, vocabularies_, bits_) : translate(file);
  lastAddress = std::min(lastAddress, highestAddress(image.bits));
  const auto outside = std::ranges::find_if(image.chunks, [&](const Chunk& chunk) {
    return !chunk.bytes.empty() &&
           (chunk.address > lastAddress || chunk.bytes.size() - 1 > lastAddress - chunk.address);
  });
  if (outside != image.chunks.end() && !file.failed()) {
    file.error({outside->line, 0},
               fmt::format("the bytes at 0x{:x} do not fit in memory, which ends at 0x{:x} (see --memory)",
                           outside->address, lastAddress));
  }
  report(file);
  if (std::ranges::all_of(image.chunks, [](const Chunk& chunk) { return chunk.bytes.empty(); })) {
    throw Failure(file.path() + " has no code or data");
  }
  return image;
}

Image Assembler::translate(TextFile& source) {
  Session& session = program_.session();
  Image image{bits_ ? *bits_ : vocabularies_.detectWidth(source.lines(), 64)};
  const std::vector<Item> items = parseAssembly(source, vocabularies_, image.bits);
  std::vector<Value> forms;
  for (const Item& item : items) forms.push_back(toLisp(session, item));
  const std::vector<Value> entries = listing_(forms, image.bits).elements();
  for (std::size_t i = 0; i < items.size(); ++i) {
    const auto [position, bytes, problems] = entries[i].as<std::tuple<Value, Value, Value>>();
    for (const Value& problem : problems.elements()) explain(source, items[i], problem);
    const auto address = position.as<std::uint64_t>();
    if (items[i].isLabel) image.labels.emplace(items[i].name, address);
    const std::size_t line = items[i].place.line;
    if (!image.chunks.empty() && image.chunks.back().line == line) image.chunks.pop_back();
    image.chunks.push_back({line, address, bytes.as<std::vector<std::uint8_t>>()});
  }
  return image;
}

void Assembler::report(const TextFile& file) {
  for (const std::string& diagnostic : file.diagnostics()) program_.say(diagnostic);
  if (file.failed()) throw Failure(file.path() + " has errors");
}

}  // namespace lockstep::y86
