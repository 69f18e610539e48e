#include "state.h"

#include <fmt/core.h>

#include "assembler.h"

namespace lockstep::y86 {
namespace {

// Registers are spelled in lower case, flags in upper.
std::string placeName(const Value& symbol) {
  return symbol.symbolName().starts_with('%') ? spelling(symbol) : std::string(symbol.symbolName());
}

NamedValues namedValues(const Value& alist) {
  NamedValues values;
  for (const Value& entry : alist.elements())
    values.emplace_back(placeName(entry.car()), entry.cdr().as<std::uint64_t>());
  return values;
}

template <typename ReadPlace>
auto changes(const Value& list, ReadPlace readPlace) {
  std::vector<Change<decltype(readPlace(list))>> result;
  for (const Value& entry : list.elements()) {
    const auto [place, before, after] = entry.as<std::tuple<Value, std::uint64_t, std::uint64_t>>();
    result.push_back({readPlace(place), before, after});
  }
  return result;
}

// In the words of the textbook's simulator, which scripts may look for.
std::string faultText(const Value& fault) {
  const std::string cause = spelling(fault.car());
  const auto number = fault.cdr().as<std::uint64_t>();
  if (cause == "instruction") return "Invalid instruction address";
  if (cause == "opcode") return fmt::format("Invalid instruction {:02x}", number);
  if (cause == "register") return fmt::format("Invalid register ID 0x{:x}", number);
  return fmt::format("Invalid {} address 0x{:x}", cause, number);
}

}  // namespace

Summary Summary::from(const Value& data) {
  const auto [pc, status, flags, registers, fault] =
      data.as<std::tuple<std::uint64_t, Symbol, Value, Value, Value>>();
  return {pc, status.name, namedValues(flags), namedValues(registers),
          fault ? std::optional(faultText(fault)) : std::nullopt};
}

Trace Trace::from(const Value& data) {
  const auto [pc, item, registers, flags, memory] =
      data.as<std::tuple<std::uint64_t, Value, Value, Value, Value>>();
  return {pc, instructionText(item), changes(registers, placeName), changes(flags, placeName),
          changes(memory, [](const Value& address) { return address.as<std::uint64_t>(); })};
}

std::string instructionText(const Value& item) {
  if (!item) return "(outside memory)";
  const std::vector<Value> operands = item.cdr().elements();
  std::string text = spelling(item.car());
  if (text == "byte") text = ".byte";
  for (const Value& operand : operands) {
    text += &operand == operands.data() ? " " : ", ";
    if (operand.isCons()) {
      text += fmt::format("{:#x}", operand.car().as<std::int64_t>());
      if (operand.cdr()) text += "(" + spelling(operand.cdr().car()) + ")";
    } else if (operand.type() == Value::Type::Integer) {
      text += fmt::format("{}{:#x}", operands.size() == 2 ? "$" : "", operand.as<std::uint64_t>());
    } else {
      text += spelling(operand);
    }
  }
  return text;
}

}  // namespace lockstep::y86
