#pragma once

#include <cstring>
#include <stdexcept>
#include <string_view>
#include <type_traits>

#include "prove/kernel/smt_solver.h"
#include "prove/symbolic/decider.h"

/// What passes between the library and `z3-worker`. Both come from one build, so plain data goes as it lies
/// in memory.
namespace lockstep::core::z3 {

/// The worker's argument says which of its two jobs it does.
inline constexpr const char* kSmtJob = "smt";
inline constexpr const char* kSatJob = "sat";

struct SatQuery {
  /// For all queries together; the first one counts.
  uint64_t effort = 0;
  /// Those added to the circuit since the last query.
  std::vector<symbolic::Gate> newGates;
  symbolic::Bit assumption;
  symbolic::Bit goal;
  std::vector<uint8_t> model;
};

struct SatReply {
  symbolic::Answer answer = symbolic::Answer::OutOfEffort;
  std::vector<uint8_t> model;
};

void visitFields(auto& visit, prove::SmtQuery& x) { visit(x.script, x.assumptions, x.steps, x.depth); }
void visitFields(auto& visit, prove::SmtReply& x) {
  visit(x.unsatisfiable, x.steps, x.core, x.model, x.error);
}
void visitFields(auto& visit, prove::SmtValue& x) { visit(x.name, x.constructor, x.numeral); }
void visitFields(auto& visit, SatQuery& x) { visit(x.effort, x.newGates, x.assumption, x.goal, x.model); }
void visitFields(auto& visit, SatReply& x) { visit(x.answer, x.model); }

/// Walks a message, and hands each run of plain bytes to `transfer`, which reads or writes it.
template <class Transfer>
struct Walk {
  Transfer transfer;

  void operator()(auto&... fields) { (walk(fields), ...); }

  template <class Field>
  void walk(Field& field) {
    if constexpr (std::is_trivially_copyable_v<Field>) {
      transfer(&field, sizeof field);
    } else if constexpr (requires { field.resize(0); }) {
      size_t size = field.size();
      walk(size);
      field.resize(size);
      for (auto& element : field) walk(element);
    } else {
      visitFields(*this, field);
    }
  }
};

template <class Message>
std::string encode(Message message) {
  std::string bytes;
  const auto write = [&](const void* from, size_t size) {
    bytes.append(static_cast<const char*>(from), size);
  };
  Walk<decltype(write)>{write}(message);
  return bytes;
}

template <class Message>
Message decode(std::string_view bytes) {
  const auto read = [&](void* to, size_t size) {
    if (size > bytes.size()) throw std::runtime_error("a message to or from Z3 is cut short");
    std::memcpy(to, bytes.data(), size);
    bytes.remove_prefix(size);
  };
  Message message;
  Walk<decltype(read)>{read}(message);
  return message;
}

}  // namespace lockstep::core::z3
