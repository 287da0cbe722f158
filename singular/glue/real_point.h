// The type `RealPoint`: one real point of a `SingularPoint`.
#pragma once

#include "record.h"

namespace germkit {

constexpr char REAL_POINT[] = "RealPoint";

// Such as (1, 2), or (1 : 2 : 1) in projective space.
std::string tupleOf(const std::vector<std::string> &coordinates, bool isProjective);

class RealPoint : public Record {
public:
  RealPoint(const germkit_real_point *point, bool isProjective, bool isOfCurve);
  std::string printed() const override;
  std::optional<Value> member(const std::string &name) const override;

private:
  bool isProjective_;
  std::vector<std::string> coordinates_, interval_, types_;
  std::optional<std::string> criticalValue_;
  std::optional<uint64_t> branches_;
  uint64_t inertiaIndex_;
  std::string extremum_;
};

} // namespace germkit
