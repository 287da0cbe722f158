#include "child.h"

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <set>

namespace germkit {
namespace {

// The child's reply is one of these marks, then the number or the message. Warnings come before it, and end in a zero byte.
constexpr char ANSWER = '=', REFUSAL = '?';

// In the child, standard output is the pipe.
void send(const std::string &bytes) {
  if (write(STDOUT_FILENO, bytes.data(), bytes.size()) < 0) _exit(1);
}

[[noreturn]] void reply(char mark, const char *content) {
  send(mark + std::string(content));
  _exit(0);
}

// Nothing in the child may read the caller's script, print, close the caller's links, or outlive the caller.
void detach([[maybe_unused]] pid_t parent) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
#endif
  // Singular's handlers would restart the interpreter.
  for (int fatal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTERM, SIGPIPE}) signal(fatal, SIG_DFL);
  std::atexit([] { _exit(1); });
  ssiToBeClosed = nullptr;
  ssiToBeClosed_inactive = FALSE;
  traceit = 0;
  feProt = 0;
  SPrintStart();
  WarnS_callback = [](const char *message) { send(std::string(message) + '\0'); };
  WerrorS_callback = [](const char *message) { reply(REFUSAL, message); };
#ifdef HAVE_OMALLOC
  om_Opts.OutOfMemoryFunc = [] { _exit(1); };
#endif
}

[[noreturn]] void compute(leftv procedure, leftv argument) {
  sleftv result;
  result.Init();
  procedure->next = nullptr;
  if (iiExprArith2(&result, procedure, '(', argument) || (result.Typ() != INT_CMD && result.Typ() != BIGINT_CMD)) {
    reply(REFUSAL, "Singular's kernel gave no integer");
  }
  reply(ANSWER, result.String());
}

// All that the child writes, or less after Ctrl-C.
std::string readUntilEnd(int source) {
  std::string content;
  char buffer[512];
  // A signal that comes just before the wait does not end it, so each wait is short.
  const int milliseconds = 50;
  while (!Interruptible::wasInterrupted()) {
    pollfd wanted = {source, POLLIN, 0};
    if (poll(&wanted, 1, milliseconds) <= 0) continue;
    const ssize_t count = read(source, buffer, sizeof buffer);
    if (count > 0) content.append(buffer, count);
    else if (count == 0 || errno != EINTR) break;
  }
  return content;
}

// Singular's handler for SIGCHLD reaps every child. While it is held back, the child's number stays ours.
class ChildSignalBlocked {
public:
  ChildSignalBlocked() {
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGCHLD);
    sigprocmask(SIG_BLOCK, &blocked, &previous_);
  }
  ChildSignalBlocked(const ChildSignalBlocked &) = delete;
  ~ChildSignalBlocked() { sigprocmask(SIG_SETMASK, &previous_, nullptr); }

private:
  sigset_t previous_;
};

[[noreturn]] void cannotStart(int cause) { refuse(std::string("cannot start a process for Singular's kernel: ") + std::strerror(cause)); }

Value parsedInteger(const char *digits) {
  const long long small = std::strtoll(digits, nullptr, 10);
  if (small <= INT_MAX) return {INT_CMD, reinterpret_cast<void *>(small)};
  number large;
  n_Read(digits, &large, coeffs_BIGINT);
  return {BIGINT_CMD, large};
}

std::string replyOfChild(leftv procedure, leftv argument) {
  const ChildSignalBlocked guard;
  const pid_t parent = getpid();
  int ends[2];
  if (pipe(ends) != 0) cannotStart(errno);
  std::fflush(stdout);
  const pid_t child = fork();
  const int cause = errno;
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    detach(parent);
    compute(procedure, argument);
  }
  close(ends[1]);
  const std::string content = child < 0 ? "" : readUntilEnd(ends[0]);
  close(ends[0]);
  if (child < 0) cannotStart(cause);
  if (Interruptible::wasInterrupted()) kill(child, SIGKILL);
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) continue;
  return content;
}

// Passes each warning on once, such as that rounding errors may spoil a standard basis, and returns the rest.
std::string afterWarnings(const std::string &content) {
  std::set<std::string> seen;
  size_t start = 0;
  for (size_t end; (end = content.find('\0', start)) != std::string::npos; start = end + 1) {
    if (seen.insert(&content[start]).second) WarnS(&content[start]);
  }
  return content.substr(start);
}

} // namespace

Value integerFromChild(leftv procedure, leftv argument) {
  const std::string content = afterWarnings(replyOfChild(procedure, argument));
  if (Interruptible::wasInterrupted()) throw cancellation();
  if (content.size() < 2 || (content[0] != ANSWER && content[0] != REFUSAL)) {
    refuse("Singular's kernel ended without an answer: it crashed, or ran out of memory");
  }
  if (content[0] == REFUSAL) refuse(content.substr(1));
  return parsedInteger(content.c_str() + 1);
}

} // namespace germkit
