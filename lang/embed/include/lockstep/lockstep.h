#pragma once

/// The whole C++ API. For C, include lockstep_c.h instead.
///
///   lockstep::Session session;
///   session.load("counter.lisp");
///   lockstep::Stobj counter = session.create("counter");
///   session.function("bump")(5, counter);
///   int total = session.function("total").call<int>(counter);

#include "lockstep/convert.h"
#include "lockstep/session.h"
#include "lockstep/text.h"
