// Where Singular calls the glue: no exception gets past, and no Ctrl-C is lost.
#pragma once

#include "convert.h"

namespace germkit {

// Turns what `body` throws into an error of Singular.
template <class Body> BOOLEAN reported(Body body) {
  try {
    body();
    return FALSE;
  } catch (const Failure &failure) {
    WerrorS(failure.message.c_str());
  } catch (const std::exception &exception) {
    WerrorS(exception.what());
  }
  return TRUE;
}

inline void store(Value answer, leftv result) {
  result->rtyp = answer.type;
  result->data = answer.data;
}

template <Value (*body)(leftv)> Value interruptibly(leftv arguments) {
  const Interruptible guard;
  return body(arguments);
}

template <Value (*body)(leftv)> BOOLEAN procedure(leftv result, leftv arguments) {
  return reported([&] {
    store(interruptibly<body>(arguments), result);
    // Singular's handler is back by now, so every Ctrl-C has reached one of the two, even after the core's last check.
    if (!Interruptible::wasInterrupted()) return;
    result->CleanUp();
    throw cancellation();
  });
}

} // namespace germkit
