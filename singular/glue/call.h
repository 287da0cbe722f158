// Calls into the core: owned handles, errors, and Ctrl-C.
#pragma once

#include <germkit.h>

#include <csignal>
#include <memory>
#include <optional>
#include <string>

namespace germkit {

// Thrown inside the glue only; each procedure turns it into a Singular error.
struct Failure {
  germkit_status status;
  std::string message;
};

[[noreturn]] inline void refuse(const std::string &message) { throw Failure{GERMKIT_INVALID_ARGUMENT, message}; }

inline Failure cancellation() { return {GERMKIT_CANCELLED, "the computation was cancelled"}; }

struct Free {
  void operator()(germkit_limits *handle) const { germkit_limits_free(handle); }
  void operator()(germkit_error *handle) const { germkit_error_free(handle); }
  void operator()(germkit_answer *handle) const { germkit_answer_free(handle); }
  void operator()(char *text) const { germkit_text_free(text); }
  void operator()(germkit_field *handle) const { germkit_field_free(handle); }
  void operator()(germkit_builder *handle) const { germkit_builder_free(handle); }
  void operator()(germkit_polynomial *handle) const { germkit_polynomial_free(handle); }
  void operator()(germkit_classification *handle) const { germkit_classification_free(handle); }
  void operator()(germkit_splitting *handle) const { germkit_splitting_free(handle); }
  void operator()(germkit_certificate *handle) const { germkit_certificate_free(handle); }
  void operator()(germkit_invariants *handle) const { germkit_invariants_free(handle); }
  void operator()(germkit_branches *handle) const { germkit_branches_free(handle); }
  void operator()(germkit_boundary *handle) const { germkit_boundary_free(handle); }
  void operator()(germkit_ideal *handle) const { germkit_ideal_free(handle); }
  void operator()(germkit_points *handle) const { germkit_points_free(handle); }
  void operator()(germkit_series *handle) const { germkit_series_free(handle); }
  void operator()(germkit_normalized *handle) const { germkit_normalized_free(handle); }
  void operator()(germkit_integral_basis *handle) const { germkit_integral_basis_free(handle); }
};

template <class Handle> using Owned = std::unique_ptr<Handle, Free>;

// Frees a string that the core returned; nothing for null.
inline std::optional<std::string> taken(char *text) {
  const Owned<char> owner(text);
  return text == nullptr ? std::nullopt : std::optional<std::string>(text);
}

// Calls a function whose last parameter is the error, and throws if it fails.
template <class Function, class... Arguments> void checked(Function function, Arguments... arguments) {
  germkit_error *error = nullptr;
  if (function(arguments..., &error) != GERMKIT_OK) {
    Owned<germkit_error> owner(error);
    throw Failure{germkit_error_status(error), germkit_error_message(error)};
  }
}

// Calls a function that ends in result and error.
template <class Handle, class Function, class... Arguments> Owned<Handle> made(Function function, Arguments... arguments) {
  Handle *result = nullptr;
  checked(function, arguments..., &result);
  return Owned<Handle>(result);
}

// While it lives, Ctrl-C cancels the core. Singular's own handler could jump out of Rust frames, or a half-built result.
class Interruptible {
public:
  Interruptible();
  ~Interruptible();
  // Those of the running call.
  static const germkit_limits *limits();
  // Whether Ctrl-C came during the running call, or else the last one.
  static bool wasInterrupted();

private:
  Owned<germkit_limits> limits_;
  struct sigaction previous_;
};

// Calls a function that ends in limits, result and error.
template <class Result, class Function, class... Arguments> Result value(Function function, Arguments... arguments) {
  Result result{};
  checked(function, arguments..., Interruptible::limits(), &result);
  return result;
}

template <class Handle, class Function, class... Arguments>
Owned<Handle> handle(Function function, Arguments... arguments) {
  return Owned<Handle>(value<Handle *>(function, arguments...));
}

} // namespace germkit
