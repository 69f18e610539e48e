#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <set>

#include "vm/native_module.h"

/// The spelling of LLVM's assembly language.
namespace lockstep::core::llvm_text {

using Text = std::string;

/// Further results travel in the machine.
inline constexpr uint32_t kResultsInRegisters = 3;

inline constexpr const char* kLikely = ", !prof !0";
inline constexpr const char* kUnlikely = ", !prof !1";
inline constexpr const char* kTouchesRuntime = ", !tbaa !4";
inline constexpr const char* kTouchesAnything = "";
inline constexpr uint32_t kFirstRegionNode = 10;

template <typename T>
Text literal(T bits) {
  return std::to_string(std::bit_cast<int64_t>(bits));
}

inline Text returnType(const Graph& graph) {
  Text type = "{";
  for (uint32_t i = 0; i < std::min(graph.resultCount, kResultsInRegisters); ++i)
    type += i == 0 ? "i64" : ", i64";
  return type + "}";
}

inline Text typedList(const std::vector<Text>& values) {
  Text list;
  for (const Text& value : values) list += (list.empty() ? "i64 " : ", i64 ") + value;
  return list;
}

/// What the functions of a unit share.
struct Module {
  const NativeRuntime& runtime;
  const NativeUnit& unit;
  const Text& prefix;
  const char* convention = "fastcc";
  std::set<uint32_t> regions;
  Text text;
};

/// Writes instructions, naming their results.
class Writer {
 public:
  explicit Writer(Module& module) : module_(module), runtime_(module.runtime) {}

  /// The NativeEntry of a member.
  void writeEntry(size_t member) {
    const Graph& graph = *module_.unit.members[member].graph;
    line("define dso_local void @{}{}(i64 %frame) nounwind {{", module_.prefix, member);
    std::vector<Text> arguments;
    for (uint32_t i = 0; i < graph.parameterCount; ++i)
      arguments.push_back(load(address("%frame", 8 * i), kMachineRegion));
    const Text results =
        value("call {} {} @f{}({})", module_.convention, returnType(graph), member, typedList(arguments));
    for (uint32_t i = 0; i < std::min(graph.resultCount, kResultsInRegisters); ++i) {
      store(resultAddress(i), value("extractvalue {} {}, {}", returnType(graph), results, i), kMachineRegion);
    }
    line("ret void\n}}");
  }

 protected:
  template <typename... Arguments>
  void line(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    fmt::format_to(std::back_inserter(module_.text), format, std::forward<Arguments>(arguments)...);
    module_.text += '\n';
  }
  template <typename... Arguments>
  Text value(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    Text name = "%t" + std::to_string(names_++);
    module_.text += name + " = ";
    line(format, std::forward<Arguments>(arguments)...);
    return name;
  }
  Text newLabel() { return "l" + std::to_string(names_++); }
  void start(const Text& label) {
    line("{}:", label);
    label_ = label;
  }
  void jump(const Text& label) { line("br label %{}", label); }
  void branch(const Text& test, const Text& yes, const Text& no, const char* weights = "") {
    line("br i1 {}, label %{}, label %{}{}", test, yes, no, weights);
  }
  /// Goes on in a new block unless `test` holds.
  void leaveIf(const Text& test, const Text& label, const char* weights = "") {
    const Text next = newLabel();
    branch(test, label, next, weights);
    start(next);
  }

  Text binary(const char* op, const Text& a, const Text& b) { return value("{} i64 {}, {}", op, a, b); }
  Text compare(const char* relation, const Text& a, const Text& b) {
    return value("icmp {} i64 {}, {}", relation, a, b);
  }
  Text select(const Text& test, const Text& a, const Text& b) {
    return value("select i1 {}, i64 {}, i64 {}", test, a, b);
  }

  /// A pointer to element `index` of `bits` bits, in the array at `base` + `offset`.
  Text address(const Text& base, int64_t offset = 0, size_t bits = 64, const Text& index = "") {
    Text pointer = value("inttoptr i64 {} to i8*", base);
    if (!index.empty())
      pointer =
          value("getelementptr i8, i8* {}, i64 {}", pointer, binary("mul", index, std::to_string(bits / 8)));
    if (offset != 0) pointer = value("getelementptr i8, i8* {}, i64 {}", pointer, offset);
    return bits == 8 ? pointer : value("bitcast i8* {} to i{}*", pointer, bits);
  }
  static Text fixedAddress(const void* place) {
    return fmt::format("inttoptr (i64 {} to i64*)", literal(place));
  }
  Text resultAddress(uint32_t index) const { return fixedAddress(&runtime_.shared->results[index]); }
  Text aliasing(uint32_t region) {
    module_.regions.insert(region);
    return ", !tbaa !" + std::to_string(kFirstRegionNode + 2 * region + 1);
  }
  Text load(const Text& pointer, uint32_t region, size_t bits = 64) {
    return value("load i{0}, i{0}* {1}, align 1{2}", bits, pointer, aliasing(region));
  }
  void store(const Text& pointer, const Text& word, uint32_t region, size_t bits = 64,
             const char* kind = "") {
    line("store {0} i{1} {2}, i{1}* {3}{4}", kind, bits, word, pointer, aliasing(region));
  }

  /// Calls a C function of words.
  Text callAt(const Text& function, const std::vector<Text>& arguments, const char* touches) {
    const Text type = "i64 (" + typedList(std::vector<Text>(arguments.size())) + ")*";
    return value("call i64 {}({}) nounwind{}", value("inttoptr i64 {} to {}", function, type),
                 typedList(arguments), touches);
  }
  template <typename Function>
  Text helper(Function function, std::vector<Text> arguments, const char* touches = kTouchesRuntime) {
    arguments.insert(arguments.begin(), literal(runtime_.machine));
    return callAt(literal(function), arguments, touches);
  }

  Module& module_;
  const NativeRuntime& runtime_;
  Text label_;

 private:
  uint32_t names_ = 0;
};

}  // namespace lockstep::core::llvm_text
