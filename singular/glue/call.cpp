#include "call.h"

#include <atomic>

namespace germkit {
namespace {

// A signal handler has no other way to reach the running call.
std::atomic<const germkit_limits *> running{nullptr};

void cancelRunningCall(int) { germkit_limits_cancel(running.load()); }

} // namespace

Interruptible::Interruptible() : limits_(germkit_limits_new()) {
  running.store(limits_.get());
  struct sigaction action = {};
  action.sa_handler = cancelRunningCall;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &previous_);
}

Interruptible::~Interruptible() {
  sigaction(SIGINT, &previous_, nullptr);
  running.store(nullptr);
}

} // namespace germkit
