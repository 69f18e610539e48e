#pragma once

#include <array>
#include <span>
#include <type_traits>

#include "lockstep/stobj.h"

namespace lockstep {

/// A Lisp function, looked up once by Session::function. A call checks the guard, and allocates nothing if
/// its arguments and result are stobjs, booleans, characters and integers of at most 62 bits.
class LOCKSTEP_API Function {
 public:
  /// A Value or a Stobj, for a call whose shape is known only at run time.
  class Argument {
   public:
    Argument(Value value) : value_(std::move(value)) {}
    Argument(const Stobj& stobj) : value_(stobj.live_) {}

   private:
    friend struct detail::Access;
    Value value_;
  };

  /// Refers to nothing, until it is assigned to.
  Function() = default;

  /// Takes Stobjs, and whatever Session::value takes. Stobjs are updated in place and left out of the
  /// result, which is NIL if no value remains, the value if one does, and their list if several do.
  template <class... Arguments>
  Value operator()(const Arguments&... arguments) const {
    const std::array<Argument, sizeof...(Arguments)> converted{convert(arguments)...};
    return apply(converted);
  }

  /// As above, converting the result. Take several values as a std::tuple.
  template <class Result, class... Arguments>
  Result call(const Arguments&... arguments) const {
    return (*this)(arguments...).template as<Result>();
  }

  Value apply(std::span<const Argument> arguments) const;
  size_t arity() const;

 private:
  friend struct detail::Access;

  template <class T>
  Argument convert(const T& argument) const {
    if constexpr (std::is_same_v<T, Stobj> || std::is_same_v<T, Value>) {
      return argument;
    } else if constexpr (std::is_same_v<T, int> || std::is_same_v<T, unsigned>) {
      return Value::small(argument);
    } else {
      return Converter<std::decay_t<const T>>::toLisp(session(), argument);
    }
  }
  Session& session() const;

  detail::Handle callee_;
};

}  // namespace lockstep
