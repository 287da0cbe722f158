// The general call: any task of the command, with its answer as a tree. A new task or output needs no change here.
#pragma once

#include "arguments.h"
#include "convert.h"

namespace germkit {

constexpr char ANSWER_TYPE[] = "GermkitAnswer";

// Takes the name of a task, the equations, and a list of options.
Value ask(leftv arguments);

// The list of some members of an answer with the option "prove".
Value provedMembers(const char *task, const GermArgument &given, const std::vector<std::string> &keys);
Value provedMember(const char *task, const GermArgument &given, const std::string &key);

} // namespace germkit
