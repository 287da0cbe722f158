#include "call.h"

#include <atomic>

namespace germkit {
namespace {

// A signal handler has no other way to reach the running call.
std::atomic<const germkit_limits *> running{nullptr};
volatile std::sig_atomic_t interrupted = 0;

void cancelRunningCall(int) {
  interrupted = 1;
  germkit_limits_cancel(running.load());
}

} // namespace

Interruptible::Interruptible() : limits_(germkit_limits_new()) {
  running.store(limits_.get());
  interrupted = 0;
  struct sigaction action = {};
  action.sa_handler = cancelRunningCall;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &previous_);
}

Interruptible::~Interruptible() {
  sigaction(SIGINT, &previous_, nullptr);
  running.store(nullptr);
}

const germkit_limits *Interruptible::limits() { return running.load(); }

bool Interruptible::wasInterrupted() { return interrupted != 0; }

} // namespace germkit
