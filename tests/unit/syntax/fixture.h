#pragma once

#include <doctest/doctest.h>

#include <string>

#include "syntax/reader.h"
#include "value/printer.h"

namespace lockstep::core {

/// Reads in package ACL2, where the only constant is *WIDTH*.
struct Reading : ReaderContext {
  Heap heap;
  PositionTable positions;

  std::string_view currentPackage() const override { return "ACL2"; }
  Value constantValue(Value name) override {
    return name == heap.symbols().intern("*WIDTH*") ? Value::fixnum(32) : Value::absent();
  }

  Reader readerOf(std::string text) {
    return {heap, positions, *this, std::make_shared<const SourceText>(SourceText{"test", std::move(text)})};
  }
  Value read(std::string text) { return readerOf(std::move(text)).next().value().value; }
  std::string show(Value x) const { return print(heap.symbols(), x); }

  static std::string place(const SourcePosition& where) {
    return std::to_string(where.line()) + ":" + std::to_string(where.column());
  }

  /// Every form of `text` as printed, with "KIND@LINE:COLUMN" for each error.
  std::string echo(std::string text) {
    Reader reader = readerOf(std::move(text));
    std::string out;
    for (const char* separator = "";; separator = " ") {
      try {
        const std::optional<Form> form = reader.next();
        if (!form) return out;
        out += separator + show(form->value);
      } catch (const Error& error) {
        out += separator + std::string(nameOf(error.kind)) + "@" + place(error.where);
      }
    }
  }

  bool failsSaying(std::string text, std::string_view cause) {
    try {
      read(std::move(text));
    } catch (const Error& error) {
      return error.message.find(cause) != std::string::npos;
    }
    return false;
  }
};

}  // namespace lockstep::core
