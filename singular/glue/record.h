// Types of the interpreter whose values stay in the glue. They print, and have members that can only be read.
#pragma once

#include <optional>

#include "convert.h"

namespace germkit {

class Record {
public:
  virtual ~Record() = default;
  virtual std::string printed() const = 0;
  // Nothing if there is no such member. Ctrl-C is Singular's meanwhile, so the core must not compute.
  virtual std::optional<Value> member(const std::string &name) const = 0;
};

// Does nothing if a type of that name exists.
void declareRecordType(const char *name);
// Refuses unless that type is germkit's.
int recordType(const char *name);
Value recordValue(int type, std::shared_ptr<const Record> record);
// Refuses a value of another type, and one that is not set.
const Record &recordIn(leftv argument, const char *name);

} // namespace germkit
