// Runs Singular's own kernel in a child process, where it cannot harm the caller.
#pragma once

#include "convert.h"

namespace germkit {

// The `int` or `bigint` that an interpreter procedure returns for one argument. Whatever the procedure does to options
// and rings is lost with the child, Ctrl-C ends it at once, and a crash is an error like any other. Its warnings are shown.
Value integerFromChild(leftv procedure, leftv argument);

} // namespace germkit
