#pragma once

#include <doctest/doctest.h>

#include "lockstep/lockstep.h"

/// The Error that `action` throws. The test fails if it throws none.
template <class Action>
lockstep::Error errorOf(Action action) {
  try {
    action();
  } catch (const lockstep::Error& error) {
    return error;
  }
  FAIL("no error was thrown");
  throw std::logic_error("unreachable");
}

#define CHECK_FAILS(expectedKind, ...) \
  CHECK(std::string(nameOf(errorOf([&] { __VA_ARGS__; }).kind)) == expectedKind)

inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

/// An abstract stobj whose two halves are always equal, and whose export calls a device between its writes.
inline constexpr const char* kTwin = R"(
  (defstub device (x) t)
  (defstobj twin$c (one :type integer :initially 0) (two :type integer :initially 0))
  (defun set-both$c (v twin$c)
    (declare (xargs :stobjs twin$c :guard (natp v)))
    (let ((twin$c (update-one v twin$c)))
      (prog2$ (device v) (update-two v twin$c))))
  (defun twin$ap (x) (declare (xargs :guard t)) (natp x))
  (defun create-twin$a () (declare (xargs :guard t)) 0)
  (defun fetch$a (x) (declare (xargs :guard (twin$ap x))) x)
  (defun set-both$a (v x) (declare (xargs :guard (and (natp v) (twin$ap x))) (ignore x)) v)
  (defun twin$corr (twin$c x)
    (declare (xargs :stobjs twin$c))
    (and (equal (one twin$c) x) (equal (two twin$c) x)))
  (defabsstobj twin :exports ((fetch :exec one) (set-both :protect t))))";

inline lockstep::Session twinSession(lockstep::Options options = {}) {
  options.assumeObligations = true;
  lockstep::Session session(std::move(options));
  session.eval(kTwin);
  session.attach("device", [](const lockstep::Value&) {});
  return session;
}
