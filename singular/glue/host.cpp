#include "host.h"

#include <algorithm>
#include <cstring>

namespace germkit {
namespace {

// Such as "4.3.1", from "Singular for x86_64-Linux version 4.3.1 (4313, 64 bit)".
std::string runningVersion() {
  // Never freed: how to free it depends on the very build that is in doubt.
  static const std::string banner = versionString();
  const std::string label = " version ";
  const size_t found = banner.find(label);
  if (found == std::string::npos) return "of unknown version";
  const size_t start = found + label.size();
  return banner.substr(start, banner.find(' ', start) - start);
}

// The interpreter's types are numbered anew whenever a command is added, also within a version.
bool hasSameTypeNumbers() {
  const std::pair<int, const char *> types[] = {
      {BIGINT_CMD, "bigint"}, {BIGINTMAT_CMD, "bigintmat"}, {IDEAL_CMD, "ideal"}, {INT_CMD, "int"},
      {INTMAT_CMD, "intmat"}, {INTVEC_CMD, "intvec"},       {LIST_CMD, "list"},   {NUMBER_CMD, "number"},
      {POLY_CMD, "poly"},     {PROC_CMD, "proc"},           {RING_CMD, "ring"},   {STRING_CMD, "string"}};
  return std::all_of(std::begin(types), std::end(types), [](auto type) {
    const char *name = Tok2Cmdname(type.first);
    return name != nullptr && std::strcmp(name, type.second) == 0;
  });
}

} // namespace

std::string hostMismatch() {
  const std::string running = runningVersion();
  if (running == VERSION && hasSameTypeNumbers()) return "";
  return "germkit was built for Singular " VERSION ", but this is " + std::string(running == VERSION ? "another build of " : "") +
         "Singular " + running +
         ". Rebuild it against this Singular's headers: in germkit's sources, run `make` or `make install` with "
         "PKG_CONFIG_PATH set to the folder that holds its Singular.pc";
}

} // namespace germkit
